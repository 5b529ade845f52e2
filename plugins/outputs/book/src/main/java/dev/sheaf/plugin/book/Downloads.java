package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Has a browser save {@code index.pdf} or {@code book.epub} under the title of its page, whatever template wrote the link. */
final class Downloads implements OutputFilter {
    private static final Pattern LINK =
            Pattern.compile("<a\\s[^<>]*?href=[\"']?([^\"'\\s<>]*?(?:index|book)\\.(pdf|epub))(?=[\"'\\s>])[^<>]*+>");
    private static final Pattern HAS_NAME = Pattern.compile("\\sdownload=(?!\"\")");
    private static final int LONGEST = 100;

    private final Rendering rendering;
    private final References references;

    @Inject
    Downloads(Rendering rendering, References references) {
        this.rendering = rendering;
        this.references = references;
    }

    /** Whether a link of the page {@code from} leads to a PDF or e-book of {@code page}. */
    static boolean leadsTo(String link, Page from, Page page) {
        String key = Links.key(Links.resolve(from, link));
        return page.outputs().stream()
                .anyMatch(output -> output.file().matches(".*\\.(pdf|epub)")
                        && Links.key(output.permalink()).equals(key));
    }

    @Override
    public String filter(String text, Site site, PageOutput target) {
        if (!target.format().is(Format.Trait.HTML)
                || !text.contains(".pdf") && !text.contains(".epub")
                || !site.settings().bool("pdf.download", true)) {
            return text;
        }
        return rendering
                .current()
                .map(scope -> LINK.matcher(text)
                        .replaceAll(tag ->
                                Matcher.quoteReplacement(named(tag.group(), tag.group(1), tag.group(2), scope.page()))))
                .orElse(text);
    }

    private String named(String tag, String link, String extension, Page from) {
        if (HAS_NAME.matcher(tag).find()) {
            return tag;
        }
        // Most such links lead to the page or one above it, and then do not depend on the other pages of the site.
        return Stream.concat(Stream.of(from), Pages.above(from))
                .filter(page -> leadsTo(link, from, page))
                .findFirst()
                .or(() -> references
                        .pageOf(Links.resolve(from, link).replaceFirst("[^/]*$", ""), from)
                        .filter(page -> leadsTo(link, from, page)))
                .map(page -> fileName(
                        link.endsWith("index.pdf") ? PageTree.titleOf(page) : ManuscriptBuilder.titleOfBook(page)))
                .filter(name -> !name.isEmpty())
                .map(name -> "<a download=\"" + Html.escape(name + "." + extension) + "\""
                        + tag.substring("<a".length()).replaceFirst("\\sdownload(=\"\")?(?=[\\s>])", ""))
                .orElse(tag);
    }

    /** Without the characters that some file system forbids. */
    private static String fileName(String title) {
        String name = title.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}\\s]+", " ").replaceAll("^[. ]+|[. ]+$", "");
        return name.substring(0, name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length()))));
    }
}
