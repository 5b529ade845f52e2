package dev.sheaf.plugin.esbuild;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** The programs for other systems cannot run here, so their files are read. */
class EsbuildBinaryTest {
    private static final int ELF_X64 = 62;
    private static final int ELF_ARM64 = 183;
    private static final int SEGMENT_TO_LOAD = 1;
    private static final int SEGMENT_THAT_NAMES_A_LOADER = 3;

    @Test
    void macOsAndWindowsHaveTheSameVersion() throws IOException {
        for (String processor : new String[] {"x86_64", "aarch64"}) {
            assertThat(hasVersion(program("Mac OS X", processor))).isTrue();
            assertThat(hasVersion(program("Windows 11", processor))).isTrue();
        }
    }

    @Test
    void theProgramForLinuxX64NeedsNoCLibrary() throws IOException {
        assertStatic(program("Linux", "amd64"), ELF_X64);
    }

    @Test
    @EnabledIfSystemProperty(
            named = "sheaf.holdsLinuxArm64",
            matches = "true",
            disabledReason = "needs the Maven profile linux-arm64")
    void theProgramForLinuxArm64NeedsNoCLibrary() throws IOException {
        assertStatic(program("Linux", "aarch64"), ELF_ARM64);
    }

    private static void assertStatic(byte[] program, int machine) {
        assertThat(hasVersion(program)).isTrue();
        ByteBuffer elf = ByteBuffer.wrap(program).order(ByteOrder.LITTLE_ENDIAN);
        assertThat((int) elf.getShort(18)).isEqualTo(machine);
        int table = (int) elf.getLong(32);
        int entrySize = elf.getShort(54);
        int segments = elf.getShort(56);
        assertThat(IntStream.range(0, segments).map(index -> elf.getInt(table + index * entrySize)))
                .contains(SEGMENT_TO_LOAD)
                .doesNotContain(SEGMENT_THAT_NAMES_A_LOADER);
    }

    private static boolean hasVersion(byte[] program) {
        return new String(program, ISO_8859_1).contains(EsbuildBinary.VERSION);
    }

    private static byte[] program(String osName, String osArch) throws IOException {
        URL packed = EsbuildBinary.packed(EsbuildBinary.platform(osName, osArch));
        assertThat(packed).as("esbuild for %s on %s", osName, osArch).isNotNull();
        try (InputStream in = packed.openStream()) {
            return in.readAllBytes();
        }
    }
}
