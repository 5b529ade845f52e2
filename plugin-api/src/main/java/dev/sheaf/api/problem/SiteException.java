package dev.sheaf.api.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A fault in the site. It ends the work on one page or file and is shown as a {@link Problem}, without a stack trace.
 * Any other exception counts as a bug in Sheaf or in a plugin; see {@link PluginFaults}.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class SiteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** As Linux, macOS, Windows and Jimfs say it. */
    private static final String NO_ROOM =
            "No space left on device|Dis[kc] quota exceeded|There is not enough space on the disk.*|out of disk space";

    private final transient Problem problem;

    public SiteException(Problem problem) {
        super(problem.message(), null, false, true); // Compiled templates find their line in the stack trace.
        this.problem = problem;
    }

    public SiteException(Location at, String message, @Nullable String hint) {
        this(Problem.error(at, message, hint));
    }

    /** A fault whose place only a caller knows: the template, shortcode or page at work adds it. */
    public SiteException(String message, @Nullable String hint) {
        this(Location.NOWHERE, message, hint);
    }

    /** A failed read or write. {@code action} continues "cannot ...", as in "read this file". */
    public static SiteException io(Location at, String action, IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "it does not exist";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileAlreadyExistsException clash) {
            reason = "the file " + clash.getFile() + " is in the way";
        } else if (cause instanceof FileSystemException fault && fault.getReason() != null) {
            reason = fault.getReason();
        } else {
            reason = Objects.requireNonNullElse(
                    cause.getMessage(), cause.getClass().getSimpleName());
        }
        if (reason.matches(NO_ROOM)) {
            return new SiteException(Problem.FULL_DISK);
        }
        return new SiteException(at, "cannot " + action + ": " + reason, null);
    }

    /** Text that this system refuses as a path. Windows refuses much that others take. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static SiteException notAPath(InvalidPathException cause) {
        return new SiteException(
                "\"" + cause.getInput() + "\" is not a path on this system: " + cause.getReason(),
                "correct it where it is given; on Windows, a name cannot hold any of : * ? \" < > |");
    }

    public Problem problem() {
        return problem;
    }

    /** This fault, placed at the given location if it has none yet. */
    public SiteException orAt(Location fallback) {
        return problem.at().isKnown() ? this : new SiteException(problem.orAt(fallback));
    }

    /** This fault with one more, outer, step in its trail. */
    public SiteException via(String step) {
        return new SiteException(problem.via(step));
    }
}
