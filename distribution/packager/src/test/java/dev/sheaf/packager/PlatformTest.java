package dev.sheaf.packager;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
    private static final List<String> NATIVES = List.of(
            "lib/linux-x64-0.23.1.jar",
            "lib/darwin-arm64-0.23.1.jar",
            "lib/win32-x64-0.23.1.jar",
            "jna/linux-x86/a.so",
            "jna/linux-x86-64/a.so",
            "jna/linux-arm/a.so",
            "jna/linux-aarch64/a.so",
            "jna/freebsd-x86-64/a.so",
            "jna/win32-x86-64/a.dll",
            "native/Mac/aarch64/a.dylib",
            "native/Mac/x86_64/a.dylib",
            "_static/linux-arm64/0.23.1/bin/esbuild",
            "bundled/dart-sass-linux-x64.tar.gz",
            "bundled/dart-sass-linux-x64-musl.tar.gz",
            "bundled/dart-sass-macos-x64.tar.gz",
            "bundled/dart-sass-windows-x64.zip");

    private static List<String> kept(String osName, String osArch) {
        Platform platform = Platform.of(osName, osArch, "");
        return NATIVES.stream().filter(path -> !platform.isForeign(path)).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-x64",
        "Linux, aarch64, linux-arm64",
        "Mac OS X, x86_64, macos-x64",
        "Mac OS X, aarch64, macos-arm64",
        "Windows Server 2025, amd64, windows-x64"
    })
    void namesTheSystem(String osName, String osArch, String name) {
        assertThat(Platform.of(osName, osArch, "")).hasToString(name);
    }

    @Test
    void eachSystemKeepsItsOwnPrograms() {
        assertThat(kept("Linux", "amd64"))
                .containsExactly(
                        "lib/linux-x64-0.23.1.jar", "jna/linux-x86-64/a.so", "bundled/dart-sass-linux-x64.tar.gz");
        assertThat(kept("Linux", "aarch64"))
                .containsExactly("jna/linux-aarch64/a.so", "_static/linux-arm64/0.23.1/bin/esbuild");
        assertThat(kept("Mac OS X", "aarch64"))
                .containsExactly("lib/darwin-arm64-0.23.1.jar", "native/Mac/aarch64/a.dylib");
        assertThat(kept("Windows 11", "amd64"))
                .containsExactly(
                        "lib/win32-x64-0.23.1.jar", "jna/win32-x86-64/a.dll", "bundled/dart-sass-windows-x64.zip");
    }

    @Test
    void aJavaForMuslKeepsTheProgramsForMusl() {
        Platform alpine = Platform.of("Linux", "amd64", "LIBC=\"musl\"\n");
        assertThat(alpine).hasToString("linux-x64-musl");
        assertThat(alpine.isForeign("bundled/dart-sass-linux-x64-musl.tar.gz")).isFalse();
    }

    @Test
    void classesAndOtherJarsStay() {
        assertThat(List.of("com/sun/jna/win32/StdCall.class", "lib/guava-33.jar", "stdlib/icons.zip"))
                .noneMatch(Platform.of("Linux", "amd64", "")::isForeign);
    }
}
