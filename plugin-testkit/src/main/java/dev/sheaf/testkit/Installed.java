package dev.sheaf.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.condition.OS;

/** The programs that a test needs on the {@code PATH}. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public final class Installed {
    private Installed() {}

    /** Skips the test if one is missing. With the variable {@code CI} set it goes on, and so fails. */
    public static void assume(String... programs) {
        boolean isDemanded = System.getenv("CI") != null;
        for (String program : programs) {
            assumeTrue(isDemanded || isOnPath(program), program + " is not installed");
        }
    }

    private static boolean isOnPath(String program) {
        String name = OS.WINDOWS.isCurrentOs() ? program + ".exe" : program;
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(System.getProperty("path.separator")))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder.replace("\"", ""), name)));
    }
}
