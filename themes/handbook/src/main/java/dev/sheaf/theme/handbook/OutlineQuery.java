package dev.sheaf.theme.handbook;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Query;

/** One page's view of its handbook's tree, so that the page does not depend on the whole of it. */
final class OutlineQuery implements Query<Page, Object> {
    static final String MENU = "menu";
    static final String LIST = "list";
    static final String TRAIL = "trail";
    static final String SIZE = "number of entries";

    static Object ask(Page page, String part) {
        return page.get(Facts.class).ask(new OutlineQuery(), page, part);
    }

    /** A part is one of the constants, or the number of steps to a neighbour. */
    static Object answer(PageTree tree, Page page, String part) {
        return switch (part) {
            case MENU -> tree.menu(page);
            case LIST -> tree.below(page);
            case TRAIL -> tree.trail(page);
            case SIZE -> tree.below(page).size();
            default -> tree.neighbour(page, Integer.parseInt(part));
        };
    }

    @Override
    public String name() {
        return "the handbook's";
    }

    @Override
    public Object answer(Page page, String part) {
        return answer(PageTree.from(Outline.of(page).root()), page, part);
    }
}
