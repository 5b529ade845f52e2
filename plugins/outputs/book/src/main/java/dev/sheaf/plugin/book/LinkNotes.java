package dev.sheaf.plugin.book;

import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.ManuscriptDraft;
import dev.sheaf.plugin.book.api.ManuscriptEditor;
import dev.sheaf.plugin.book.api.Notes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.Element;

/** With {@code pdf.linkNotes}, prints the address of each link that leaves a PDF as a footnote. */
final class LinkNotes implements ManuscriptEditor {
    @Override
    public void edit(ManuscriptDraft manuscript) {
        if (!manuscript.root().site().settings().bool("pdf.linkNotes", false)
                || !manuscript.format().mediaType().subType().equals("pdf")) {
            return;
        }
        Links links = new Links(manuscript.chapters().stream()
                .flatMap(chapter -> chapter.division().page().stream())
                .toList());
        manuscript.chapters().forEach(chapter -> annotate(chapter, links));
    }

    private static void annotate(ChapterDraft chapter, Links links) {
        Notes notes = new Notes(chapter.body(), "link");
        Set<List<Object>> noted = new HashSet<>();
        for (Element link : chapter.body().select("a[href]")) {
            String address =
                    links.outside(chapter.page(), link.attr("href").strip()).orElse("");
            Element block = Objects.requireNonNullElse(link.closest("p, li, dd, td"), link);
            if (!address.matches("(?is)(https?|ftp|mailto):.+")
                    || !link.hasText()
                    || bare(link.text()).equals(bare(address))
                    || link.closest("h1, h2, h3, h4, h5, h6, pre, svg, .reference, .citation") != null
                    || !noted.add(List.of(block, address))) {
                continue;
            }
            Element shown = new Element("a")
                    .attr("href", address)
                    .addClass("address")
                    .addClass("no-hyphens")
                    .text(address.replaceFirst("(?i)^mailto:", ""));
            // A note cannot be called from these, or would take all of the chapter's notes to its end.
            if (link.closest(".footnotes, table, figure") != null) {
                link.after(
                        new Element("span").appendText(" (").appendChild(shown).appendText(")"));
            } else {
                notes.addAfter(link).appendChild(shown);
            }
        }
        notes.renumber();
    }

    private static String bare(String address) {
        return UrlPaths.decode(address).replaceAll("(?i)^(\\w+://|mailto:)?(www\\.)?|/$", "");
    }
}
