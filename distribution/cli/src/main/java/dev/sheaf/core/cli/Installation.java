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
    ProcessHandle startResident(Path folder) throws IOException {
        Files.write(folder.resolve("files"), ownFiles());
        return start(List.of("@" + home.resolve("libexec/resident.options"), "-Dsheaf.resident=" + folder));
    }

    /** Starts a Sheaf that outlives this one. On Windows it gets a console of its own, so Ctrl-C passes it by. */
    ProcessHandle start(List<String> flags) throws IOException {
        return start(flags, List.of(), Redirect.DISCARD).toHandle();
    }

    /** Runs another Sheaf to its end, and says whether it succeeded. */
    boolean run(List<String> flags, List<String> words, Path log) throws IOException {
        return start(flags, words, Redirect.appendTo(log.toFile()))
                        .onExit()
                        .join()
                        .exitValue()
                == 0;
    }

    /** It has the flags of this JVM, but for the task of making an archive, and then those given. */
    private Process start(List<String> flags, List<String> words, Redirect output) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(java.resolve("bin/java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.removeIf(flag -> flag.startsWith("-Dsheaf.archive=") || flag.startsWith("-Dsheaf.training="));
        command.addAll(flags);
        command.addAll(
                List.of("-cp", home.resolve("lib") + home.getFileSystem().getSeparator() + "*", Main.class.getName()));
        command.addAll(words);
        // Windows cannot delete a folder in which a process works.
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.getRoot().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output);
        // Their flags are among those above.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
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
