package dev.sheaf.plugin.photomap;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Query;
import dev.sheaf.api.trace.Trace;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The paths of a page's GPX files: those in its folder, and in folders within that hold only such files. */
final class TrackFiles implements Query<Page, List<String>> {
    private final Supplier<Map<String, List<String>>> byFolder;

    @Inject
    TrackFiles(Sources sources, Workers workers) {
        byFolder = workers.once(
                () -> "the GPX files", () -> Trace.unrecorded(() -> index(sources.list(Component.CONTENT))));
    }

    static boolean isTrack(SourceFile file) {
        return file.extension().equals("gpx");
    }

    /** A folder with other files may be a draft or a hidden album, so its tracks never count for the folder above. */
    private static Map<String, List<String>> index(List<SourceFile> files) {
        Set<String> withOtherFiles = new HashSet<>(Set.of(""));
        for (SourceFile file : files) {
            String folder = UrlPaths.parent(file.path());
            while (!isTrack(file) && withOtherFiles.add(folder)) {
                folder = UrlPaths.parent(folder);
            }
        }
        Map<String, List<String>> tracks = new HashMap<>();
        files.stream().filter(TrackFiles::isTrack).forEach(file -> {
            String folder = UrlPaths.parent(file.path());
            while (!withOtherFiles.contains(folder)) {
                folder = UrlPaths.parent(folder);
            }
            tracks.computeIfAbsent(UrlPaths.logical(folder), key -> new ArrayList<>())
                    .add(file.path());
        });
        return tracks;
    }

    @Override
    public String name() {
        return "tracks";
    }

    @Override
    public List<String> answer(Page page, String argument) {
        return byFolder.get().getOrDefault(page.path(), List.of());
    }
}
