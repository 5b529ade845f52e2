package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.plugin.Service;
import java.util.Optional;
import org.apiguardian.api.API;

/** Finds files among the site's own; a service. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface BookFiles extends Service {
    /** A file of {@code assets} or {@code static}. */
    Optional<Resource> global(String path);

    /** The file behind a link in a page's markup, or the picture in a {@code data:} URL. */
    Optional<Resource> find(Page page, String link);
}
