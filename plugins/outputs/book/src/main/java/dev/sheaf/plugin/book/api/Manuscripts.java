package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Service;
import org.apiguardian.api.API;

/** Makes what a PDF or an e-book is made from; a service. Call it while {@code root} is rendered. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface Manuscripts extends Service {
    /** The book of a page and of all below it, or of the pages that it names. */
    Manuscript book(Page root, Format format, Medium medium);

    /** One page alone, without a cover. It is the first chapter; editors may have added others. */
    Manuscript page(Page page, Format format, Medium medium);
}
