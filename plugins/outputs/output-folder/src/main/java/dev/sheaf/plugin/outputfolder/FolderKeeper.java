package dev.sheaf.plugin.outputfolder;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.OutputKeeper;
import dev.sheaf.api.output.RenderFilter;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the folder's {@link Journal} for the length of a build, and then deletes what does not belong. */
final class FolderKeeper implements OutputKeeper {
    private final Path root;
    private final Params settings;
    private final boolean isPartial;
    private final OwnFiles own;
    private final Output output;
    private final Progress progress;
    private final Problems problems;
    /** The files that killed builds set out to write. */
    private Set<String> strays = Set.of();

    private volatile @Nullable Journal journal;

    @Inject
    FolderKeeper(
            Config config,
            OwnFiles own,
            Output output,
            Progress progress,
            Problems problems,
            Optional<RenderFilter> filter) {
        isPartial = filter.filter(RenderFilter::isPartial).isPresent();
        this.root = config.outputFolder();
        this.settings = config.settings();
        this.own = own;
        this.output = output;
        this.progress = progress;
        this.problems = problems;
    }

    @Override
    public void open() {
        try {
            if (!Files.isDirectory(root)) {
                Files.createDirectories(root);
            }
            Journal opened = Journal.open(
                    root,
                    !settings.bool("noBuildLock", false),
                    () -> progress.say("Waiting for another build that writes to " + root));
            journal = opened;
            strays = opened.readEarlier().stream().map(UrlPaths::join).collect(Collectors.toSet());
            own.open(Sweeper.names(root).isEmpty());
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
                own.writing(file);
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(root.toString()), "write to the output folder", e);
        }
    }

    @Override
    public void wrote(String file, long checksum) {
        own.wrote(file, checksum);
    }

    private boolean cleans() {
        return settings.bool("cleanDestinationDir", false);
    }

    private boolean mayDelete(String file) {
        return cleans() || strays.contains(file) || own.isOwn(file);
    }

    @Override
    public synchronized void makeRoom(String path) {
        Sweeper sweeper = new Sweeper(root, new Spellings(root, output.files()));
        try {
            List<String> entries = sweeper.entries(path);
            for (String entry : entries) {
                if (sweeper.isSpare(entry) && !mayDelete(entry)) {
                    throw new SiteException(
                            Location.of(root.resolve(entry).toString()),
                            "this file is in the way of " + path + ", and is not as Sheaf wrote it",
                            "move or delete it, or build with --cleanDestinationDir");
                }
            }
            // The folders above stay, since other threads are writing to them.
            for (String entry : entries) {
                sweeper.deleteOnly(entry);
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(root.resolve(path).toString()), "delete this", e);
        }
    }

    @Override
    public void close(Set<String> files, boolean isWhole) {
        try (Journal open = Objects.requireNonNull(journal)) {
            journal = null;
            if (isWhole) {
                own.save(files, sweep(files));
            } else if (isPartial) {
                own.saveInterim();
            } else {
                own.saveAll();
            }
            // After an error it is not known which strays belong to the site, so their list stays for the next build.
            if (isWhole || strays.isEmpty()) {
                open.delete();
            }
        } catch (IOException e) {
            throw SiteException.io(Location.of(root.toString()), "clean this folder", e);
        }
    }

    /** Deletes the old files, and returns those of Sheaf's that must stay. */
    private List<String> sweep(Set<String> files) throws IOException {
        Spellings live = new Spellings(root, files);
        Sweeper sweeper = new Sweeper(root, live);
        List<String> old = Stream.of(
                        own.listed().keySet(),
                        strays,
                        cleans() || own.areUnknown() ? sweeper.entries("") : List.<String>of())
                .flatMap(Collection::stream)
                .filter(file -> !files.contains(file))
                .distinct()
                .sorted()
                .toList();
        List<String> staying = new ArrayList<>();
        for (String file : old) {
            if (mayDelete(file) && sweeper.delete(file)) {
                progress.count("old files deleted", 1);
            } else if (sweeper.isSpare(file)) {
                staying.add(file);
            } else {
                live.correct(file);
            }
        }
        report(staying);
        // A disk of a Mac that tells case apart still takes both forms of an accent for one.
        if (Files.exists(root.resolve(Journal.NAME.toUpperCase(Locale.ROOT)))
                || files.stream().anyMatch(file -> !UrlPaths.composed(file).equals(file))) {
            reportClashes(live);
        }
        return own.areUnknown() ? List.of() : staying;
    }

    private void reportClashes(Spellings live) throws IOException {
        for (List<String> paths : live.clashes()) {
            problems.warn(
                    Location.NOWHERE,
                    String.join(" and ", paths)
                            + " are one file in this output folder, whose names ignore case, so only one is published",
                    "rename one of them");
        }
        for (List<String> paths : live.folderClashes()) {
            live.settle(paths.get(0));
            problems.warn(
                    Location.NOWHERE,
                    String.join("/ and ", paths)
                            + "/ are one folder in this output folder, whose names ignore case, so a web server"
                            + " that tells case apart will find only " + paths.get(0) + "/",
                    "rename the folder or change the page's URL, so that they differ in more than case; or publish from a build on Linux");
        }
    }

    private void report(List<String> staying) {
        if (staying.isEmpty()) {
            return;
        }
        String which = staying.get(0) + (staying.size() > 1 ? " and " + (staying.size() - 1) + " more" : "");
        if (own.areUnknown()) {
            progress.say("The output folder keeps files that this build did not write: " + which
                    + ". --cleanDestinationDir deletes them.");
        } else {
            problems.warn(
                    Location.of(root.toString()),
                    "files that the site no longer has stay published, since they were changed after Sheaf wrote them: "
                            + which,
                    "delete them, or build with --cleanDestinationDir; to keep one, move it to static/");
        }
    }
}
