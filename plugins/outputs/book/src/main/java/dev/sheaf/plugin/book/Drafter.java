package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.book.api.PrintFilter;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Makes the first markup of a division: the print partial's, with numbers, one title and the filters' changes. */
final class Drafter {
    /** A division with its final title and number, and its markup. */
    record Drafted(Division division, Element body) {}

    private final Templates templates;
    private final Extensions extensions;
    private final Numbering numbering;
    private final NumberWriter writer;
    private final References references;

    @Inject
    Drafter(
            Templates templates,
            Extensions extensions,
            Numbering numbering,
            NumberWriter writer,
            References references) {
        this.templates = templates;
        this.extensions = extensions;
        this.numbering = numbering;
        this.writer = writer;
        this.references = references;
    }

    /**
     * @param division as it is printed, which for a page alone differs from its {@code place} in the book that numbers it
     * @param printed the pages of the manuscript
     */
    Drafted draft(Division division, Structure book, Structure.Place place, Site site, Set<Page> printed) {
        Labels labels = Labels.of(site);
        boolean isNumbered = BookSettings.isNumbered(site);
        PageNumbers numbers = isNumbered ? numbering.of(book, place, site) : PageNumbers.NONE;
        Page page = division.page().orElse(null);
        Element body;
        if (page == null) {
            body = titled(division.title(), Html.EMPTY);
        } else {
            String markup = templates.requirePartial("pdf/chapter").render(page).text();
            if (isNumbered || markup.contains("<annotation")) {
                Edits edits = new Edits(markup);
                writer.write(edits, isNumbered ? numbers : Counter.ofEquations(edits.body(), site), labels);
                references.fill(edits, page, book, numbers);
                markup = edits.result();
            }
            body = filtered(new Html(markup + additions(page)), page);
            SelfLinks.remove(body, page);
        }
        Optional<Element> title = keepOneTitle(body, division.title());
        String words = title.map(OwnTitle::wordsOf)
                .filter(own -> !OwnTitle.plain(own).equals(OwnTitle.plain(division.title())))
                .orElse(division.title());
        Division.Role role = place.division().role();
        if (!numbers.number().isEmpty()) {
            title.ifPresent(heading -> heading.prepend(
                    writer.number(Labels.nameOf(role), numbers.number(), labels, role != Division.Role.SECTION) + " "));
        }
        if (page != null && isNumbered) {
            references.addPages(body, page, book, printed);
        }
        if (page != null && page.find(Untranslated.class).isPresent()) {
            String notice =
                    templates.requirePartial("sheaf/untranslated").render(page).text();
            title.ifPresentOrElse(heading -> heading.after(notice), () -> body.prepend(notice));
        }
        return new Drafted(
                new Division(
                        division.id(),
                        division.page(),
                        words,
                        division.role(),
                        division.level(),
                        numbers.number(),
                        division.runsOn()),
                body);
    }

    /** What plugins print of a page besides its text. */
    String additions(Page page) {
        return extensions.all(PrintFilter.class).stream()
                .map(filter -> filter.addition(page).text())
                .collect(Collectors.joining());
    }

    Element print(String partial, Page page) {
        return filtered(templates.requirePartial(partial).render(page), page);
    }

    /** The markup of a division that has no page. */
    static Element titled(String title, Html markup) {
        Element body = parse(markup);
        body.prependElement("h1").addClass("title").text(title);
        return body;
    }

    /** A text's own title takes the place of the partial's, so that links to it hold. */
    private static Optional<Element> keepOneTitle(Element body, String title) {
        Element printed = body.selectFirst(OwnTitle.HEADINGS);
        if (printed != null
                && printed.nameIs("h1")
                && OwnTitle.plain(printed.text()).equals(OwnTitle.plain(title))) {
            printed.addClass("title");
        }
        Optional<Element> given = Optional.ofNullable(printed).filter(heading -> heading.is("h1.title"));
        Optional<Element> own = OwnTitle.in(body, title);
        own.ifPresent(heading -> {
            heading.tagName("h1").addClass("title");
            heading.select("a[href]:not([href*=#])").unwrap();
            given.ifPresent(other -> other.replaceWith(heading));
        });
        return own.or(() -> given);
    }

    private Element filtered(Html markup, Page page) {
        Html result = markup;
        for (PrintFilter filter : extensions.all(PrintFilter.class)) {
            result = filter.filter(result, page);
        }
        return parse(result);
    }

    private static Element parse(Html markup) {
        Document document = Jsoup.parseBodyFragment(markup.text());
        document.outputSettings().prettyPrint(false);
        return document.body();
    }
}
