package dev.sheaf.core.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            plugins/site/menus/src/main/java/A.java, true
            plugins/site/menus/pom.xml,              true
            distribution/home/bin/sheaf.cmd,         true
            plugins/site/menus/src/test/java/A.java, false
            plugins/site/menus/target/pom.xml,       false
            plugins/site/menus/README.md,            false
            """)
    void onlyWhatSheafIsMadeFromCounts(String edited, boolean counts) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.windows())) {
            Path root = files.getPath("C:\\sheaf");
            for (String part : Checkout.PARTS) {
                Files.createDirectories(root.resolve(part));
            }
            Path file = root.resolve(edited);
            Files.createDirectories(file.getParent());
            Files.createFile(file);
            Instant built = Instant.now().plusSeconds(60);
            assertThat(Checkout.hasChangedSince(root, FileTime.from(built))).isFalse();
            Files.setLastModifiedTime(file, FileTime.from(built.plusSeconds(1)));
            assertThat(Checkout.hasChangedSince(root, FileTime.from(built))).isEqualTo(counts);
        }
    }
}
