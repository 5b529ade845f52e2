package dev.sheaf.plugin.untranslated.api;

import dev.sheaf.api.assemble.SiteMatrix;
import dev.sheaf.api.data.Params;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Keeps the plugin to the pages of the theme that turned it on, so that those of a site's other theme stay as they are.
 *
 * <p>The first one is asked for each site that has no {@code untranslated.paths}, on one thread, before pages are made.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface ThemePages extends ExtensionPoint {
    /** A test for logical paths. {@code texts} are the content files of the default language. */
    Predicate<String> among(List<SiteMatrix.Text> texts, Params settings);
}
