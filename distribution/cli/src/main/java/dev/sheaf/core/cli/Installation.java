package dev.sheaf.core.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Sheaf and the Java that are running. {@code home} holds {@code lib} and {@code libexec}. */
record Installation(Path home, Path java) {
    /** Starts a resident process with the flags of this JVM. On Windows it gets a console of its own, so Ctrl-C passes it by. */
    ProcessHandle startResident(Path folder) throws IOException {
        Files.write(folder.resolve("files"), ownFiles());
        List<String> command = new ArrayList<>();
        command.add(java.resolve("bin/java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "@" + home.resolve("libexec/resident.options"),
                "-Dsheaf.resident=" + folder,
                "-cp",
                home.resolve("lib") + home.getFileSystem().getSeparator() + "*",
                Main.class.getName()));
        // Windows cannot delete a folder in which a process works, or a file that it prints to.
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.getRoot().toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD);
        // Their flags are among those above.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        return process.toHandle();
    }

    private List<String> ownFiles() throws IOException {
        try (Stream<Path> jars = Files.walk(home.resolve("lib"), 1);
                Stream<Path> options = Files.list(home.resolve("libexec"))) {
            return Stream.concat(Stream.concat(jars, options), Stream.of(java.resolve("release")))
                    .map(Path::toString)
                    .toList();
        }
    }
}
