package dev.sheaf.plugin.math;

import dev.sheaf.api.text.Body;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files in KaTeX's jar. */
final class KatexFiles {
    /** Must agree with the pom. The later releases on Maven Central are written with classes, which Rhino lacks. */
    static final String VERSION = "0.16.4";

    private KatexFiles() {}

    static Body body(String name) {
        return file("dist/" + name);
    }

    static Body licence() {
        return file("LICENSE");
    }

    private static Body file(String name) {
        return () -> Objects.requireNonNull(
                KatexFiles.class.getResourceAsStream("/META-INF/resources/webjars/katex/" + VERSION + "/" + name),
                name);
    }

    static String text(String name) {
        try {
            return new String(body(name).bytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
