package dev.sheaf.plugin.check.api;

import dev.sheaf.api.problem.Problem;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * For a plugin that warns of a broken link while it renders, and leaves nothing of it in the HTML. {@code sheaf check} turns such
 * warnings into errors. It asks on one thread, after the build, and also about warnings that an earlier build gave.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface BrokenLinks extends ExtensionPoint {
    boolean isBrokenLink(Problem warning);
}
