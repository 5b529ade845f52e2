package dev.sheaf.plugin.pdf.compose;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.util.Map;

/** Hands the site's own files to the typesetter. Nothing else is ever read. */
final class SiteFiles {
    private SiteFiles() {}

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
