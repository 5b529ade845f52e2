package dev.sheaf.plugin.manual.api;

import dev.sheaf.api.model.Page;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The pages of a manual as its {@code SUMMARY.md} arranges them; a facet of the list page in whose folder that file lies.
 *
 * <p>The pages that it does not list follow, nested as their folders are. Hidden pages are left out, and no page occurs twice.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record Contents(List<Entry> entries) {
    public Contents {
        entries = List.copyOf(entries);
    }

    /** What an entry is. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public enum Type {
        /** A chapter. It may be a regular page with children, or the list page that has these contents. */
        PAGE,
        /** A chapter that has a title and no page yet. It may have children. */
        DRAFT,
        /** A title between the topmost entries. It has no children. */
        PART,
        /** A rule between the topmost entries. */
        SEPARATOR
    }

    /**
     * One line of the contents.
     *
     * @param title plain text; for a page, its link title
     * @param page present if the type is {@link Type#PAGE}
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public record Entry(Type type, String title, Optional<Page> page, List<Entry> children) {
        public Entry {
            children = List.copyOf(children);
        }
    }
}
