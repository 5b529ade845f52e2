package dev.sheaf.plugin.doctor;

import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operating system, and its package manager if that is known. */
record Machine(String name, @Nullable Installer installer) {
    /** By the ids of {@code os-release}. */
    private static final Map<String, Installer> FAMILIES = Map.of(
            "debian", Installer.APT,
            "ubuntu", Installer.APT,
            "fedora", Installer.DNF,
            "rhel", Installer.DNF,
            "arch", Installer.PACMAN,
            "alpine", Installer.APK);

    static Machine of(FileSystem files) {
        String system = System.getProperty("os.name") + " " + System.getProperty("os.version");
        if (files.getSeparator().equals("\\")) {
            return new Machine(System.getProperty("os.name"), Installer.WINGET);
        }
        if (Files.isDirectory(files.getPath("/System/Library"))) {
            return new Machine(system, Installer.BREW);
        }
        Properties release = new Properties();
        try (Reader in = Files.newBufferedReader(files.getPath("/etc/os-release"))) {
            release.load(in);
        } catch (IOException unknown) {
            return new Machine(system, null);
        }
        String ids = release.getProperty("ID", "") + " " + release.getProperty("ID_LIKE", "");
        return new Machine(
                release.getProperty("PRETTY_NAME", system).replace("\"", ""),
                Stream.of(ids.split("[\\s\"']+"))
                        .map(FAMILIES::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    /** The way to install something here. On an unknown system, all ways. */
    List<String> waysToGet(Need need) {
        List<String> ways = new ArrayList<>();
        for (Installer each : Installer.values()) {
            if ((installer == null || installer == each) && need.packages().containsKey(each)) {
                ways.add(command(each) + " " + need.packages().get(each));
            }
        }
        if (ways.isEmpty() && !need.advice().isEmpty()) {
            ways.add(need.advice());
        }
        return ways;
    }

    private static String command(Installer installer) {
        return switch (installer) {
            case APT -> "sudo apt install";
            case DNF -> "sudo dnf install";
            case PACMAN -> "sudo pacman -S";
            case APK -> "apk add";
            case BREW -> "brew install";
            case WINGET -> "winget install --exact --id";
        };
    }
}
