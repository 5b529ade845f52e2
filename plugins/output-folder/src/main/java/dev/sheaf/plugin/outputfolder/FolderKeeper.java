package dev.sheaf.plugin.outputfolder;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.output.OutputKeeper;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the folder's {@link Journal} for the length of a build, and then deletes what does not belong. */
final class FolderKeeper implements OutputKeeper {
    private final Config config;
    private final Progress progress;
    private final Path root;

    /** The files that killed builds set out to write, and the folders that hold them. */
    private final Set<String> strays = new HashSet<>();

    private volatile @Nullable Journal journal;

    @Inject
    FolderKeeper(Config config, Progress progress) {
        this.config = config;
        this.progress = progress;
        this.root = config.outputFolder();
    }

    @Override
    public void open() {
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            Journal opened = Journal.open(
                    root,
                    !config.settings().bool("noBuildLock", false),
                    () -> progress.say("Waiting for another build that writes to " + root));
            journal = opened;
            for (String file : opened.readEarlier()) {
                for (String path = UrlPaths.join(file); !path.isEmpty(); path = UrlPaths.parent(path)) {
                    strays.add(path);
                }
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(root.toString()), "write to the output folder", e);
        }
    }

    @Override
    public void writing(String draft, String file) {
        Journal open = journal;
        try {
            // A command may write a file without a build.
            if (open != null) {
                open.add(draft, file);
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(root.toString()), "write to the output folder", e);
        }
    }

    @Override
    public void close(Set<String> files, boolean isWhole) {
        boolean cleans = config.settings().bool("cleanDestinationDir", false);
        try (Journal open = Objects.requireNonNull(journal)) {
            journal = null;
            if (isWhole && (cleans || !strays.isEmpty())) {
                new Sweeper(path -> !files.contains(path) && (cleans || strays.contains(path))).sweep(root);
            }
            // After an error it is not known which strays belong to the site, so their list stays for the next build.
            if (isWhole || strays.isEmpty()) {
                open.delete();
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(root.toString()), "clean this folder", e);
        }
    }
}
