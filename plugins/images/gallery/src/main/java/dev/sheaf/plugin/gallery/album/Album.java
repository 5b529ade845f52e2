package dev.sheaf.plugin.gallery.album;

import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.gallery.settings.PhotoFiles;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A content folder with an album file.
 *
 * @param photoFolder the name of its folder of photos, with a slash at the end; empty if they lie beside the album file
 * @param photos by their path below that folder
 */
record Album(SourceFile file, String photoFolder, SortedMap<String, SourceFile> photos) {
    static Album of(SourceFile file, String photoFolder, List<SourceFile> candidates) {
        String prefix = UrlPaths.parent(file.path()) + "/" + photoFolder;
        SortedMap<String, SourceFile> photos = new TreeMap<>();
        candidates.stream()
                .filter(each -> startsWith(each.path(), prefix) && PhotoFiles.isPhoto(each.path()))
                .filter(each -> !photoFolder.isEmpty() || each.path().indexOf('/', prefix.length()) < 0)
                .forEach(each -> photos.put(key(each.path().substring(prefix.length())), each));
        return new Album(file, photoFolder, photos);
    }

    /** A file name in the one Unicode form in which names are compared. */
    static String key(String name) {
        return UrlPaths.composed(name);
    }

    /** Whether a path begins with a folder's, in any letter case. */
    static boolean startsWith(String path, String folder) {
        return path.regionMatches(true, 0, folder, 0, folder.length());
    }

    String folder() {
        return UrlPaths.parent(file.path());
    }
}
