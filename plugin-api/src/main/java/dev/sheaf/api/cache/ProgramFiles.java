package dev.sheaf.api.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Puts a program that a plugin carries on the disk. Other builds may be running it, or doing the same. */
@API(status = API.Status.INTERNAL, since = "0.1")
public final class ProgramFiles {
    private ProgramFiles() {}

    /** Replaces the file in one step, unless it can be run and has these very bytes. */
    public static void install(Path file, byte[] bytes) throws IOException {
        if (Files.isExecutable(file)
                && Files.size(file) == bytes.length
                && Arrays.equals(Files.readAllBytes(file), bytes)) {
            CacheFolders.markUsed(file);
            return;
        }
        AtomicFiles.make(file, draft -> {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rwxr-xr-x"));
            }
            return draft;
        });
    }
}
