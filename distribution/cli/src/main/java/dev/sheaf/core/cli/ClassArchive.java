package dev.sheaf.core.cli;

import dev.sheaf.api.cache.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Makes the class-data archive for {@code sheaf.cmd}, by the steps of {@code libexec/java.sh}. No command waits for it: for each class,
 * the JVM looks up the file of each jar, and on Windows that can take minutes.
 */
record ClassArchive(Installation installation, Path archive) {
    /** Starts a process that runs {@link #make}, unless one does. Its folder lies among the residents', so {@code stop} ends it. */
    void makeInBackground(Path residents) throws IOException {
        ResidentFolder folder = new ResidentFolder(residents.resolve(
                "classes-" + Integer.toUnsignedString(archive.toString().hashCode())));
        if (folder.claim(ResidentFolder.user(residents))) {
            Files.createDirectories(Objects.requireNonNull(archive.getParent()));
            List<String> flags = List.of("-Dsheaf.archive=" + archive, "-Dsheaf.training=" + folder.path());
            folder.note(installation.start(flags));
        }
    }

    /** A failure costs only speed: it leaves an empty file, so that the next run does not try again. */
    void make(Path scratch) throws IOException {
        Path made = scratch.resolve("new");
        Path log = Files.writeString(archive.resolveSibling("training.log"), "");
        if (!record(scratch.resolve("site"), made, log) || !Files.exists(made)) {
            made = Files.createFile(scratch.resolve("empty"));
        }
        Files.move(made, archive);
        Folders.delete(scratch);
    }

    private boolean record(Path scratch, Path made, Path log) throws IOException {
        List<String> build =
                new ArrayList<>(List.of("--no-resident", "--set", "resourceDir=" + scratch.resolve("resources")));
        build.addAll(
                List.of("-s", installation.home().resolve("libexec/training").toString()));
        build.addAll(List.of("-d", scratch.resolve("out").toString()));
        build.addAll(List.of("--cacheDir", scratch.resolve("cache").toString()));
        if (!installation.run(List.of(), build, log)) {
            return false;
        }
        // The build that is recorded finds a record of an earlier one and keeps one file, so it loads what both kinds
        // need.
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String path = scratch.relativize(file).toString();
                if (Stream.of("sitemap.xml", "builds", "outputs").noneMatch(path::contains)) {
                    Files.delete(file);
                }
            }
        }
        Path list = scratch.resolve("list");
        if (Runtime.version().feature() >= 25) {
            String configuration = "-XX:AOTConfiguration=" + list;
            return installation.run(List.of("-XX:AOTMode=record", configuration), build, log)
                    && installation.run(
                            List.of("-XX:AOTMode=create", configuration, "-XX:AOTCache=" + made), List.of(), log);
        }
        return installation.run(List.of("-XX:DumpLoadedClassList=" + list), build, log)
                && installation.run(
                        List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + made),
                        List.of(),
                        log);
    }
}
