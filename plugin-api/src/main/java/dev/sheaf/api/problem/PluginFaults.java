package dev.sheaf.api.problem;

import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Turns what an imported plugin throws into a fault that names the plugin. The build's {@link Problems} implement it. Code that
 * calls extensions, and knows a place to add, catches like this:
 *
 * <pre>{@code
 * } catch (Exception | LinkageError e) {
 *     throw PluginFaults.orRethrow(e).orAt(call.location());
 * }
 * }</pre>
 */
@API(status = API.Status.INTERNAL, since = "0.2")
public interface PluginFaults {
    /**
     * The fault, if an imported plugin was at work where this was thrown.
     *
     * @param caller the start of a class name: calls from the innermost such class outwards do not count. If empty, all count
     */
    Optional<SiteException> blame(Throwable thrown, String caller);

    /** {@link #blame}, in the build that the thread works for. */
    static Optional<SiteException> find(Throwable thrown, String caller) {
        return Warnings.current() instanceof PluginFaults faults ? faults.blame(thrown, caller) : Optional.empty();
    }

    /** What an extension has returned. A null would fail later, in code that cannot tell whose it was. */
    static <T> T given(Object extension, @Nullable T result) {
        if (result == null) {
            throw new NullPointerException(extension.getClass().getName() + " returned null");
        }
        return result;
    }

    /**
     * A fault of the site as it is; an imported plugin's failure, or text that this system refuses as a path, as one. Anything else is
     * Sheaf's own, and is thrown on.
     */
    static SiteException orRethrow(Throwable thrown) {
        if (thrown instanceof SiteException fault) {
            return fault;
        }
        if (thrown instanceof InvalidPathException refused) {
            return SiteException.notAPath(refused);
        }
        return find(thrown, "").orElseThrow(() -> {
            if (thrown instanceof Error error) {
                throw error;
            }
            return thrown instanceof RuntimeException bug ? bug : new UndeclaredThrowableException(thrown);
        });
    }
}
