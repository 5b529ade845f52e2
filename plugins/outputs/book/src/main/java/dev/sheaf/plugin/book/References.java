package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.book.api.Chapter;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Gives cross-references their numbers and, in print, their pages. */
final class References {
    /**
     * Where a link leads.
     *
     * @param id empty if it leads to the page as a whole, or to nothing in its text
     * @param isFound false if the link names an id that the text lacks
     */
    private record Destination(Page page, String id, PageNumbers.Named named, boolean isInBook, boolean isFound) {}

    private final Remembered<Site, Map<String, Page>> addresses = new Remembered<>();
    private final Numbering numbering;
    private final Templates templates;
    private final Problems problems;

    @Inject
    References(Numbering numbering, Templates templates, Problems problems) {
        this.numbering = numbering;
        this.templates = templates;
        this.problems = problems;
    }

    /** Whether the author has left a link's text to be filled in. A theme's anchors are empty too, but say what they are. */
    static boolean isEmpty(Element link) {
        return !link.hasText()
                && link.childrenSize() == 0
                && !link.is("[aria-label], [aria-hidden], [id], [name], .page-ref")
                && link.closest(OwnTitle.HEADINGS + ", pre") == null;
    }

    /** The page that a link leads to. */
    Optional<Page> pageOf(String link, Page from) {
        return link.startsWith("#")
                ? Optional.of(from)
                : Optional.ofNullable(addresses
                        .get(from.site(), site -> Links.byAddress(site.everyPage()))
                        .get(Links.key(Links.resolve(from, link))));
    }

    /** Fills the links that the page's text leaves empty. */
    void fill(Edits edits, Page page, Structure book, PageNumbers own) {
        Labels labels = Labels.of(page.site());
        for (Element link : edits.body().select("a[href]")) {
            String href = link.attr("href");
            if (!own.references().contains(href) || !isEmpty(link)) {
                continue;
            }
            Optional<Destination> found = find(href, page, book);
            if (found.isEmpty() || !found.get().isFound()) {
                problems.warn(
                        page.location(),
                        "the cross-reference to \"" + href + "\" leads to nothing in the site's texts",
                        "give the figure, table or equation this id, as in {#id}, or give the link a text");
            }
            edits.reopen(link, link.shallowClone().addClass("cross-ref"));
            edits.prepend(
                    link,
                    Html.escape(
                            found.map(destination -> text(destination, labels)).orElse(href)));
        }
    }

    /**
     * Follows each cross-reference to one of the {@code printed} pages by its page. A link that has a text of its own gets the number
     * too, where the chapter first has it.
     */
    void addPages(Element body, Page page, Structure book, Set<Page> printed) {
        Labels labels = Labels.of(page.site());
        Set<String> seen = new HashSet<>();
        for (Element link : body.select("a[href]")) {
            String href = link.attr("href").strip();
            if (!link.hasText()
                    || link.closest(OwnTitle.HEADINGS + ", pre, sup, svg") != null
                    || pageOf(href, page).filter(printed::contains).isEmpty()) {
                continue;
            }
            Destination to = find(href, page, book).orElseThrow();
            boolean isFilled = link.hasClass("cross-ref");
            boolean isWorthIt = isFilled
                    || !to.page().equals(page)
                    || !to.named().number().isEmpty() && !to.id().isEmpty();
            if (isWorthIt && (seen.add(to.page().path() + "#" + to.id()) || isFilled)) {
                String number = isFilled
                                || to.named().number().isEmpty()
                                || link.text().contains(to.named().number())
                                        && link.text()
                                                .contains(labels.word(to.named().label()))
                                || link.closest("table") != null
                        ? ""
                        : text(to, labels);
                String target = to.id().isEmpty() ? Chapter.INNER_LINK + Chapter.idOf(to.page()) : href;
                link.after(templates
                        .requirePartial("sheaf/page-reference")
                        .render(Map.of(
                                "link",
                                target,
                                "number",
                                number,
                                "before",
                                labels.before("page"),
                                "after",
                                labels.after("page")))
                        .text()
                        .strip());
            }
        }
    }

    private static String text(Destination to, Labels labels) {
        PageNumbers.Named named = to.named();
        if (named.number().isEmpty()) {
            return named.title();
        }
        String number = labels.with(named.label(), named.number());
        return to.isInBook() ? number : PageTree.titleOf(to.page()) + ", " + number;
    }

    private Optional<Destination> find(String link, Page from, Structure book) {
        return pageOf(link, from).map(page -> {
            boolean isInBook = book.placeOf(page).isPresent();
            Structure holder = isInBook ? book : numbering.usualBook(page);
            Structure.Place place = holder.placeOf(page).orElseThrow();
            PageNumbers numbers = numbering.of(holder, place, page.site());
            String id = link.contains("#") ? UrlPaths.decode(link.substring(link.indexOf('#') + 1)) : "";
            PageNumbers.Named whole = new PageNumbers.Named(
                    Labels.nameOf(place.division().role()),
                    isInBook ? numbers.number() : "",
                    place.division().title());
            PageNumbers.Named named = numbers.byId().get(id);
            if (named == null || named.equals(PageNumbers.TITLE)) {
                return new Destination(page, "", whole, isInBook, id.isEmpty() || named != null);
            }
            if (holder.isPrinted() && !named.number().isEmpty()) {
                return new Destination(page, id, named, isInBook, true);
            }
            return new Destination(
                    page,
                    id,
                    new PageNumbers.Named("", "", named.title().isEmpty() ? whole.title() : named.title()),
                    isInBook,
                    true);
        });
    }
}
