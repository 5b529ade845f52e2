package dev.sheaf.plugin.book;

import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.Chapter;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Writes a page's numbers into markup that shows its text: a web page, or what the print partial gives. */
final class NumberWriter {
    private final Templates templates;

    @Inject
    NumberWriter(Templates templates) {
        this.templates = templates;
    }

    /** The markup of a number. {@code of} names a word in {@link Labels}, which {@code isLabelled} prints too. */
    String number(String of, String number, Labels labels, boolean isLabelled) {
        return templates
                .requirePartial("sheaf/number")
                .render(Map.of(
                        "of",
                        of,
                        "number",
                        number,
                        "before",
                        isLabelled ? labels.before(of) : "",
                        "after",
                        isLabelled ? labels.after(of) : ""))
                .text()
                .strip();
    }

    void write(Edits edits, PageNumbers numbers, Labels labels) {
        Map<String, Integer> seen = new HashMap<>();
        Map<String, List<Element>> listed = edits.body().select("nav a[href^=#]").stream()
                .collect(Collectors.groupingBy(
                        link -> UrlPaths.decode(link.attr("href").substring(1))));
        for (Target target : Target.in(edits.body(), labels)) {
            List<List<String>> alike = numbers.byKey().getOrDefault(target.key(), List.of());
            int index = seen.merge(target.key(), 1, Integer::sum) - 1;
            List<String> rows = index < alike.size() ? alike.get(index) : List.of();
            if (rows.stream().allMatch(String::isEmpty)) {
                continue;
            }
            String of = Labels.nameOf(target.type());
            switch (target.type()) {
                case EQUATION -> equation(edits, target, rows, labels);
                case SECTION -> {
                    String number = number(of, rows.get(0), labels, false) + " ";
                    edits.prepend(target.element(), number);
                    listed.getOrDefault(target.element().id(), List.of()).forEach(link -> edits.prepend(link, number));
                }
                default -> caption(edits, target, number(of, rows.get(0), labels, true) + " ", labels);
            }
        }
    }

    private static void caption(Edits edits, Target target, String number, Labels labels) {
        Element element = target.element();
        Element caption = target.caption().orElse(null);
        if (caption == null) {
            picture(edits, target, number);
            return;
        }
        String id = target.label().isEmpty() && caption.nameIs("p") ? caption.id() : target.label();
        if (!id.isEmpty() && element.id().isEmpty()) {
            edits.reopen(element, element.shallowClone().id(id));
        } else if (!id.isEmpty()) {
            edits.before(element, new Element("span").id(id).outerHtml());
        }
        if (caption.nameIs("p")) {
            String text =
                    Target.tableMark(labels).matcher(edits.inside(caption)).replaceFirst("");
            edits.prepend(element, "<caption>" + number + unlabelled(text) + "</caption>");
            edits.replace(caption, "");
        } else {
            Element first = caption.firstElementChild();
            edits.prepend(
                    first != null && first.is("p, h4") && caption.ownText().isBlank() ? first : caption, number);
            caption.nodeStream(TextNode.class).forEach(text -> edits.cut(text, Target.LABEL));
        }
    }

    /** Makes a figure of a picture that has a title. */
    private static void picture(Edits edits, Target target, String number) {
        Element element = target.element();
        Element img = element.expectFirst("img");
        String title = unlabelled(img.attr("title"));
        String end = "<figcaption>" + number + Html.escape(title) + "</figcaption></figure>";
        Element figure = element.nameIs("p") ? element.shallowClone().tagName("figure") : new Element("figure");
        if (!target.label().isEmpty()) {
            figure.id(target.label());
            edits.reopen(img, img.shallowClone().attr("title", title));
        }
        if (element.nameIs("p")) {
            edits.reopen(element, figure);
            edits.replaceEndTag(element, end);
        } else {
            edits.before(element, "<figure" + figure.attributes().html() + ">");
            edits.after(element, end);
        }
    }

    /** Where KaTeX has left room for numbers they go there. Any other formula gets its number beside it. */
    private void equation(Edits edits, Target target, List<String> rows, Labels labels) {
        Element formula = target.element();
        List<String> shown = FormulaRows.of(formula);
        Element wrapper = new Element("span").addClass("equation");
        if (!target.label().isEmpty()) {
            wrapper.id(target.label());
            Target.labelAfter(formula).ifPresent(text -> {
                Element holder = text.parentElement();
                if (holder != null
                        && holder.childNodeSize() == 1
                        && unlabelled(text.text()).isBlank()) {
                    edits.replace(holder, "");
                } else {
                    edits.cut(text, Target.LABEL);
                }
            });
        }
        if (!shown.isEmpty()) {
            wrapper.attr(Chapter.ROW_NUMBERS, String.join("\n", rows));
        }
        edits.before(formula, "<span" + wrapper.attributes().html() + ">");
        edits.after(formula, (shown.isEmpty() ? number("equation", rows.get(0), labels, false) : "") + "</span>");
        Iterator<Element> counted = formula.select(".eqn-num").iterator();
        List<Element> mathRows = formula.select("semantics > mtable > mtr");
        for (int row = 0; row < Math.min(shown.size(), rows.size()); row++) {
            String number = Html.escape(rows.get(row));
            if (shown.get(row).equals(FormulaRows.COUNTED) && counted.hasNext()) {
                edits.replace(counted.next(), "<span class=\"mord text\">" + number + "</span>");
            }
            if (row < mathRows.size()) {
                mathRows.get(row)
                        .select("> .mml-eqn-num")
                        .forEach(cell -> edits.replace(cell, "<mtd><mtext>" + number + "</mtext></mtd>"));
            }
        }
    }

    private static String unlabelled(String text) {
        return Target.LABEL.matcher(text).replaceFirst("");
    }
}
