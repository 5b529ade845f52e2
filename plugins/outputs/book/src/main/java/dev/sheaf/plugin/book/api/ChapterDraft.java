package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Body;
import java.util.Map;
import org.apiguardian.api.API;
import org.jsoup.nodes.Element;

/**
 * A chapter that can still be changed. Its ids and links are as on the web.
 *
 * @param page the division's page or, if that has none, the book's. Links start from it, and problems are reported at it
 * @param body holds the markup
 * @param files for a {@link Medium}: what the markup names, by an address of the medium's choice
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public record ChapterDraft(Division division, Page page, Element body, Map<String, Body> files) {
    /** The {@code href} by which any chapter of the book links the element that has this id here. */
    public String linkTo(String id) {
        return Chapter.INNER_LINK + Chapter.anchor(division.id(), id);
    }
}
