package dev.sheaf.plugin.mounts;

import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the files of one mount in order of name. It asks for an entry's attributes once, and resolves only links. */
final class Walk {
    /** How many entries of a large folder a worker takes at a time. */
    private static final int SHARE = 32;

    private final Mount mount;
    private final Boundary boundary;
    private final Ignored ignored;
    private final Problems problems;
    private final String shownAs;
    private final List<SourceFile> found = new ArrayList<>();
    private final Set<Path> openFolders = new HashSet<>();

    /** Present until a folder's entries have been shared out among the workers. */
    private final @Nullable Workers workers;

    Walk(Mount mount, Boundary boundary, Ignored ignored, Problems problems, Workers workers) {
        this.workers = workers;
        this.mount = mount;
        this.boundary = boundary;
        this.ignored = ignored;
        this.problems = problems;
        String source = mount.source().replaceFirst("^\\.(/+|$)", "").replaceFirst("/+$", "");
        this.shownAs =
                source.startsWith("/") ? source : join(mount.module().shownAs().replaceFirst("/$", ""), source);
    }

    /** A walk of some entries of the folder that {@code outer} is in. */
    private Walk(Walk outer) {
        mount = outer.mount;
        boundary = outer.boundary;
        ignored = outer.ignored;
        problems = outer.problems;
        shownAs = outer.shownAs;
        workers = null;
        openFolders.addAll(outer.openFolders);
    }

    /** The files at or below {@code source}, which exists. */
    List<SourceFile> from(Path source) {
        Path real = Boundary.real(source);
        if (!boundary.holds(real)) {
            problems.error(
                    mount.at().isKnown() ? mount.at() : Location.of(shownAs),
                    "\"" + mount.source() + "\" of " + mount.module() + " leads outside the site and its modules",
                    "to use an outside folder, give its own path as the source of a mount in the site's config");
        } else if (Files.isDirectory(real)) {
            folder(source, real, "");
        } else {
            String name = String.valueOf(source.getFileName());
            if (mount.rules().accepts(name) && !ignored.covers("", source)) {
                add(mount.target().isEmpty() ? name : mount.target(), source, shownAs);
            }
        }
        return found;
    }

    private void folder(Path folder, Path real, String relative) {
        if (!openFolders.add(real)) {
            problems.warn(
                    place(relative), "this link leads to a folder that holds it, and is skipped", "remove the link");
            return;
        }
        Map<String, Path> entries = new TreeMap<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entry -> entries.put(String.valueOf(entry.getFileName()), entry));
        } catch (IOException e) {
            problems.report(
                    SiteException.io(place(relative), "list this folder", e).problem());
        } catch (DirectoryIteratorException e) {
            problems.report(SiteException.io(place(relative), "list this folder", Objects.requireNonNull(e.getCause()))
                    .problem());
        }
        List<Map.Entry<String, Path>> all = List.copyOf(entries.entrySet());
        if (workers == null || all.size() < SHARE * 2) {
            entries(all, real, relative);
        } else {
            List<Walk> walks = Stream.generate(() -> new Walk(this))
                    .limit((all.size() - 1) / SHARE + 1)
                    .toList();
            workers.forEach(IntStream.range(0, walks.size()).boxed().toList(), i -> walks.get(i)
                    .entries(all.subList(i * SHARE, Math.min(i * SHARE + SHARE, all.size())), real, relative));
            walks.forEach(walk -> found.addAll(walk.found));
        }
        openFolders.remove(real);
    }

    private void entries(List<Map.Entry<String, Path>> entries, Path realFolder, String relative) {
        for (Map.Entry<String, Path> entry : entries) {
            if (!ignored.covers(entry.getKey(), entry.getValue())) {
                entry(entry.getValue(), realFolder, join(relative, entry.getKey()));
            }
        }
    }

    private void entry(Path entry, Path realParent, String relative) {
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            if (attributes.isSymbolicLink()) {
                link(entry, relative);
            } else if (attributes.isDirectory()) {
                if (mount.rules().enters(relative)) {
                    folder(entry, realParent.resolve(entry.getFileName()), relative);
                }
            } else if (attributes.isRegularFile()) {
                file(entry, relative);
            }
        } catch (IOException e) {
            problems.report(
                    SiteException.io(place(relative), "read this file", e).problem());
        }
    }

    private void link(Path link, String relative) throws IOException {
        boolean isFolder = Files.isDirectory(link);
        if (isFolder ? !mount.rules().enters(relative) : !mount.rules().accepts(relative)) {
            return;
        }
        if (!isFolder && !Files.isRegularFile(link)) {
            problems.warn(place(relative), "this link leads to no file, and is skipped", "mend or remove the link");
            return;
        }
        Path real = link.toRealPath();
        if (!boundary.holds(real)) {
            problems.warn(
                    place(relative),
                    "this link leads outside the site and its modules, and is skipped",
                    "mount what it leads to in the site's config, under [[module.mounts]]");
        } else if (isFolder) {
            folder(link, real, relative);
        } else {
            file(link, relative);
        }
    }

    private void file(Path file, String relative) {
        if (mount.rules().accepts(relative)) {
            add(join(mount.target(), relative), file, join(shownAs, relative));
        }
    }

    private void add(String path, Path file, String name) {
        for (String language : mount.languages()) {
            found.add(new SourceFile(path, file, name, mount.module(), language));
        }
    }

    private Location place(String relative) {
        return Location.of(join(shownAs, relative));
    }

    private static String join(String folder, String name) {
        return folder.isEmpty() ? name : name.isEmpty() ? folder : folder + "/" + name;
    }
}
