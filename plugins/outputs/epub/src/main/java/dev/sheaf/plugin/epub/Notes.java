package dev.sheaf.plugin.epub;

import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Marks footnotes so that a reader shows them in a pop-up. Any other shows them at the end of the page's text. */
final class Notes {
    private Notes() {}

    static void mark(Element body) {
        Map<String, Element> calls = new HashMap<>();
        for (Element call : body.select("a.footnote-ref[href]")) {
            call.attr("epub:type", "noteref").attr("role", "doc-noteref");
            calls.putIfAbsent(call.attr("href").replaceFirst(".*#", ""), call);
        }
        body.select("a.footnote-backref[href]").attr("role", "doc-backlink");
        for (Element list : body.select(".footnotes > ol")) {
            for (Element note : list.children()) {
                Element call = calls.get(note.id());
                Element first = note.firstElementChild();
                Element line =
                        first != null && first.nameIs("p") && note.ownText().isBlank() ? first : note;
                line.prependText(" ")
                        .prependElement("span")
                        .addClass("footnote-number")
                        .text(call == null ? String.valueOf(note.elementSiblingIndex() + 1) : call.text());
                note.tagName("aside")
                        .removeAttr("value")
                        .attr("epub:type", "footnote")
                        .attr("role", "doc-footnote");
            }
            list.unwrap();
        }
    }
}
