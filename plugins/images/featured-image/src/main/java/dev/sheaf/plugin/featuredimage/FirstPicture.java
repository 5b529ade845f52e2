package dev.sheaf.plugin.featuredimage;

import dev.sheaf.api.content.ContentReader;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.featuredimage.api.BundlePictures;
import dev.sheaf.plugin.featuredimage.api.FeaturedImage;
import dev.sheaf.plugin.featuredimage.api.PictureShortcode;
import dev.sheaf.plugin.shortcodes.api.Shortcodes;
import dev.sheaf.plugin.shortcodes.api.WrittenCall;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Finds the picture of a page that chooses none: the first that its text shows, else the first of its bundle. No hook or shortcode
 * runs, since those may themselves ask for a page's picture.
 */
final class FirstPicture {
    private static final String STAND_IN = "SHEAFCALL";
    private static final Pattern CALL = Pattern.compile(STAND_IN + "(\\d{1,9})X");

    private final PictureResolver lookup;
    private final Extensions extensions;
    private final Formats formats;

    @Inject
    FirstPicture(PictureResolver lookup, Extensions extensions, Formats formats) {
        this.lookup = lookup;
        this.extensions = extensions;
        this.formats = formats;
    }

    Optional<FeaturedImage> of(Page page) {
        return inText(page)
                .or(() -> inBundle(page))
                .map(found -> new FeaturedImage(
                        page,
                        found.link(),
                        ChosenPictures.altOf(page).isEmpty() ? found.alt() : ChosenPictures.altOf(page),
                        found.file(),
                        found.url(),
                        false,
                        false));
    }

    private Optional<FeaturedImage> inText(Page page) {
        List<WrittenCall> calls = new ArrayList<>();
        String html = preview(page, calls);
        if (!html.contains("<img") && !html.contains("<IMG") && calls.isEmpty()) {
            return Optional.empty();
        }
        Predicate<Resource> isHidden = BundlePictures.hiddenOn(page);
        return Jsoup.parseBodyFragment(html)
                .nodeStream()
                .flatMap(node -> shownBy(node, calls, page))
                .filter(found -> found.file()
                        .map(file -> !isHidden.test(file) && PictureResolver.isUsable(file))
                        .orElse(true))
                .findFirst();
    }

    /** The text's HTML with a word for each shortcode, which is added to {@code calls}. */
    private String preview(Page page, List<WrittenCall> calls) {
        SourceText source = page.content().source();
        String markup = page.content().markup().toLowerCase(Locale.ROOT);
        Optional<Shortcodes> shortcodes = source.text().contains("{{") && extensions.isEnabled("shortcodes")
                ? page.find(Shortcodes.class)
                : Optional.empty();
        String text = shortcodes
                .map(own -> own.replaceCalls(call -> {
                    calls.add(call);
                    return STAND_IN + (calls.size() - 1) + "X";
                }))
                .orElse(source.text());
        if (markup.equals("markdown") && calls.isEmpty() && !text.contains("![") && !text.contains("<")) {
            return "";
        }
        return extensions.all(ContentReader.class).stream()
                .filter(reader -> reader.names().contains(markup))
                .findFirst()
                .map(reader -> reader.preview(calls.isEmpty() ? source : SourceText.at(page.location(), text), page)
                        .text())
                .orElse("");
    }

    private Stream<FeaturedImage> shownBy(Node node, List<WrittenCall> calls, Page page) {
        if (node.nameIs("img")) {
            return linked(page, node.attr("src"), node.attr("alt")).stream();
        }
        return node instanceof TextNode text
                ? CALL.matcher(text.getWholeText())
                        .results()
                        .map(standIn -> Integer.parseInt(standIn.group(1)))
                        .filter(number -> number < calls.size())
                        .flatMap(number -> shownBy(calls.get(number), page).stream())
                : Stream.empty();
    }

    /** What a plugin says of its shortcode, else the picture that {@code src} or the first argument names. */
    private Optional<FeaturedImage> shownBy(WrittenCall call, Page page) {
        Object link = call.positional().isEmpty()
                ? call.named().get("src")
                : call.positional().get(0);
        try {
            return extensions.all(PictureShortcode.class).stream()
                    .flatMap(shortcode -> shortcode.first(call, page).stream())
                    .findFirst()
                    .map(file -> lookup.byFile(page, file, ""))
                    .or(() -> link instanceof String written && mayBePicture(call, written)
                            ? linked(page, written, String.valueOf(call.named().getOrDefault("alt", "")))
                            : Optional.empty());
        } catch (SiteException reportedByTheRendering) {
            return Optional.empty();
        }
    }

    private boolean mayBePicture(WrittenCall call, String link) {
        return call.name().matches("figure|imgfig")
                || (!call.name().matches("(rel)?ref")
                        && formats.mediaTypeOf(UrlPaths.withoutQuery(link))
                                .mainType()
                                .equals("image"));
    }

    /** A local link loses its query, which is about the picture's place in the text. */
    private Optional<FeaturedImage> linked(Page page, String link, String alt) {
        boolean isRemote = UrlPaths.isAbsoluteUrl(link);
        String wanted = isRemote ? link : UrlPaths.withoutQuery(link);
        boolean isVideo =
                formats.mediaTypeOf(UrlPaths.withoutQuery(link)).mainType().equals("video");
        return isVideo
                        || wanted.isEmpty()
                        || wanted.contains(STAND_IN)
                        || (isRemote && !link.matches("(?is)(https?:)?//.*"))
                ? Optional.empty()
                : lookup.byLink(page, wanted, alt);
    }

    private Optional<FeaturedImage> inBundle(Page page) {
        return BundlePictures.of(page).stream()
                .filter(file -> !page.kind().isBranch() || liesBeside(file, page))
                .filter(PictureResolver::isUsable)
                .findFirst()
                .map(file -> lookup.byFile(page, file, ""));
    }

    /** A list page also holds the files below it that are in no bundle. Those are there for other pages. */
    private static boolean liesBeside(Resource file, Page list) {
        return list.file()
                .map(text -> UrlPaths.parent(text.path()))
                .equals(file.file().map(source -> UrlPaths.parent(source.path())));
    }
}
