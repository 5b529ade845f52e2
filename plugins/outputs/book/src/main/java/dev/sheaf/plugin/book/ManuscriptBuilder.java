package dev.sheaf.plugin.book;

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
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.book.api.ManuscriptDraft;
import dev.sheaf.plugin.book.api.ManuscriptEditor;
import dev.sheaf.plugin.book.api.Manuscripts;
import dev.sheaf.plugin.book.api.Medium;
import dev.sheaf.plugin.book.api.PrintFilter;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Takes the divisions of a book through the print partial, the medium and the editors. */
final class ManuscriptBuilder implements Manuscripts {
    private static final Map<String, String> CONTENTS = Stream.of(
                    ("cs Obsah,da Indhold,de Inhalt,el Περιεχόμενα,es Índice,fi Sisällys,fr Table des matières,"
                                    + "it Indice,ja 目次,ko 목차,nb Innhold,nl Inhoud,pl Spis treści,pt Sumário,ru Содержание,sv Innehåll,tr İçindekiler,uk Зміст,zh 目录,"
                                    + "ar المحتويات,he תוכן העניינים")
                            .split(","))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.substring(0, 2), pair -> pair.substring(3)));

    private final Templates templates;
    private final Rendering rendering;
    private final Workers workers;
    private final Extensions extensions;

    @Inject
    ManuscriptBuilder(Templates templates, Rendering rendering, Workers workers, Extensions extensions) {
        this.templates = templates;
        this.rendering = rendering;
        this.workers = workers;
        this.extensions = extensions;
    }

    @Override
    public Manuscript book(Page root, Format format, Medium medium) {
        return new Job(root, format, medium, true).run(Structure.of(root));
    }

    @Override
    public Manuscript page(Page page, Format format, Medium medium) {
        return new Job(page, format, medium, false).run(List.of(Structure.alone(page)));
    }

    /** The making of one manuscript. */
    private final class Job implements ManuscriptDraft {
        private final Page root;
        private final Format format;
        private final Medium medium;
        private final boolean isBook;
        private final List<ChapterDraft> drafts = new ArrayList<>();

        Job(Page root, Format format, Medium medium, boolean isBook) {
            this.root = root;
            this.format = format;
            this.medium = medium;
            this.isBook = isBook;
        }

        Manuscript run(List<Division> divisions) {
            Site site = root.site();
            Links links = new Links(divisions.stream()
                    .flatMap(division -> division.page().stream())
                    .toList());
            drafts.addAll(map(
                    divisions,
                    division -> rendering.within(division.page().orElse(root), format, () -> draft(division))));
            extensions.all(ManuscriptEditor.class).forEach(editor -> editor.edit(this));
            List<Chapter> chapters = map(
                    drafts,
                    draft -> rendering.within(
                            draft.page(), format, () -> finish(draft, classes(draft.division()), links)));
            List<String> authors = Author.of(root).stream().map(Author::name).toList();
            return new Manuscript(
                    isBook && root.kind().equals(Kind.HOME) && !site.title().isBlank()
                            ? site.title()
                            : Structure.titleOf(root),
                    authors,
                    root.description(),
                    site.settings()
                            .string(
                                    "pdf.contentsTitle",
                                    CONTENTS.getOrDefault(
                                            site.language().locale().getLanguage(), "Contents")),
                    medium.coverPartial().filter(partial -> isBook).map(partial -> cover(partial, authors, links)),
                    chapters);
        }

        private <A, B> List<B> map(List<A> items, Function<A, B> task) {
            if (!isBook) {
                return items.stream().map(task).toList();
            }
            Map<Integer, B> done = new ConcurrentHashMap<>();
            List<Integer> order = IntStream.range(0, items.size()).boxed().toList();
            workers.forEach(order, index -> done.put(index, task.apply(items.get(index))));
            if (done.size() < items.size()) {
                throw new SiteException(
                        "the book of " + root + " is not written, since one of its pages has an error", null);
            }
            return order.stream().map(done::get).toList();
        }

        private ChapterDraft draft(Division division) {
            Page page = division.page().orElse(root);
            Element body = print("pdf/chapter", page);
            if (page.find(Untranslated.class).isPresent()) {
                Element top = body.selectFirst("h1");
                String notice = templates
                        .requirePartial("sheaf/untranslated")
                        .render(page)
                        .text();
                if (top == null) {
                    body.prepend(notice);
                } else {
                    top.after(notice);
                }
            }
            return embed(division, body);
        }

        private Chapter cover(String partial, List<String> authors, Links links) {
            Element body = print(partial, root);
            body.select(".cover-authors:empty").forEach(line -> line.text(String.join(", ", authors)));
            Division cover = new Division(
                    "cover", Optional.empty(), Structure.titleOf(root), Division.Role.CHAPTER, 0, "", false);
            return finish(embed(cover, body), "cover level-0", links);
        }

        private Element print(String partial, Page page) {
            Html markup = templates.requirePartial(partial).render(page);
            for (PrintFilter filter : extensions.all(PrintFilter.class)) {
                markup = filter.filter(markup, page);
            }
            return parse(markup);
        }

        private ChapterDraft embed(Division division, Element body) {
            ChapterDraft draft = new ChapterDraft(division, division.page().orElse(root), body, new HashMap<>());
            medium.embed(draft);
            WebOnly.remove(body);
            LineNumbers.moveIntoLines(body);
            return draft;
        }

        private Chapter finish(ChapterDraft draft, String classes, Links links) {
            medium.arrange(draft);
            Division division = draft.division();
            Element body = draft.body();
            links.rewrite(body, draft.page(), division.id());
            List<Chapter.Entry> entries = Outline.of(
                    body,
                    division.id(),
                    division.title(),
                    division.level(),
                    root.site().settings().integer("pdf.contentsDepth", 1));
            String html = "<div id=\"" + division.id() + "\" class=\"" + classes + "\">" + body.html() + "</div>";
            return new Chapter(
                    division,
                    html,
                    division.title() + " " + body.wholeText(),
                    entries,
                    Map.copyOf(draft.files()),
                    draft.page().location());
        }

        @Override
        public Page root() {
            return root;
        }

        @Override
        public Format format() {
            return format;
        }

        @Override
        public boolean isBook() {
            return isBook;
        }

        @Override
        public List<ChapterDraft> chapters() {
            return List.copyOf(drafts);
        }

        @Override
        public ChapterDraft append(String name, String title, Html markup) {
            Division.Role role = isBook ? Division.Role.CHAPTER : Division.Role.SECTION;
            Element body = parse(markup);
            body.prependElement("h1").addClass("title").text(title);
            ChapterDraft draft =
                    embed(new Division(Chapter.idOf(name), Optional.empty(), title, role, 0, "", !isBook), body);
            drafts.add(draft);
            return draft;
        }
    }

    private static String classes(Division division) {
        return "chapter level-" + division.level() + " as-"
                + division.role().name().toLowerCase(Locale.ROOT) + (division.runsOn() ? " runs-on" : "");
    }

    private static Element parse(Html markup) {
        Document document = Jsoup.parseBodyFragment(markup.text());
        document.outputSettings().prettyPrint(false);
        return document.body();
    }
}
