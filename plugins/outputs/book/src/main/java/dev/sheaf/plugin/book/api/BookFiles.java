package dev.sheaf.plugin.book.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.plugin.Service;
import dev.sheaf.api.problem.Location;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Finds files among the site's own; a service. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface BookFiles extends Service {
    /** A file of {@code assets} or {@code static}; {@code at} is the place that names it, for the error if there is none. */
    Resource require(String path, Location at);

    /**
     * A style sheet of {@code assets} or {@code static} without its comments, and with a line end.
     *
     * @param at the place that names it
     * @param address gives what is to stand in {@code url()} for each file that the sheet links
     */
    String styleSheet(String path, Location at, Function<Resource, String> address);

    /** The photo that a picture was made from, else the picture itself. Nothing if the file is no picture of pixels. */
    Optional<PhotoOriginals.Original> original(Resource shown, Page page);

    /** The file behind a link in a page's markup, or the picture in a {@code data:} URL. */
    Optional<Resource> find(Page page, String link);
}
