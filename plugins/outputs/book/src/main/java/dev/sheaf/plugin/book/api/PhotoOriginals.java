package dev.sheaf.plugin.book.api;

import dev.sheaf.api.image.Image;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/** Tells which photo a copy for the web was made from, so that print can have all its pixels. Called on many threads at once. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface PhotoOriginals extends ExtensionPoint {
    /** The class of an element whose {@code figure}s, each an {@code img} and perhaps a {@code figcaption}, are set to fill sheets. */
    String GROUP = "photo-group";

    /** Nothing for a file that is not this plugin's. */
    Optional<Original> behind(Resource shown, Page page);

    /**
     * A photo at its full size.
     *
     * @param finish changes each size that is made from it, as a watermark does
     */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    record Original(Image whole, UnaryOperator<Image> finish) {}
}
