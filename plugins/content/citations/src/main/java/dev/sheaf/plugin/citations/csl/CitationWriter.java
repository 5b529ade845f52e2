package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.citations.csl.Citation.Cite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the citations of one text, which it must be given in the order of reading. */
public final class CitationWriter {
    private final Bibliography bibliography;
    private final Style style;
    private final Map<Work, String> links;
    private final Set<Work> seen = new HashSet<>();

    /** The cite that "ibid." would stand for. */
    private @Nullable Cite last;

    /** {@code links} gives the address of each work that has an entry. */
    public CitationWriter(Bibliography bibliography, Map<Work, String> links) {
        this.bibliography = bibliography;
        this.style = bibliography.style();
        this.links = links;
    }

    /** Whether citations are footnotes. */
    public boolean citesInNotes() {
        return style.citesInNotes();
    }

    /** Keeps "ibid." from reaching back beyond here, as at the start of a chapter. */
    public void forgetLast() {
        last = null;
    }

    /** The author of a narrative citation, as the sentence names them. */
    public Html author(Citation citation) {
        return new Html(authorOf(citation.cites().get(0)));
    }

    /** The citation as HTML. In a style of notes, {@code endsNote} says that it is a note of its own, with a full stop. */
    public Html write(Citation citation, boolean endsNote) {
        List<Cite> cites = new ArrayList<>(citation.cites());
        if (!citation.isNarrative()
                && cites.stream().allMatch(cite -> cite.prefix().isEmpty())) {
            cites.sort(
                    Comparator.comparing(cite -> bibliography.find(cite.work()).item(), bibliography.citeOrder()));
        }
        boolean namesAuthor = citation.isNarrative() && !style.citesInNotes();
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < cites.size(); i++) {
            Cite cite = cites.get(i);
            int end = endOfRange(cites, i);
            boolean repeatsAuthor = i > 0 && repeatsAuthor(cites.get(i - 1), cite);
            String delimiter = repeatsAuthor
                    ? style.option("cite-group-delimiter").replaceFirst("^$", ", ")
                    : style.option("delimiter");
            if (i > 0) {
                out.append(Html.escape(cite.prefix().isEmpty() ? delimiter : delimiter.stripTrailing() + " "))
                        .append(prefixOf(cite));
            }
            String stop = endsNote && i == cites.size() - 1 ? style.option("suffix") : "";
            out.append(one(cite, cite.hidesAuthor() || repeatsAuthor || namesAuthor && i == 0, stop));
            if (end >= i + 2) {
                cites.subList(i, end).forEach(inside -> seen.add(inside.work()));
                out.append('–').append(one(cites.get(end), false, ""));
                i = end;
            }
        }
        last = cites.size() == 1 ? last : null;
        // Words before the first key stay on the line, and begin a note with a capital.
        String prefix = prefixOf(cites.get(0));
        prefix = endsNote && !prefix.isEmpty() ? Character.toTitleCase(prefix.charAt(0)) + prefix.substring(1) : prefix;
        String text = (isRaised() ? "" : prefix) + out;
        if (!style.citesInNotes() && !text.isEmpty()) {
            text = Html.escape(style.option("prefix")) + text + Html.escape(style.option("suffix"));
        }
        return new Html((namesAuthor ? authorOf(cites.get(0)) + (isRaised() || text.isEmpty() ? "" : " ") : "")
                + (isRaised() ? prefix.stripTrailing() + "<sup>" + text + "</sup>" : text));
    }

    /** Whether a citation clings to the word before it. */
    public boolean isRaised() {
        return style.option("vertical-align").equals("sup");
    }

    /** The index of the last of the bare cites whose numbers follow each other. */
    private int endOfRange(List<Cite> cites, int from) {
        int end = from;
        while (style.option("collapse").equals("citation-number")
                && end + 1 < cites.size()
                && isBare(cites.get(end))
                && isBare(cites.get(end + 1))
                && bibliography.find(cites.get(end).work()).number() + 1
                        == bibliography.find(cites.get(end + 1).work()).number()) {
            end++;
        }
        return end;
    }

    private boolean repeatsAuthor(Cite before, Cite cite) {
        return style.option("collapse").startsWith("year")
                && before.suffix().isEmpty()
                && cite.prefix().isEmpty()
                && authorOf(before).equals(authorOf(cite));
    }

    private static boolean isBare(Cite cite) {
        return cite.prefix().isEmpty() && cite.suffix().isEmpty();
    }

    private String authorOf(Cite cite) {
        Bibliography.Listed listed = bibliography.find(cite.work());
        return style.cite(
                new CSLCitationItemBuilder(cite.work().key())
                        .itemData(listed.item())
                        .build(),
                listed.variant().of(Variant.Part.AUTHOR));
    }

    private String one(Cite cite, boolean hidesAuthor, String stop) {
        Bibliography.Listed listed = bibliography.find(cite.work());
        Locators.Split place = style.locate(RichText.ofMarkdown(cite.suffix()));
        CSLItemDataBuilder item = new CSLItemDataBuilder(listed.item());
        List<String> facts = new ArrayList<>(positions(cite));
        if (!place.locator().isEmpty()) {
            item.locator(place.locator());
            facts.add("locator=" + place.label().toString().replace(' ', '-'));
        }
        String suffix = place.rest() + (place.rest().matches(".*[.!?]") ? "" : stop);
        String text = style.cite(
                new CSLCitationItemBuilder(cite.work().key())
                        .itemData(item.build())
                        .label(place.label())
                        .suffix(suffix.isEmpty() ? null : suffix)
                        .build(),
                listed.variant().with(facts).of(hidesAuthor ? Variant.Part.REST : Variant.Part.WHOLE));
        String link = links.get(cite.work());
        return link == null || text.isEmpty() || text.contains("<a ")
                ? text
                : "<a href=\"" + Html.escape(link) + "\" role=\"doc-biblioref\">" + text + "</a>";
    }

    private static String prefixOf(Cite cite) {
        return cite.prefix().isEmpty() ? "" : RichText.toTags(Html.escape(RichText.ofMarkdown(cite.prefix()))) + " ";
    }

    private List<String> positions(Cite cite) {
        Cite before = last;
        last = cite;
        if (seen.add(cite.work())) {
            return List.of("position=first");
        } else if (before == null
                || !before.work().equals(cite.work())
                || cite.suffix().isEmpty() && !before.suffix().isEmpty()) {
            return List.of("position=subsequent");
        }
        return before.suffix().equals(cite.suffix())
                ? List.of("position=subsequent", "position=ibid")
                : List.of("position=subsequent", "position=ibid", "position=ibid-with-locator");
    }
}
