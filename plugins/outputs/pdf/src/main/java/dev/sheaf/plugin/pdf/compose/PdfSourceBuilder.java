package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.model.Author;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.model.Untranslated;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.pdf.api.Books;
import dev.sheaf.plugin.pdf.api.PrintFilter;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Gathers the pages of a PDF, runs the print layouts, and readies their markup. */
public final class PdfSourceBuilder {
    private static final Map<String, String> CONTENTS = Stream.of(
                    ("cs Obsah,da Indhold,de Inhalt,el Περιεχόμενα,es Índice,fi Sisällys,fr Table des matières,"
                                    + "it Indice,ja 目次,ko 목차,nb Innhold,nl Inhoud,pl Spis treści,pt Sumário,ru Содержание,sv Innehåll,tr İçindekiler,uk Зміст,zh 目录,"
                                    + "ar المحتويات,he תוכן העניינים")
                            .split(","))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.substring(0, 2), pair -> pair.substring(3)));
    private final PrintStyles styles;
    private final Templates templates;
    private final Rendering rendering;
    private final Workers workers;
    private final Pictures pictures;
    private final Mathematics mathematics;
    private final Extensions extensions;

    @Inject
    PdfSourceBuilder(
            PrintStyles styles,
            Templates templates,
            Rendering rendering,
            Workers workers,
            Pictures pictures,
            Mathematics mathematics,
            Extensions extensions) {
        this.styles = styles;
        this.templates = templates;
        this.rendering = rendering;
        this.workers = workers;
        this.pictures = pictures;
        this.mathematics = mathematics;
        this.extensions = extensions;
    }

    /** The source of one page, or of the book that begins with it. */
    public PdfSource compose(Page root, Format format, boolean isBook) {
        Site site = root.site();
        PrintStyle design = styles.of(site);
        Map<Page, Integer> levels = new LinkedHashMap<>();
        if (!isBook
                || Books.children(root).isEmpty()
                || !root.content().html().text().isBlank()) {
            levels.put(root, 0);
        }
        if (isBook) {
            gather(root, 0, levels);
        }
        Links links = new Links(levels.keySet());
        Map<Page, Chapter> chapters = new ConcurrentHashMap<>();
        Consumer<Page> task = page -> chapters.put(
                page,
                rendering.within(
                        page,
                        format,
                        () -> chapter(
                                page, "chapter", Chapter.idOf(page), levels.getOrDefault(page, 0), design, links)));
        if (isBook) {
            workers.forEach(List.copyOf(levels.keySet()), task);
        } else {
            task.accept(root);
        }
        if (chapters.size() < levels.size()) {
            throw new SiteException(
                    "the book of " + root + " is not written, since one of its pages has an error", null);
        }
        List<Chapter> ordered = levels.keySet().stream().map(chapters::get).toList();
        String contentsTitle = site.settings()
                .string(
                        "pdf.contentsTitle",
                        CONTENTS.getOrDefault(site.language().locale().getLanguage(), "Contents"));
        return new PdfSource(
                design,
                isBook && root.kind().equals(Kind.HOME) && !site.title().isBlank() ? site.title() : titleOf(root),
                Author.of(root).stream().map(Author::name).collect(Collectors.joining(", ")),
                root.description(),
                site.title(),
                isBook ? Optional.of(chapter(root, "cover", "cover", 0, design, links)) : Optional.empty(),
                contentsTitle,
                isBook ? contents(contentsTitle, ordered) : "",
                ordered);
    }

    /** The table of contents, still without page numbers. */
    private String contents(String title, List<Chapter> chapters) {
        List<Map<String, Object>> entries = chapters.stream()
                .flatMap(chapter -> chapter.entries().stream()
                        .filter(Chapter.Entry::isListed)
                        .map(entry -> Map.<String, Object>of(
                                "link",
                                Chapter.INNER_LINK + entry.id(),
                                "title",
                                entry.title(),
                                "markup",
                                entry.markup(),
                                "level",
                                Math.min(entry.level(), 6),
                                "of",
                                entry.id().equals(chapter.id()) ? "chapter" : "heading")))
                .toList();
        return templates
                .requirePartial("sheaf/pdf-contents")
                .render(Map.of("title", title, "entries", entries))
                .text();
    }

    private static void gather(Page parent, int level, Map<Page, Integer> levels) {
        for (Page page : Books.children(parent)) {
            if (levels.putIfAbsent(page, level) == null && page.kind().isBranch()) {
                gather(page, level + 1, levels);
            }
        }
    }

    private static String titleOf(Page page) {
        return Stream.of(
                        page.title(),
                        page.kind().equals(Kind.HOME) ? page.site().title() : "",
                        UrlPaths.name(page.path()))
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse("");
    }

    private Chapter chapter(Page page, String layout, String id, int level, PrintStyle design, Links links) {
        Html markup = templates.requirePartial("pdf/" + layout).render(page);
        for (PrintFilter filter : extensions.all(PrintFilter.class)) {
            markup = filter.filter(markup, page);
        }
        Document document = Jsoup.parseBodyFragment(markup.text());
        document.outputSettings().prettyPrint(false);
        Element body = document.body();
        if (layout.equals("chapter") && page.find(Untranslated.class).isPresent()) {
            Element top = body.selectFirst("h1");
            String notice =
                    templates.requirePartial("sheaf/untranslated").render(page).text();
            if (top == null) {
                body.prepend(notice);
            } else {
                top.after(notice);
            }
        }
        Map<String, Body> files = new HashMap<>();
        mathematics.replace(body, page, files);
        pictures.replace(body, page, design, files);
        WebOnly.remove(body);
        Listings.arrange(body);
        body.select("a.footnote-backref").remove();
        if (!design.needsBidi(page.site().title() + titleOf(page) + body.wholeText())) {
            Footnotes.sink(body);
        }
        Tables.fit(body, design.paper().textWidth());
        String title = titleOf(page);
        if (layout.equals("cover")) {
            String authors = Author.of(page).stream().map(Author::name).collect(Collectors.joining(", "));
            body.select(".cover-authors:empty").forEach(line -> line.text(authors));
        }
        links.rewrite(body, page, id);
        List<Chapter.Entry> entries =
                Outline.of(body, id, title, level, page.site().settings().integer("pdf.contentsDepth", 1));
        String html = "<div id=\"" + id + "\" class=\"" + layout + " level-" + level + "\">" + body.html() + "</div>";
        return new Chapter(
                id, title, html, title + " " + body.wholeText(), entries, Map.copyOf(files), page.location());
    }
}
