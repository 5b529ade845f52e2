package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.BookFiles;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Hands the site's own files to the typesetter. Nothing else is ever read. */
final class SiteFiles {
    private final BookFiles files;

    @Inject
    SiteFiles(BookFiles files) {
        this.files = files;
    }

    /** A file of {@code assets} or {@code static}. */
    Optional<Resource> global(String path) {
        return files.global(path);
    }

    Optional<Resource> find(Page page, String link) {
        return files.find(page, link);
    }

    /** Adds a file to those that the typesetter may read, and returns its address there. */
    static String attach(Resource file, Map<String, Body> files) {
        return attach(Digests.of(bytes(file)), UrlPaths.extension(file.path()), file.body(), files);
    }

    static String attach(String digest, String extension, Body body, Map<String, Body> files) {
        String address = "sheaf:/" + digest + "." + extension;
        files.put(address, body);
        return address;
    }

    static byte[] bytes(Resource file) {
        try {
            return file.body().bytes();
        } catch (IOException e) {
            throw SiteException.io(file.location(), "read this file", e);
        }
    }
}
