package dev.sheaf.api.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "names are no bytes there")
class FileNamesTest {
    private static final String NAME = "caf\u00e9 50% #1?.txt";

    @TempDir
    Path folder;

    /** The text of a path would hide the difference on macOS, so its URI is compared. */
    @Test
    void aComposedNameReachesTheDiskComposed() throws IOException {
        Files.createFile(FileNames.exactly(folder, NAME));

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.map(file -> file.toUri().getRawPath()))
                    .singleElement()
                    .asString()
                    .endsWith("/caf%C3%A9%2050%25%20%231%3F.txt");
        }
    }

    @Test
    void theWayThatMacOsNeedsKeepsEveryCharacter() {
        assertThat(FileNames.fromBytes(folder, "a/" + NAME).toUri().getRawPath())
                .endsWith("/a/caf%C3%A9%2050%25%20%231%3F.txt");
    }
}
