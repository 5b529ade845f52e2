package dev.sheaf.plugin.book.api;

import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Rewrites chapters and adds back matter. It is called once for each book and for each page that is printed alone, with all
 * chapters at hand. Several manuscripts may be edited at once.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface ManuscriptEditor extends ExtensionPoint {
    void edit(ManuscriptDraft manuscript);
}
