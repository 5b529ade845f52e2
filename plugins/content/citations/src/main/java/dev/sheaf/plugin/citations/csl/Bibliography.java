package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.CSLCitationItem;
import de.undercouch.citeproc.csl.CSLCitationItemBuilder;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLItemDataBuilder;
import dev.sheaf.api.text.Html;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The works that one page or book cites: sorted, numbered and told apart. It belongs to one thread. */
public final class Bibliography {
    /** More authors than this are not named to tell two works apart. */
    private static final int MOST_NAMES = 5;

    /** A work with its number and year suffix, and the variant of the style that makes its cite unique. */
    record Listed(Work work, int number, String anchor, CSLItemData item, Variant variant) {}

    /**
     * One entry of the list.
     *
     * @param label what stands in the margin, such as {@code [1]}; may be empty
     */
    public record Entry(Work work, String anchor, Html label, Html text) {}

    private final Style style;
    private final Map<Work, Listed> listed = new LinkedHashMap<>();
    private final Comparator<CSLItemData> citeOrder;

    /** {@code works} are in the order of their first citations. */
    public Bibliography(Style style, Collection<Work> works, Comparator<String> alphabet) {
        this.style = style;
        citeOrder = style.order("citation", alphabet);
        Map<Work, CSLItemData> items = new LinkedHashMap<>();
        works.forEach(work -> items.putIfAbsent(
                work,
                work.item().citationNumber(String.valueOf(items.size() + 1)).build()));
        List<Work> sorted = new ArrayList<>(items.keySet());
        sorted.sort(Comparator.comparing(items::get, style.order("bibliography", alphabet)));
        Set<String> anchors = new HashSet<>();
        for (Work work : sorted) {
            int number = listed.size() + 1;
            String anchor = "ref-" + work.key().replaceAll("[^\\p{L}\\p{N}_.-]", "-");
            listed.put(
                    work,
                    new Listed(
                            work,
                            number,
                            anchors.add(anchor) ? anchor : anchor + ":" + number,
                            work.item().citationNumber(String.valueOf(number)).build(),
                            Variant.PLAIN));
        }
        alike(listed.values(), UnaryOperator.identity()).forEach(this::tellApart);
    }

    Style style() {
        return style;
    }

    Listed find(Work work) {
        return Objects.requireNonNull(listed.get(work), "a cited work is listed");
    }

    Comparator<CSLItemData> citeOrder() {
        return citeOrder;
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (Listed one : listed.values()) {
            Document entry = Jsoup.parseBodyFragment(style.entry(one.item()));
            entry.outputSettings().prettyPrint(false);
            String label = entry.select(".csl-left-margin").remove().text();
            entry.select(".csl-entry, .csl-right-inline").unwrap();
            if (entry.hasText()) {
                entries.add(new Entry(
                        one.work(),
                        one.anchor(),
                        Html.ofText(label),
                        new Html(entry.body().html().strip())));
            }
        }
        return entries;
    }

    /** Groups the works whose cites would read the same in a changed variant. */
    private Collection<List<Listed>> alike(Collection<Listed> works, UnaryOperator<Variant> change) {
        Map<String, List<Listed>> groups = new LinkedHashMap<>();
        for (Listed one : works) {
            Variant variant = change.apply(one.variant());
            CSLCitationItem cite = new CSLCitationItemBuilder(one.work().key())
                    .itemData(one.item())
                    .build();
            groups.computeIfAbsent(
                            style.cite(cite, variant.with(List.of("position=subsequent"))), text -> new ArrayList<>())
                    .add(new Listed(one.work(), one.number(), one.anchor(), one.item(), variant));
        }
        return groups.values();
    }

    /** Takes the first of the style's means that helps, and at last adds letters to the year. */
    private void tellApart(List<Listed> group) {
        for (UnaryOperator<Variant> change : group.size() > 1 ? means() : List.<UnaryOperator<Variant>>of()) {
            Collection<List<Listed>> parts = alike(group, change);
            if (parts.size() > 1) {
                parts.forEach(this::tellApart);
                return;
            }
        }
        boolean addsLetters =
                group.size() > 1 && style.option("disambiguate-add-year-suffix").equals("true");
        for (int i = 0; i < group.size(); i++) {
            Listed one = group.get(i);
            CSLItemData item = addsLetters
                    ? new CSLItemDataBuilder(one.item()).yearSuffix(letters(i)).build()
                    : one.item();
            listed.put(one.work(), new Listed(one.work(), one.number(), one.anchor(), item, one.variant()));
        }
    }

    private List<UnaryOperator<Variant>> means() {
        List<UnaryOperator<Variant>> means = new ArrayList<>();
        if (style.option("disambiguate-add-names").equals("true")) {
            IntStream.rangeClosed(2, MOST_NAMES)
                    .forEach(names -> means.add(old ->
                            new Variant(old.part(), old.facts(), Math.max(names, old.names()), old.hasGivenNames())));
        }
        if (style.option("disambiguate-add-givenname").equals("true")) {
            means.add(old -> new Variant(old.part(), old.facts(), old.names(), true));
        }
        means.add(old -> old.with(List.of("disambiguate=true")));
        return means;
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('a' + index % 26);
    }
}
