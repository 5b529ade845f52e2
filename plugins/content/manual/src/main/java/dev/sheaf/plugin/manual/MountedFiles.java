package dev.sheaf.plugin.manual;

import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the mounted file that a path names, as seen from another file. Nothing that is not mounted can be reached. */
final class MountedFiles {
    private final Sources sources;
    private final Supplier<Map<String, SourceFile>> onDisk;

    @Inject
    MountedFiles(Sources sources, Workers workers) {
        this.sources = sources;
        onDisk = workers.once(
                () -> "the files of the manual", () -> Stream.of(Component.CONTENT, Component.ASSETS, Component.STATIC)
                        .flatMap(component -> sources.all(component).stream())
                        .collect(Collectors.toMap(SourceFile::diskPath, file -> file, (first, second) -> first)));
    }

    /** Looks on the disk, as an editor would, and then in the mounted tree. A leading slash is the top of {@code content}. */
    Optional<SourceFile> find(SourceFile from, String written) {
        String path = UrlPaths.composed(written.replace('\\', '/'));
        if (path.startsWith("/")) {
            return sources.find(Component.CONTENT, UrlPaths.join(path));
        }
        return Optional.ofNullable(onDisk.get().get(UrlPaths.join(UrlPaths.parent(from.diskPath()), path)))
                .or(() -> leadsOutside(from, path)
                        ? Optional.empty()
                        : sources.find(Component.CONTENT, UrlPaths.join(UrlPaths.parent(from.path()), path)));
    }

    /** Whether a path climbs out of the folder that is mounted, whose names below it are the same on the disk and in the tree. */
    static boolean leadsOutside(SourceFile from, String path) {
        String folder = UrlPaths.parent(from.diskPath());
        String below = ".";
        for (String mounted = UrlPaths.parent(from.path());
                !mounted.isEmpty() && UrlPaths.name(mounted).equals(UrlPaths.name(folder));
                mounted = UrlPaths.parent(mounted)) {
            below += "/folder";
            folder = UrlPaths.parent(folder);
        }
        return path.startsWith("/") || (UrlPaths.clean(below + "/" + path.replace('\\', '/')) + "/").startsWith("../");
    }
}
