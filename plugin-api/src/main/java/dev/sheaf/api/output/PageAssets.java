package dev.sheaf.api.output;

import dev.sheaf.api.model.Site;
import java.util.List;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Style sheets and scripts that some markup needs. Under any theme, they are linked from the pages that hold this markup and from no
 * others, at the end of the head. Scripts are deferred.
 *
 * <p>Asked for each finished HTML page, on many threads at once.
 *
 * <pre>{@code
 * public String marker() { return "class=\"chart\""; }
 * public List<String> files(Site site) { return List.of("chart/chart.css", "chart/chart.js"); }
 * }</pre>
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface PageAssets extends ExtensionPoint {
    /** A piece of the markup. With a {@code "} or {@code <} in it, it cannot be mistaken for a page's text. */
    String marker();

    /**
     * The {@code .css} and {@code .js} files, in order, as paths below the base URL. Asked only for a page that holds the marker. A
     * file that {@code assets} has at such a path is published; any other the plugin must publish itself.
     */
    List<String> files(Site site);

    /** Style sheets for PDFs, as paths below {@code assets}. They follow the bundled print style and precede the site's. */
    default List<String> printStyles() {
        return List.of();
    }
}
