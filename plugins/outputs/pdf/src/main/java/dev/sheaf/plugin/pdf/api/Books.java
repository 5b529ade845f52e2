package dev.sheaf.plugin.pdf.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.plugin.book.api.Manuscript;
import org.apiguardian.api.API;

/** Tells what a book holds. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Books {
    private Books() {}

    /** The pages of a list that are printed. */
    public static Pages children(Page list) {
        return Manuscript.children(list);
    }
}
