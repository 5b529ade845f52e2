package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Replaces markup that needs a browser by markup that can be printed.
 *
 * <p>Called for each chapter and cover of a PDF or an e-book, before its pictures are read, on many threads at once.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface PrintFilter extends ExtensionPoint {
    Html filter(Html chapter, Page page);

    /** What belongs to a page but is not in its text, as an album's photos may be. It ends the chapter, and is filtered with it. */
    default Html addition(Page page) {
        return Html.EMPTY;
    }
}
