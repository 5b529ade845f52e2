package dev.sheaf.plugin.pdf.typeset;

import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.compose.PdfSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * All of a PDF as one document that has no pages yet: running heads, cover, contents and chapters.
 *
 * @param chapters those of the source that are printed
 */
record Galley(PdfSource source, List<Chapter> chapters) {
    /** The id of the element around a book's contents. */
    static final String CONTENTS = "book-contents";

    /** The attribute of a running head that has the id of the chapter from which on it is shown. */
    static final String HEAD_OF = "data-head-of";

    /** The attribute of a page number in the contents that has the link to its page. */
    static final String TARGET = "data-target";

    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final int LONGEST_HEAD = 60;

    boolean isBook() {
        return source.cover().isPresent();
    }

    /** What the markup and the style sheet link, by address. */
    Map<String, Body> files() {
        Map<String, Body> files = new HashMap<>(source.design().files());
        source.everyChapter().forEach(chapter -> files.putAll(chapter.files()));
        return files;
    }

    /** The site's style sheets, after the rules that hold even if it has replaced the built-in one. */
    String css() {
        String noMarginBoxes = Stream.of("top", "bottom")
                .flatMap(edge -> Stream.of("left", "center", "right")
                        .map(side -> "@" + edge + "-" + side + " { content: none }"))
                .collect(Collectors.joining(" ", "{ ", " }\n"));
        String basis = "@page " + Margins.BLANK + " " + noMarginBoxes
                + (isBook() ? "@page :first " + noMarginBoxes : "")
                + ".book-contents, .book-contents + * { page-break-before: always }\n"
                + "div.chapter.runs-on { page-break-before: auto }\n";
        return basis
                + source.design()
                        .css()
                        .replaceAll("@page\\s*:blank\\b", "@page " + Margins.BLANK)
                        .replace("attr(data-page)", "target-counter(attr(" + TARGET + "), page)");
    }

    Document markup() {
        Document document = Jsoup.parse("<!DOCTYPE html><body>");
        document.select("html")
                .attr("lang", source.design().language())
                .attr("dir", source.design().isRightToLeft() ? "rtl" : "ltr");
        Element body = document.body();
        Element heads = body.appendElement("div");
        heads.appendElement("div").addClass("running-book").html(head(isBook() ? source.title() : source.siteTitle()));
        source.cover().ifPresent(cover -> {
            body.append(cover.html());
            body.appendElement("div").id(CONTENTS).addClass(CONTENTS).append(source.contents());
            addHead(heads, CONTENTS, source.contentsTitle());
        });
        for (Chapter chapter : chapters) {
            body.append(chapter.html());
            addHead(
                    heads,
                    chapter.id(),
                    chapter.entries().isEmpty()
                            ? chapter.title()
                            : chapter.entries().get(0).title());
        }
        body.select("#" + CONTENTS + " + .runs-on").removeClass("runs-on");
        for (Element link : body.select("a[href^=" + Chapter.INNER_LINK + "]")) {
            link.attr("href", "#" + link.attr("href").substring(Chapter.INNER_LINK.length()));
        }
        for (Element link : body.select("#" + CONTENTS + " a[href^=#]")) {
            link.select(".number").attr("data-page", "").attr(TARGET, link.attr("href"));
        }
        // PDF/UA allows no byte order mark in text, where an included file may have left one.
        body.nodeStream(TextNode.class)
                .filter(text -> text.getWholeText().contains(BYTE_ORDER_MARK))
                .forEach(text -> text.text(text.getWholeText().replace(BYTE_ORDER_MARK, "")));
        return document;
    }

    /** The heads stand apart from their chapters, where they would upset selectors such as {@code :first-child}. */
    private static void addHead(Element heads, String id, String title) {
        heads.appendElement("div").addClass("running-chapter").attr(HEAD_OF, id).html(head(title));
    }

    private static String head(String title) {
        return Html.escape(
                title.codePointCount(0, title.length()) <= LONGEST_HEAD
                        ? title
                        : title.substring(0, title.offsetByCodePoints(0, LONGEST_HEAD - 2)) + "…");
    }
}
