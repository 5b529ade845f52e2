package dev.sheaf.theme.handbook;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import java.util.List;
import java.util.Optional;

/** The tree of one handbook. */
public final class Outline {
    private final Page root;

    private Outline(Page root) {
        this.root = root;
    }

    /** Beside another theme, the handbook is the topmost section of the type {@code handbook}; otherwise it is the whole site. */
    public static Outline of(Page page) {
        Site site = page.site();
        Page top = isAlone(site.settings())
                ? site.home()
                : PageTree.lineage(page).stream()
                        .filter(above ->
                                above.type().equals("handbook") && above.kind().equals(Kind.SECTION))
                        .findFirst()
                        .orElse(site.home());
        return new Outline(top);
    }

    static boolean isAlone(Params settings) {
        return settings.strings("theme").stream()
                .findFirst()
                .filter("handbook"::equals)
                .isPresent();
    }

    @SuppressWarnings("unchecked") // The part decides the type of the answer.
    private <T> T ask(Page page, String part) {
        return (T)
                (of(page).root.equals(root)
                        ? OutlineQuery.ask(page, part)
                        : OutlineQuery.answer(PageTree.from(root), page, part));
    }

    public Page root() {
        return root;
    }

    /** The pages directly below one. */
    public Pages below(Page page) {
        return ask(page, OutlineQuery.LIST);
    }

    /** The pages above this one, from the root down. */
    public List<Page> trail(Page page) {
        return ask(page, OutlineQuery.TRAIL);
    }

    /** The page so many places further on in the reading order. */
    public Optional<Page> neighbour(Page page, int step) {
        return ask(page, Integer.toString(step));
    }

    /** The nearest page, this one or one above it, that has a book as PDF. */
    public static Optional<Page> book(Page page) {
        return nearestWith("book", page);
    }

    /** The nearest page, this one or one above it, that has an EPUB. */
    public static Optional<Page> epub(Page page) {
        return nearestWith("epub", page);
    }

    private static Optional<Page> nearestWith(String format, Page page) {
        return PageTree.lineage(page).stream()
                .filter(above -> above.output(format).isPresent())
                .reduce((outer, inner) -> inner);
    }

    /** The menu as one page shows it. Its size does not grow with the handbook's. */
    public Branch menu(Page current) {
        return ask(current, OutlineQuery.MENU);
    }
}
