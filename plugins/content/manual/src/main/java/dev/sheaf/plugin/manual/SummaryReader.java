package dev.sheaf.plugin.manual;

import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.manual.api.Contents.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Reads the chapters of one {@code SUMMARY.md}, in the forms of mdBook and GitBook, from the HTML that it renders as. */
final class SummaryReader {
    /** A link that Markdown left as text, since its address has a space. */
    private static final Pattern BROKEN_LINK = Pattern.compile("\\[([^\\[\\]]*+)]\\(([^)]{0,1000}+)\\)");

    /** The beginning of an address in the text: that of a link, of a definition or of a tag. */
    private static final Pattern ADDRESS = Pattern.compile("(?:]\\(|]:|href=\")\\h*+<?+([^()>\"\\n]{0,1000}+)");

    private final SourceText text;
    private final Function<String, Optional<String>> pagePaths;
    private final Problems problems;
    private final Set<String> listed = new HashSet<>();

    /** By the beginning of an address, the offsets of the links that are not read yet. The HTML has no places. */
    private final Map<String, Deque<Integer>> offsets = new HashMap<>();

    /** {@code pagePaths} gives the logical path of the page that a file's name, as seen from the summary, stands for. */
    SummaryReader(SourceText text, Function<String, Optional<String>> pagePaths, Problems problems) {
        this.text = text;
        this.pagePaths = pagePaths;
        this.problems = problems;
        ADDRESS.matcher(text.text()).results().forEach(link -> offsetsOf(link.group(1))
                .add(link.start(1)));
    }

    List<Chapter> read(Element body) {
        List<Chapter> chapters = new ArrayList<>();
        for (Element block : body.children()) {
            if (block.is("h1, h2, h3, h4, h5, h6")) {
                boolean isOwnTitle = block.nameIs("h1") && block.previousElementSibling() == null;
                if (!isOwnTitle) {
                    chapters.add(new Chapter(Type.PART, block.text(), "", List.of()));
                }
            } else if (block.nameIs("hr")) {
                chapters.add(new Chapter(Type.SEPARATOR, "", "", List.of()));
            } else if (block.is("ul, ol")) {
                chapters.addAll(list(block));
            } else {
                block.select("a[href]")
                        .forEach(link -> chapters.add(chapter(link.text(), link.attr("href"), new ArrayList<>())));
                BROKEN_LINK
                        .matcher(block.ownText())
                        .results()
                        .forEach(link -> chapters.add(spaced(link, new ArrayList<>())));
            }
        }
        return chapters;
    }

    private List<Chapter> list(Element list) {
        List<Chapter> chapters = new ArrayList<>();
        for (Element item : list.children()) {
            List<Element> below = item.select("> ul, > ol").asList();
            below.forEach(Element::remove);
            Element link = item.selectFirst("a[href]");
            Matcher broken = BROKEN_LINK.matcher(item.text());
            List<Chapter> children = new ArrayList<>();
            if (link != null) {
                chapters.add(chapter(link.text(), link.attr("href"), children));
            } else {
                chapters.add(broken.find() ? spaced(broken, children) : chapter(item.text(), "", children));
            }
            below.forEach(inner -> children.addAll(list(inner)));
        }
        return chapters;
    }

    private Chapter spaced(MatchResult link, List<Chapter> children) {
        return chapter(link.group(1), link.group(2).strip(), children);
    }

    private Chapter chapter(String title, String address, List<Chapter> children) {
        if (address.isEmpty()) {
            return new Chapter(Type.DRAFT, title, "", children);
        }
        int offset = Objects.requireNonNullElse(offsetsOf(address).poll(), 0);
        String file = UrlPaths.decode(address.split("[#?]", 2)[0]);
        Optional<String> path = UrlPaths.isAbsoluteUrl(address) ? Optional.empty() : pagePaths.apply(file);
        if (path.isPresent() && listed.add(path.get())) {
            return new Chapter(Type.PAGE, title, path.get(), children);
        }
        problems.warn(
                text.locate(offset),
                "\"" + title + "\" is shown without a link, since " + file
                        + (path.isPresent() ? " is listed already" : " is no page of this site"),
                path.isPresent()
                        ? "list each page once"
                        : "name a Markdown file, as seen from this one; a chapter that is not written yet is [" + title
                                + "]()");
        return new Chapter(Type.DRAFT, title, "", children);
    }

    private Deque<Integer> offsetsOf(String address) {
        return offsets.computeIfAbsent(
                UrlPaths.decode(address).split("[()]", 2)[0].strip(), key -> new ArrayDeque<>(1));
    }
}
