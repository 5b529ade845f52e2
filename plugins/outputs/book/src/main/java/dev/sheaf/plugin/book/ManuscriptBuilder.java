package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Author;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.ChapterDraft;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.book.api.ManuscriptDraft;
import dev.sheaf.plugin.book.api.ManuscriptEditor;
import dev.sheaf.plugin.book.api.Manuscripts;
import dev.sheaf.plugin.book.api.Medium;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;

/** Takes the divisions of a book through the print partial, the medium and the editors. */
final class ManuscriptBuilder implements Manuscripts {
    private final Drafter drafter;
    private final Numbering numbering;
    private final Rendering rendering;
    private final Workers workers;
    private final Extensions extensions;

    @Inject
    ManuscriptBuilder(
            Drafter drafter, Numbering numbering, Rendering rendering, Workers workers, Extensions extensions) {
        this.drafter = drafter;
        this.numbering = numbering;
        this.rendering = rendering;
        this.workers = workers;
        this.extensions = extensions;
    }

    @Override
    public Manuscript book(Page root, Format format, Medium medium) {
        Structure book = numbering.book(root);
        List<Structure.Place> places = book.places();
        boolean hasPreface = places.size() == 1
                || !root.content().html().text().isBlank()
                || !drafter.additions(root).isBlank();
        return new Job(root, format, medium, true).run(book, places.subList(hasPreface ? 0 : 1, places.size()));
    }

    @Override
    public Manuscript page(Page page, Format format, Medium medium) {
        Structure book = BookSettings.isNumbered(page.site()) ? numbering.usualBook(page) : Structure.ofOne(page);
        return new Job(page, format, medium, false)
                .run(book, List.of(book.placeOf(page).orElseThrow()));
    }

    static String titleOfBook(Page root) {
        return root.kind().equals(Kind.HOME) && !root.site().title().isBlank()
                ? root.site().title()
                : PageTree.titleOf(root);
    }

    /** The making of one manuscript. */
    private final class Job implements ManuscriptDraft {
        private final Page root;
        private final Format format;
        private final Medium medium;
        private final boolean isBook;
        private final List<ChapterDraft> drafts = new ArrayList<>();
        private final Map<String, Integer> depths = new HashMap<>();

        Job(Page root, Format format, Medium medium, boolean isBook) {
            this.root = root;
            this.format = format;
            this.medium = medium;
            this.isBook = isBook;
        }

        Manuscript run(Structure book, List<Structure.Place> places) {
            Site site = root.site();
            List<Page> pages = places.stream()
                    .flatMap(place -> place.division().page().stream())
                    .toList();
            Set<Page> printed = Set.copyOf(pages);
            Links links = new Links(pages);
            places.stream()
                    .filter(place -> isBook)
                    .forEach(place -> depths.put(place.division().id(), place.depth()));
            drafts.addAll(map(
                    places,
                    place -> rendering.within(place.division().page().orElse(root), format, () -> {
                        Drafter.Drafted drafted = drafter.draft(
                                isBook ? place.division() : Structure.alone(root), book, place, site, printed);
                        return embed(drafted.division(), drafted.body());
                    })));
            if (isBook) {
                // The contents and the pages that follow say the same, and in the book's order.
                drafts.forEach(draft -> draft.body().select("> ul.children").remove());
            }
            extensions.all(ManuscriptEditor.class).forEach(editor -> editor.edit(this));
            List<Chapter> chapters = map(
                    drafts,
                    draft -> rendering.within(
                            draft.page(), format, () -> finish(draft, classes(draft.division()), links)));
            List<String> authors = Author.of(root).stream().map(Author::name).toList();
            return new Manuscript(
                    isBook ? titleOfBook(root) : chapters.get(0).title(),
                    authors,
                    root.description(),
                    site.settings().string("pdf.contentsTitle", Labels.of(site).word("contents")),
                    medium.coverPartial().filter(partial -> isBook).map(partial -> cover(partial, authors, links)),
                    chapters);
        }

        private String classes(Division division) {
            int depth = depths.getOrDefault(division.id(), 0);
            return "chapter level-" + division.level() + " as-" + Labels.nameOf(division.role())
                    + (depth > 0 ? " depth-" + depth : "") + (division.runsOn() ? " runs-on" : "");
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

        private Chapter cover(String partial, List<String> authors, Links links) {
            Element body = drafter.print(partial, root);
            body.select(".cover-authors:empty").forEach(line -> line.text(String.join(", ", authors)));
            Division cover = new Division(
                    "cover", Optional.empty(), PageTree.titleOf(root), Division.Role.CHAPTER, 0, "", false);
            return finish(embed(cover, body), "cover level-0", links);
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
            List<Chapter.Entry> entries =
                    Outline.of(body, division, root.site().settings().integer("pdf.contentsDepth", 1));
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
            Element body = Drafter.titled(title, markup);
            ChapterDraft draft =
                    embed(new Division(Chapter.idOf(name), Optional.empty(), title, role, 0, "", !isBook), body);
            drafts.add(draft);
            return draft;
        }
    }
}
