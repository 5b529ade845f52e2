package dev.sheaf.plugin.matrix.api;

import dev.sheaf.api.assemble.SiteMatrix;
import dev.sheaf.api.model.Language;
import java.util.List;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/** Puts pages into further sites. Called once, on one thread, when each content file has got the sites that it asks for. */
@API(status = API.Status.INTERNAL, since = "0.2")
public interface Placement extends ExtensionPoint {
    /** Takes and returns, for each text, the sites in which it is a page. */
    List<List<Language>> widen(List<SiteMatrix.Text> texts, List<List<Language>> places, List<Language> sites);
}
