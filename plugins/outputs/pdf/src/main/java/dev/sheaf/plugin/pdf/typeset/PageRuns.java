package dev.sheaf.plugin.pdf.typeset;

import dev.sheaf.plugin.pdf.layout.Boxes;
import dev.sheaf.plugin.pdf.layout.Elements;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Shortens each list of page numbers, which has the class {@code page-refs}, as an index does: 4, 4, 5, 6, 9 becomes 4–6, 9. The
 * pages are known only from a layout, so a book in which a list changes is laid out once more.
 */
final class PageRuns {
    /** For each list in order, the page of each link; empty until a layout has shown that a list can be shorter. */
    private List<List<Integer>> pages = List.of();

    private List<Element> lists = List.of();

    /** Applies what an earlier layout has shown to a fresh copy of the document. */
    Document merged(Document document) {
        lists = Elements.below(document).stream()
                .filter(element -> Elements.hasClass(element, "page-refs"))
                .toList();
        for (int i = 0; i < pages.size(); i++) {
            merge(lists.get(i), pages.get(i));
        }
        return document;
    }

    /** Whether the layout can stay. */
    boolean areShortest(Boxes boxes) {
        if (!pages.isEmpty()) {
            return true;
        }
        pages = lists.stream()
                .map(list -> links(list).stream()
                        .map(link -> boxes.withId(link.getAttribute("href").replaceFirst("^#", ""))
                                .map(boxes::pageOf)
                                .orElse(-1))
                        .toList())
                .toList();
        return pages.stream().allMatch(PageRuns::isShortest);
    }

    private static boolean isShortest(List<Integer> pages) {
        return IntStream.range(0, pages.size())
                .allMatch(i -> pages.get(i) >= 0
                        && (i < 1 || pages.get(i) > pages.get(i - 1))
                        && (i < 2 || pages.get(i) > pages.get(i - 2) + 2));
    }

    private static List<Element> links(Element list) {
        NodeList links = list.getElementsByTagName("a");
        return IntStream.range(0, links.getLength())
                .mapToObj(i -> (Element) links.item(i))
                .toList();
    }

    private static void merge(Element list, List<Integer> pages) {
        List<Element> links = links(list);
        Map<Integer, Element> byPage = new TreeMap<>();
        IntStream.range(0, links.size())
                .filter(i -> pages.get(i) >= 0)
                .forEach(i -> byPage.putIfAbsent(pages.get(i), links.get(i)));
        list.setTextContent("");
        byPage.forEach((page, link) -> {
            boolean follows = byPage.containsKey(page - 1);
            if (!follows || !byPage.containsKey(page + 1)) {
                String separator = !list.hasChildNodes() ? "" : follows && byPage.containsKey(page - 2) ? "–" : ", ";
                list.appendChild(list.getOwnerDocument().createTextNode(separator));
                list.appendChild(link);
            }
        });
    }
}
