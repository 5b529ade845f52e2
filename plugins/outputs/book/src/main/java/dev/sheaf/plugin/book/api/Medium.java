package dev.sheaf.plugin.book.api;

import java.util.Optional;
import org.apiguardian.api.API;

/** What an output format does to each chapter, and to the cover. It is called on many threads at once. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface Medium {
    /** The partial that prints a book's cover, given the book's page. */
    default Optional<String> coverPartial() {
        return Optional.empty();
    }

    /** Replaces formulas and pictures. What works only on the web is taken out afterwards, and then the editors run. */
    void embed(ChapterDraft chapter);

    /** Makes the last changes, after the editors. Only ids and links change later. */
    default void arrange(ChapterDraft chapter) {}
}
