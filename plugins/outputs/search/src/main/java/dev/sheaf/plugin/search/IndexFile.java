package dev.sheaf.plugin.search;

import dev.sheaf.api.cache.Digests;

/** A file of the index. Its name follows from its content, so a browser never mixes the files of two builds. */
record IndexFile(String kind, String digest, String json) {
    /** In base 36. The table of contents lists most files, so each character costs. */
    static final int DIGEST_LENGTH = 9;

    IndexFile(String kind, String json) {
        this(kind, digest(json), json);
    }

    static String digest(String text) {
        String digits = Long.toString(Long.parseLong(Digests.of(text), 0, 15, 16) | 1L << 60, 36);
        return digits.substring(digits.length() - DIGEST_LENGTH);
    }

    String name() {
        return kind + "-" + digest + ".json";
    }
}
