package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The whole text of a book, or of one page, for reading off the web. Ids are unique in it, links to its own pages begin with
 * {@link Chapter#INNER_LINK}, and all others are whole URLs.
 *
 * @param cover present in a book whose medium names a partial for it
 * @param chapters in the order of reading
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record Manuscript(
        String title,
        List<String> authors,
        String description,
        String contentsTitle,
        Optional<Chapter> cover,
        List<Chapter> chapters) {
    /** The pages of a list that are not kept out of books. */
    public static Pages children(Page list) {
        return list.pages().filter(page -> !page.params().bool("excludeFromBook", Hidden.isHiddenFrom(list, page)));
    }
}
