package dev.sheaf.plugin.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Something in a page's text that gets a number.
 *
 * @param key is the same wherever this text is shown, whatever a theme or a print partial puts around it
 * @param element the heading, figure, table or formula; or the paragraph or picture that becomes a figure
 * @param caption the element whose text is the caption, if there is one
 * @param ids those by which it can be linked
 * @param label the id that {@code {#id}} gives it, or empty text
 */
record Target(Type type, String key, Element element, Optional<Element> caption, List<String> ids, String label) {
    enum Type {
        SECTION,
        FIGURE,
        TABLE,
        EQUATION
    }

    /** An id at the end of a caption, or after a formula. */
    static final Pattern LABEL = Pattern.compile("\\s*+\\{#([^\\s{}<>\"&]++)}");

    private static final String CANDIDATES =
            OwnTitle.HEADINGS + ", figure, img[title], table, annotation[encoding=application/x-tex]";
    private static final String UNNUMBERED = "[hidden], .no-print, .unnumbered, template";

    /** In the order of the text. */
    static List<Target> in(Element root, Labels labels) {
        List<Target> targets = new ArrayList<>();
        for (Element element : root.select(CANDIDATES)) {
            if (element.closest(UNNUMBERED) == null) {
                Optional<Target> target =
                        switch (element.normalName()) {
                            case "figure" -> figure(element);
                            case "img" -> picture(element);
                            case "table" -> table(element, labels);
                            case "annotation" -> equation(element);
                            default -> heading(element);
                        };
                target.ifPresent(targets::add);
            }
        }
        return targets;
    }

    /** What begins a paragraph that is a table's caption. */
    static Pattern tableMark(Labels labels) {
        return Pattern.compile("^\\s*+(?:Table|" + Pattern.quote(labels.word("table")) + ")[ \\u00a0]?[:：]\\s*+");
    }

    /** The text that follows a formula, if it begins with a label. */
    static Optional<TextNode> labelAfter(Element formula) {
        Node next = formula.nextSibling();
        Element parent = formula.parent();
        while (next != null && !(next instanceof Element) && !(next instanceof TextNode text && !text.isBlank())) {
            next = next.nextSibling();
        }
        if (next == null && parent != null && parent.nameIs("p")) {
            next = parent.nextElementSibling();
        }
        if (next instanceof Element paragraph && paragraph.nameIs("p")) {
            next = paragraph.firstChild();
        }
        return next instanceof TextNode text
                        && LABEL.matcher(text.getWholeText()).lookingAt()
                ? Optional.of(text)
                : Optional.empty();
    }

    private static Optional<Target> heading(Element heading) {
        String words = OwnTitle.wordsOf(heading);
        return words.isBlank() || heading.closest("table, figure, blockquote, details, li") != null
                ? Optional.empty()
                : Optional.of(of(Type.SECTION, heading.id().isEmpty() ? words : "#" + heading.id(), heading, null, ""));
    }

    /** The photos of a gallery are not figures of the text. */
    private static Optional<Target> figure(Element figure) {
        Element caption = figure.selectFirst("> figcaption");
        if (caption == null || !caption.hasText() || figure.closest("[class*=gallery], figure figure") != null) {
            return Optional.empty();
        }
        boolean isTable = !figure.select("table").isEmpty()
                && figure.select("img, svg, pre").isEmpty();
        boolean isDrawn = !figure.select("img, svg, video, canvas, iframe, object, [data-diagram]")
                        .isEmpty()
                || figure.hasAttr("data-diagram");
        return isTable || isDrawn
                ? Optional.of(of(isTable ? Type.TABLE : Type.FIGURE, caption.text(), figure, caption, caption.text()))
                : Optional.empty();
    }

    private static Optional<Target> picture(Element img) {
        Element whole = img;
        while (whole.parent() != null
                && whole.parent().is("a, picture, span, p")
                && !whole.parent().hasText()
                && whole.parent().select("img").size() == 1) {
            whole = whole.parent();
        }
        Element holder = whole.parent();
        boolean isAlone = whole.nameIs("p")
                || holder != null
                        && holder.is("body, div, main, article, section")
                        && holder.ownText().isBlank()
                        && holder.select("> img").size() <= holder.select("> p").size() + 1;
        String title = img.attr("title").strip().replaceAll("\\s+", " ");
        return isAlone && !title.isEmpty() && img.closest("figure, table, [class*=gallery]") == null
                ? Optional.of(of(Type.FIGURE, title, whole, null, title))
                : Optional.empty();
    }

    private static Optional<Target> table(Element table, Labels labels) {
        Element caption = table.selectFirst("> caption");
        if (caption != null) {
            return caption.hasText()
                    ? Optional.of(of(Type.TABLE, caption.text(), table, caption, caption.text()))
                    : Optional.empty();
        }
        Element whole = table;
        while (whole.parent() != null
                && whole.parent().nameIs("div")
                && whole.parent().childrenSize() == 1) {
            whole = whole.parent();
        }
        Pattern mark = tableMark(labels);
        Predicate<Element> isCaption =
                other -> other.nameIs("p") && mark.matcher(other.text()).find();
        // Where tables and captions alternate, the first of the row tells whether captions stand before or after.
        Element first = whole;
        while (first.previousElementSibling() != null
                && (isCaption.test(first.previousElementSibling()) != isCaption.test(first))
                && (isCaption.test(first.previousElementSibling())
                        || first.previousElementSibling().selectFirst("table") != null)) {
            first = first.previousElementSibling();
        }
        return Optional.ofNullable(isCaption.test(first) ? whole.previousElementSibling() : whole.nextElementSibling())
                .filter(isCaption)
                .map(paragraph -> of(Type.TABLE, paragraph.text(), table, paragraph, paragraph.text()));
    }

    private static Optional<Target> equation(Element source) {
        Element math = source.closest("math[display=block]");
        if (math == null) {
            return Optional.empty();
        }
        Element formula = Stream.of(".katex-display", ".katex")
                .map(math::closest)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(math);
        return Optional.of(of(
                Type.EQUATION,
                source.text(),
                formula,
                null,
                labelAfter(formula).map(TextNode::getWholeText).orElse("")));
    }

    private static Target of(Type type, String key, Element element, @Nullable Element caption, String labelled) {
        Matcher match = LABEL.matcher(labelled);
        String label = match.find() ? match.group(1) : "";
        List<String> ids = new ArrayList<>(element.select("[id]").eachAttr("id"));
        Element whole = element;
        while (whole.parent() != null
                && whole.parent().childrenSize() == 1
                && whole.parent().ownText().isBlank()) {
            whole = whole.parent();
            ids.add(whole.id());
        }
        ids.add(caption == null ? "" : caption.id());
        ids.add(label);
        ids.removeIf(String::isEmpty);
        return new Target(type, type + " " + key, element, Optional.ofNullable(caption), ids, label);
    }
}
