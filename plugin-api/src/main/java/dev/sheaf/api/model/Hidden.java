package dev.sheaf.api.model;

import dev.sheaf.api.data.SheetValues;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What {@code hidden: true} means: a page or a file keeps its URL, and is offered only where the author names it. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Hidden {
    private Hidden() {}

    /** Whether the page or the file itself is marked. */
    public static boolean isMarked(Resource item) {
        Object value = item.params().get("hidden");
        return value != null && SheetValues.asBoolean(value).orElse(false);
    }

    /** Whether a list leaves a page out: it is marked, or lies in a marked section that does not hold the list too. */
    public static boolean isHiddenFrom(Page list, Page page) {
        return lineage(page).filter(Hidden::isMarked).anyMatch(marked -> lineage(list)
                .noneMatch(marked::equals));
    }

    /** Whether lists of the whole site leave a page out. */
    public static boolean isHidden(Page page) {
        return isHiddenFrom(page.site().home(), page);
    }

    /** The pages that a list may show. The result is remembered. */
    public static Pages shownOn(Page list, Pages pages) {
        // Lists in the same marked section, or in none, see the same pages.
        Page viewer = lineage(list)
                .filter(Hidden::isMarked)
                .findFirst()
                .orElse(list.site().home());
        return pages.derive(
                List.of(Hidden.class, viewer), Pages.class, all -> all.filter(page -> !isHiddenFrom(viewer, page)));
    }

    private static Stream<Page> lineage(Page page) {
        return Stream.iterate(Optional.of(page), Optional::isPresent, above -> above.flatMap(Page::parent))
                .flatMap(Optional::stream);
    }
}
