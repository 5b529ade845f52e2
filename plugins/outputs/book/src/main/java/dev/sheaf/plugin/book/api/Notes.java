package dev.sheaf.plugin.book.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Adds to the footnotes of a text, in the markup that Markdown gives them. Call {@link #renumber} after the last. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Notes {
    private static final String CALLS = "a.footnote-ref";

    private final Element body;
    private final String name;
    private @Nullable Element list;
    private int count;

    /** {@code name} keeps the ids of these notes apart from those of others. */
    public Notes(Element body, String name) {
        this.body = body;
        this.name = name;
    }

    /** Whether an element stands in a footnote, which can have none of its own. */
    public static boolean hold(Element element) {
        return element.closest(".footnotes") != null;
    }

    /** What a selector finds, in the order of reading: what stands in a note comes where the note is called. */
    public static List<Element> inReadingOrder(Element body, String selector) {
        Map<String, Element> notes = byId(body);
        Set<Element> found = new LinkedHashSet<>();
        for (Element element : body.select(selector + ", " + CALLS)) {
            Element note = element.is(CALLS) ? notes.get(target(element)) : null;
            if (element.is(selector)) {
                found.add(element);
            } else if (note != null) {
                found.addAll(note.select(selector));
            }
        }
        return List.copyOf(found);
    }

    /** Calls a new note after a node, and gives the note's paragraph, to be filled. */
    public Element addAfter(Node place) {
        String id = name + "-" + ++count;
        Element call = new Element("sup").id("fnref:" + id);
        call.appendElement("a")
                .attr("href", "#fn:" + id)
                .addClass("footnote-ref")
                .attr("role", "doc-noteref");
        place.after(call);
        Element paragraph = list().appendElement("li").id("fn:" + id).appendElement("p");
        Element text = paragraph.appendElement("span");
        paragraph
                .appendText("\u00a0")
                .appendElement("a")
                .attr("href", "#fnref:" + id)
                .addClass("footnote-backref")
                .attr("role", "doc-backlink")
                .text("↩\ufe0e");
        return text;
    }

    /** Sorts and numbers all notes by their first calls, if any was added. */
    public void renumber() {
        if (count == 0) {
            return;
        }
        Map<String, Element> notes = byId(body);
        Map<Element, Integer> numbers = new LinkedHashMap<>();
        for (Element call : body.select(CALLS)) {
            Element note = notes.get(target(call));
            if (note != null) {
                numbers.putIfAbsent(note, numbers.size() + 1);
                call.text(String.valueOf(numbers.get(note)));
            }
        }
        List<Element> sorted = new ArrayList<>(numbers.keySet());
        list().children().stream().filter(note -> !numbers.containsKey(note)).forEach(sorted::add);
        list().empty().appendChildren(sorted);
    }

    private Element list() {
        Element known = list == null ? body.select(".footnotes > ol").last() : list;
        if (known == null) {
            Element notes = body.appendElement("div").addClass("footnotes").attr("role", "doc-endnotes");
            notes.appendElement("hr");
            known = notes.appendElement("ol");
        }
        list = known;
        return known;
    }

    private static Map<String, Element> byId(Element body) {
        Map<String, Element> notes = new HashMap<>();
        body.select(".footnotes > ol > li[id]").forEach(note -> notes.putIfAbsent(note.id(), note));
        return notes;
    }

    private static String target(Element call) {
        return call.attr("href").replaceFirst("^[^#]*#", "");
    }
}
