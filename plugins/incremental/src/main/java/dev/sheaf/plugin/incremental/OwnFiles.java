package dev.sheaf.plugin.incremental;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.trace.Stamps;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files in the output folder that Sheaf wrote. One that somebody has changed since is no longer Sheaf's to delete. */
final class OwnFiles {
    private final Path root;
    private final Workers workers;
    private final Progress progress;

    @Inject
    OwnFiles(Config config, Workers workers, Progress progress) {
        this.root = config.outputFolder();
        this.workers = workers;
        this.progress = progress;
    }

    /** Empty if the file is missing. */
    String stamp(String file) {
        return Stamps.ofOutput(root.resolve(file));
    }

    Map<String, String> stamp(Collection<String> files) {
        Map<String, String> stamps = new ConcurrentHashMap<>();
        workers.forEach(List.copyOf(files), file -> {
            String stamp = stamp(file);
            if (!stamp.isEmpty()) {
                stamps.put(file, stamp);
            }
        });
        return stamps;
    }

    /** Deletes the files that still have these stamps, and the folders that this empties. */
    void delete(Map<String, String> stamps) {
        for (String file : intact(stamps)) {
            try {
                for (Path path = root.resolve(file);
                        path != null && !path.equals(root) && isEmptyOrFile(path);
                        path = path.getParent()) {
                    Files.delete(path);
                }
                progress.count("old files deleted", 1);
            } catch (IOException e) {
                throw SiteException.io(Location.of(root.resolve(file).toString()), "delete this old file", e);
            }
        }
    }

    private Set<String> intact(Map<String, String> stamps) {
        Set<String> intact = ConcurrentHashMap.newKeySet();
        workers.forEach(List.copyOf(stamps.entrySet()), file -> {
            if (stamp(file.getKey()).equals(file.getValue())) {
                intact.add(file.getKey());
            }
        });
        return intact;
    }

    private static boolean isEmptyOrFile(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return true;
        }
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
            return !entries.iterator().hasNext() && !Files.isSymbolicLink(path);
        }
    }
}
