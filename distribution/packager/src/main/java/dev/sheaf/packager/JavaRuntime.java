package dev.sheaf.packager;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Links a Java runtime for Sheaf out of the JDK that runs this class. */
final class JavaRuntime {
    /**
     * All of Java SE, since an outside plugin may use any of it, and what Sheaf and its libraries need of the JDK's own modules. Some
     * exist only on one system or in some releases.
     */
    private static final List<String> MODULES = List.of(
            "java.se",
            "jdk.charsets",
            "jdk.compiler",
            "jdk.crypto.ec",
            "jdk.crypto.mscapi",
            "jdk.dynalink",
            "jdk.httpserver",
            "jdk.jdwp.agent",
            "jdk.localedata",
            "jdk.management",
            "jdk.net",
            "jdk.security.auth",
            "jdk.security.jgss",
            "jdk.unsupported",
            "jdk.xml.dom",
            "jdk.zipfs");

    private JavaRuntime() {}

    /** The folder must not exist yet. */
    static void link(Path folder) throws IOException {
        String modules = MODULES.stream()
                .filter(name -> ModuleFinder.ofSystem().find(name).isPresent())
                .collect(Collectors.joining(","));
        // The classes stay unpacked, which loads faster, and lets the archive around them pack them better.
        run(
                Path.of(System.getProperty("java.home"), "bin", "jlink").toString(),
                "--add-modules=" + modules,
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                folder.toString());
        // Its 10 MB serve only the compiler's --release, and templates are compiled for the Java that runs them.
        Files.deleteIfExists(folder.resolve("lib/ct.sym"));
        // The base class-data archive. The option of jlink for it came after Java 17, and makes several.
        run(folder.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable");
    }

    private static void run(String... command) throws IOException {
        try {
            int code = new ProcessBuilder(command).inheritIO().start().waitFor();
            if (code != 0) {
                throw new IOException(command[0] + " ended with code " + code + ", for the reason above."
                        + " The runtime needs a whole JDK: one with jmods, or one that can link from its own image.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(command[0]);
        }
    }
}
