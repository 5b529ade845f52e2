package dev.sheaf.plugin.srcset;

import dev.sheaf.api.text.UrlPaths;
import java.util.Locale;

/**
 * A link as an author wrote it.
 *
 * @param ending the query and the fragment, with their marks
 */
record Link(String path, String ending) {
    static Link of(String written) {
        String path = written.split("[?#]", 2)[0];
        return new Link(path, written.substring(path.length()));
    }

    /** The link, unless following it would run a script. */
    static String harmless(String written) {
        String bare = written.replaceAll("[\\x00-\\x20]", "").toLowerCase(Locale.ROOT);
        boolean isScript = bare.startsWith("javascript:")
                || bare.startsWith("vbscript:")
                || bare.startsWith("data:") && !bare.startsWith("data:image/");
        return isScript ? "" : written;
    }

    boolean isLocal() {
        return !path.isEmpty() && !UrlPaths.isAbsoluteUrl(path);
    }
}
