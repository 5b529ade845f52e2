package dev.sheaf.packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Run by the distribution's build, with all bundled jars on its class path. */
public final class Packager {
    private Packager() {}

    /**
     * The arguments are the checkout, the build folder, the local Maven repository, the version, the files' time, and whether
     * to make the archive with a runtime too.
     */
    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]).normalize();
        Path target = Path.of(arguments[1]);
        Archives archives = new Archives("sheaf-" + arguments[3], Instant.parse(arguments[4]));
        for (Path jar : list(target.resolve("sheaf/lib"))) {
            Trimming.trim(jar);
        }
        archives.addFolder("", checkout.resolve("distribution/home"));
        archives.addFolder("", target.resolve("sheaf"));
        addManual(archives, checkout);

        Map<String, Path> resolved = new HashMap<>();
        for (String entry : System.getProperty("java.class.path").split(System.getProperty("path.separator"))) {
            resolved.put(String.valueOf(Path.of(entry).getFileName()), Path.of(entry));
        }
        Licences licences = new Licences(new Poms(Path.of(arguments[2])), archives);
        CRC32 id = new CRC32();
        for (Path jar : list(target.resolve("sheaf/lib"))) {
            String name = String.valueOf(jar.getFileName());
            licences.add(Objects.requireNonNull(resolved.get(name), name + " is not on the class path"), jar);
            id.update(Files.readAllBytes(jar));
        }
        licences.finish();
        // The files' times are fixed, so the launcher needs another way to tell two builds apart.
        archives.add("libexec/build-id", (id.getValue() + "\n").getBytes(UTF_8));
        archives.write(target);
        if (Boolean.parseBoolean(arguments[5])) {
            RuntimeArchive.write(archives, list(target.resolve("sheaf/lib")), target);
        }
    }

    private static void addManual(Archives archives, Path checkout) throws IOException {
        archives.addFolder("docs/", checkout.resolve("docs"));
        for (String name : List.of("README.md", "LICENSE")) {
            archives.add(name, Files.readAllBytes(checkout.resolve(name)));
        }
        for (String group : List.of("plugins", "themes")) {
            try (Stream<Path> pages =
                    Files.find(checkout.resolve(group), 3, (file, facts) -> file.endsWith("README.md"))) {
                for (Path page : pages.sorted().toList()) {
                    archives.add(checkout.relativize(page).toString().replace('\\', '/'), Files.readAllBytes(page));
                }
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }
}
