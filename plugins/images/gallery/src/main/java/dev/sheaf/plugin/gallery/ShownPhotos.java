package dev.sheaf.plugin.gallery;

import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The photos that this build has shown, by the path of their large copy, which follows from the photo's pixels. */
final class ShownPhotos {
    private final Map<String, Copies> photos = new ConcurrentHashMap<>();

    @Inject
    ShownPhotos() {}

    Copies add(Copies copies) {
        photos.putIfAbsent(copies.photo().large().resource().path(), copies);
        return copies;
    }

    Optional<Copies> find(String path) {
        return Optional.ofNullable(photos.get(path));
    }
}
