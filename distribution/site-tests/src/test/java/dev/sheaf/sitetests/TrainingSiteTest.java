package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.SheafCommand;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launchers only log a fault of this site, and every build would then start slowly. */
class TrainingSiteTest {
    @Test
    void itBuildsWithoutAWarning(@TempDir Path scratch) {
        String printed = SheafCommand.run(
                0,
                Path.of("../home/libexec/training").toAbsolutePath().normalize(),
                Map.of("XDG_CACHE_HOME", scratch.resolve("cache").toString()),
                "-d",
                scratch.resolve("out").toString(),
                "--set",
                "resourceDir=" + scratch.resolve("resources"));
        assertThat(printed).doesNotContain("warning");
        assertThat(scratch.resolve("out/notes/index.html")).content().contains("/css/site.min.", "/js/main.");
    }
}
