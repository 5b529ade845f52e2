package dev.sheaf.plugin.outputfolder;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;

/** Deletes files below a folder. It follows no link, and so never leaves the folder. */
final class Sweeper {
    private static final Set<String> NEVER = Set.of(".git", ".gitignore", ".gitattributes", Journal.NAME);

    private final Predicate<String> isStale;

    /** {@code isStale} is asked about each file, and each folder that is empty by then, by its path with slashes. */
    Sweeper(Predicate<String> isStale) {
        this.isStale = isStale;
    }

    void sweep(Path root) throws IOException {
        sweep(root, "");
    }

    private boolean sweep(Path folder, String path) throws IOException {
        boolean isEmpty = true;
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                boolean goes = !NEVER.contains(name)
                        && (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) || sweep(entry, path + name + "/"))
                        && isStale.test(path + name);
                if (goes) {
                    Files.delete(entry);
                }
                isEmpty &= goes;
            }
        }
        return isEmpty;
    }
}
