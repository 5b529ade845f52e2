package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Site;
import dev.sheaf.plugin.book.api.Division;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Counts the sections, figures, tables and equations of one chapter through its pages. */
final class Counter {
    private final String prefix;
    private final int deepest;
    private final Labels labels;
    private final List<Integer> sections = new ArrayList<>();
    private final Map<Target.Type, Integer> counts = new HashMap<>();

    /** {@code chapter} is its number, or empty text. */
    Counter(String chapter, Site site) {
        prefix = chapter.isEmpty() ? "" : chapter + ".";
        deepest = BookSettings.of(site).numberingDepth();
        labels = Labels.of(site);
    }

    /** Only the rows that KaTeX counts, from 1, as the web shows them without {@code pdf.numbering}. */
    static PageNumbers ofEquations(Element text, Site site) {
        Counter counter = new Counter("", site);
        Map<String, List<List<String>>> byKey = new HashMap<>();
        for (Target target : Target.in(text, counter.labels)) {
            if (target.type() == Target.Type.EQUATION) {
                byKey.computeIfAbsent(target.key(), key -> new ArrayList<>())
                        .add(counter.count(FormulaRows.of(target.element())));
            }
        }
        return new PageNumbers("", "", byKey, Map.of(), Set.of());
    }

    /** Call it for the places of the chapter in their order. */
    PageNumbers next(Structure.Place place, Element text) {
        Division division = place.division();
        String number = place.depth() > 0 && place.isNumbered() ? section(place.depth()) : division.number();
        boolean numbersHeadings = place.isNumbered() && division.role() != Division.Role.PART;
        Element title = OwnTitle.in(text, division.title()).orElse(null);
        Map<String, List<List<String>>> byKey = new HashMap<>();
        Map<String, PageNumbers.Named> byId = new HashMap<>();
        text.select("[id], a[name]")
                .forEach(element -> byId.put(
                        element.hasAttr("id") ? element.id() : element.attr("name"),
                        new PageNumbers.Named("", "", element.is(OwnTitle.HEADINGS) ? OwnTitle.wordsOf(element) : "")));
        Deque<String> open = new ArrayDeque<>();
        for (Target target : Target.in(text, labels)) {
            if (target.element() == title) {
                target.ids().forEach(id -> byId.put(id, PageNumbers.TITLE));
                continue;
            }
            List<String> numbers =
                    switch (target.type()) {
                        case SECTION -> {
                            int depth =
                                    place.depth() + nest(open, target.element().normalName());
                            yield List.of(numbersHeadings && depth <= deepest ? section(depth) : "");
                        }
                        case EQUATION -> equation(target);
                        default -> List.of(count(target.type()));
                    };
            byKey.computeIfAbsent(target.key(), key -> new ArrayList<>()).add(numbers);
            String first =
                    numbers.stream().filter(row -> !row.isEmpty()).findFirst().orElse("");
            if (!first.isEmpty()) {
                target.ids()
                        .forEach(id -> byId.put(id, new PageNumbers.Named(Labels.nameOf(target.type()), first, "")));
            }
        }
        Set<String> references = text.select("a[href]").stream()
                .filter(References::isEmpty)
                .map(link -> link.attr("href"))
                .collect(Collectors.toSet());
        return new PageNumbers(
                number, title == null ? division.title() : OwnTitle.wordsOf(title), byKey, byId, references);
    }

    /** How deep a heading of this rank stands below those that are open, from 1. */
    static int nest(Deque<String> open, String rank) {
        while (!open.isEmpty() && open.getLast().compareTo(rank) >= 0) {
            open.removeLast();
        }
        open.addLast(rank);
        return open.size();
    }

    private String section(int depth) {
        while (sections.size() > depth) {
            sections.remove(sections.size() - 1);
        }
        while (sections.size() < depth) {
            sections.add(0);
        }
        sections.set(depth - 1, sections.get(depth - 1) + 1);
        return prefix + sections.stream().map(String::valueOf).collect(Collectors.joining("."));
    }

    private List<String> equation(Target target) {
        List<String> rows = FormulaRows.of(target.element());
        return count(rows.isEmpty() && !FormulaRows.refusesNumber(target.key()) ? List.of(FormulaRows.COUNTED) : rows);
    }

    private List<String> count(List<String> rows) {
        List<String> numbers = new ArrayList<>();
        for (String row : rows) {
            numbers.add(row.equals(FormulaRows.COUNTED) ? "(" + count(Target.Type.EQUATION) + ")" : row);
        }
        return numbers;
    }

    private String count(Target.Type type) {
        return prefix + counts.merge(type, 1, Integer::sum);
    }
}
