package dev.sheaf.plugin.gallery.album;

import dev.sheaf.api.bundle.Bundle;
import dev.sheaf.api.bundle.BundleClassifier;
import dev.sheaf.api.bundle.ContentFolder;
import dev.sheaf.api.model.BundleType;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.plugin.gallery.settings.SettingsFiles;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Makes a page of a folder with {@code album.yml} and {@code photos}. If it also has an index file, that stays the page. */
final class AlbumClassifier implements BundleClassifier {
    private final SettingsFiles settings;
    private final Map<String, Album> albums = new ConcurrentHashMap<>();

    @Inject
    AlbumClassifier(SettingsFiles settings) {
        this.settings = settings;
    }

    Optional<Album> at(String folder) {
        return Optional.ofNullable(albums.get(folder));
    }

    @Override
    public Optional<List<Bundle>> classify(ContentFolder folder) {
        String name = settings.albumFile(folder.path());
        Optional<SourceFile> file =
                folder.files().stream().filter(each -> each.name().equals(name)).findFirst();
        if (file.isEmpty() || folder.path().isEmpty()) {
            return Optional.empty();
        }
        List<SourceFile> files = new ArrayList<>(folder.filesAtAnyDepth());
        Album album = Album.of(file.get(), settings.photoFolder(folder.path()), files);
        if (album.photos().isEmpty() && files.stream().anyMatch(folder::isContent)) {
            return Optional.empty();
        }
        albums.put(folder.path(), album);
        if (folder.files().stream()
                .anyMatch(each -> folder.isContent(each) && folder.stem(each).matches("(?i)_?index"))) {
            return Optional.empty();
        }
        // An album publishes only what is linked, so owning the settings file keeps that out of the output.
        settings.inContent(folder.path()).ifPresent(files::add);
        return Optional.of(List.of(new Bundle(BundleType.LEAF, folder.path(), List.of(file.get()), files)));
    }
}
