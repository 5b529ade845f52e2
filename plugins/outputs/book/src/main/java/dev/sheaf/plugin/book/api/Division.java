package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Page;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The place of a page in a book, or of a title that has no page, such as that of a part.
 *
 * @param id the start of every id in its markup; all such ids have one length
 * @param title plain text, without the number
 * @param level how deep it is nested in the contents, from 0
 * @param number such as {@code II}, {@code 3} or {@code 3.1}; empty if it has none
 * @param runsOn whether it follows the text before it on the same sheet
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record Division(
        String id, Optional<Page> page, String title, Role role, int level, String number, boolean runsOn) {
    /** What a division is to its book. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public enum Role {
        PART,
        CHAPTER,
        SECTION
    }
}
