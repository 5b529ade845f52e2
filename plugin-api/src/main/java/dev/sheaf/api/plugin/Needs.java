package dev.sheaf.api.plugin;

import java.util.List;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Tells {@code sheaf doctor} what a plugin would use of the machine, and whether it is there. It is called once, on one thread, and no
 * build calls it. A bundled plugin that is not on by default lists {@code doctor} under {@code sheaf.joins} in its descriptor.
 *
 * <pre>{@code
 * public List<Need> check() {
 *     Need need = Need.of("LilyPond", "scores in pages").from(Installer.APT, "lilypond");
 *     return List.of(programs.lookFor(need, "lilypond", "--version"));
 * }
 * }</pre>
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface Needs extends ExtensionPoint {
    List<Need> check();
}
