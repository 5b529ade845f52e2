package dev.sheaf.api.cache;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.DosFileAttributeView;
import org.apiguardian.api.API;

/**
 * Renames and deletes files. Windows refuses both while a virus scanner, a web server or another build has the file open, so there
 * they are tried again for two seconds.
 */
@API(status = API.Status.INTERNAL, since = "0.2")
public final class BusyFiles {
    /** The pauses double from 1 ms up to this. */
    private static final long LONGEST_PAUSE_MILLIS = 1024;

    @FunctionalInterface
    interface Attempt<T> {
        T run() throws IOException;
    }

    private BusyFiles() {}

    /** As {@link Files#move}. */
    public static Path move(Path file, Path to, CopyOption... options) throws IOException {
        return retry(file, () -> Files.move(file, to, options));
    }

    /** Renames a file in one step, replacing any of the new name. */
    public static Path replace(Path file, Path to) throws IOException {
        return move(file, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** As {@link Files#deleteIfExists}, but on Windows too a file may be read-only, as Git's are. */
    public static boolean delete(Path file) throws IOException {
        return retry(file, () -> {
            try {
                return Files.deleteIfExists(file);
            } catch (AccessDeniedException refused) {
                DosFileAttributeView flags =
                        Files.getFileAttributeView(file, DosFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
                if (isOnWindows(file) && flags != null && flags.readAttributes().isReadOnly()) {
                    flags.setReadOnly(false);
                }
                throw refused;
            }
        });
    }

    static <T> T retry(Path file, Attempt<T> attempt) throws IOException {
        for (long pause = 1; ; pause *= 2) {
            try {
                return attempt.run();
            } catch (FileSystemException e) {
                // Java has no class for "used by another process". The other subclasses name faults that do not pass.
                boolean mayPass = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                if (!mayPass || !isOnWindows(file) || pause > LONGEST_PAUSE_MILLIS) {
                    throw e;
                }
                sleep(pause);
            }
        }
    }

    private static boolean isOnWindows(Path file) {
        return file.getFileSystem().getSeparator().equals("\\");
    }

    private static void sleep(long millis) throws InterruptedIOException {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while another program had the file open");
        }
    }
}
