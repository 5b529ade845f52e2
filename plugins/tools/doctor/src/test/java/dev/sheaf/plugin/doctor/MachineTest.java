package dev.sheaf.plugin.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.sheaf.api.plugin.Installer;
import dev.sheaf.api.plugin.Need;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MachineTest {
    private static final Need TOOL = Need.of("tool", "more")
            .from(Installer.APT, "tool2")
            .packaged("tool")
            .otherwise("unpack it");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID=debian                             | sudo apt install tool2
            ID=linuxmint;ID_LIKE="ubuntu debian"  | sudo apt install tool2
            ID="rocky";ID_LIKE="rhel centos"      | sudo dnf install tool
            ID=fedora                             | sudo dnf install tool
            ID=manjaro;ID_LIKE=arch               | sudo pacman -S tool
            ID=alpine                             | apk add tool
            """)
    void aLinuxIsKnownByItsFamily(String release, String command) throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.unix())) {
            Files.writeString(
                    Files.createDirectory(files.getPath("/etc")).resolve("os-release"), release.replace(';', '\n'));
            assertThat(Machine.of(files).waysToGet(TOOL)).containsExactly(command);
        }
    }

    @Test
    void anUnknownSystemIsShownEveryWay() throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.unix())) {
            assertThat(Machine.of(files).waysToGet(TOOL)).hasSize(5);
        }
    }

    @Test
    void macOsHasHomebrew() throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.osX())) {
            Files.createDirectories(files.getPath("/System/Library"));
            assertThat(Machine.of(files).waysToGet(TOOL)).containsExactly("brew install tool");
        }
    }

    @Test
    void windowsHasWingetOrElseTheAdvice() throws IOException {
        try (FileSystem files = Jimfs.newFileSystem(Configuration.windows())) {
            assertThat(Machine.of(files).waysToGet(TOOL)).containsExactly("unpack it");
            assertThat(Machine.of(files).waysToGet(TOOL.from(Installer.WINGET, "Maker.Tool")))
                    .containsExactly("winget install --exact --id Maker.Tool");
        }
    }
}
