package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code bin/sheaf} around a stand-in for Sheaf, which prints its collector. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    @TempDir
    static Path home;

    @BeforeAll
    static void install() throws IOException {
        Path original = Path.of("../../distribution/home");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, home.resolve(original.relativize(file).toString()));
            }
        }
        Files.writeString(home.resolve("libexec/build-id"), "1");
        OutsideJar.write(home.resolve("project/src/main/java/Main.java"), """
                package dev.sheaf.core.cli;
                public class Main {
                    public static void main(String[] words) {
                        System.out.println(java.lang.management.ManagementFactory.getGarbageCollectorMXBeans().get(0).getName());
                    }
                }
                """);
        OutsideJar.pack(home.resolve("project"), home.resolve("lib/main.jar"));
    }

    private static String launch(int code, Map<String, String> variables) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("sh", home.resolve("bin/sheaf").toString()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.contains("JAVA_"));
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "XDG_CACHE_HOME", home.resolve("cache").toString(),
                        "SHEAF_CLASS_ARCHIVE", "off"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(code);
        return printed;
    }

    @Test
    void sheafsCollectorStaysBesideOtherFlags() throws Exception {
        assertThat(launch(0, Map.of("JAVA_OPTS", "-Xmx200m -XX:+UseGCOverheadLimit")))
                .matches("PS \\w+\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void theUsersCollectorWins(String variable) throws Exception {
        assertThat(launch(0, Map.of(variable, "-XX:+UseG1GC"))).contains("G1 Young");
    }

    @Test
    void aCollectorInAFileOfFlagsWins() throws Exception {
        Path flags = Files.writeString(home.resolve("flags"), "-XX:+UseG1GC");
        assertThat(launch(0, Map.of("JAVA_OPTS", "@" + flags))).contains("G1 Young");
    }

    @Test
    void theClassArchiveIsMadeAndUsedWithTheUsersCollector() throws Exception {
        assertThat(launch(
                        0,
                        Map.of(
                                "SHEAF_CLASS_ARCHIVE",
                                "on",
                                "JAVA_TOOL_OPTIONS",
                                "-XX:+UseG1GC",
                                "JAVA_OPTS",
                                "-Xlog:class+load")))
                .contains("G1 Young", "dev.sheaf.core.cli.Main source: shared objects file");
    }

    @Test
    void theArchivesOwnJavaComesFirstAndGetsWindowsPathsUnderGitBash() throws Exception {
        Path runtime = home.resolve("runtime");
        Path programs = Files.createDirectories(runtime.resolve("bin"));
        Path release = Files.writeString(runtime.resolve("release"), "JAVA_VERSION=\"17.0.1\"\r\n");
        try {
            script(programs.resolve("java"), "printf '%s\\n' \"$@\"");
            // The stand-in marks a path in a way that leaves it usable here.
            script(programs.resolve("cygpath"), "echo \"/./.$2\"");
            String printed = launch(0, Map.of("OSTYPE", "msys", "PATH", programs + ":" + System.getenv("PATH")));
            assertThat(printed.lines().filter(word -> word.contains("/")))
                    .contains("/./." + home.toRealPath() + "/lib/*")
                    .allMatch(word -> word.contains("/././"));
        } finally {
            Files.delete(release);
        }
    }

    private static void script(Path file, String line) throws IOException {
        Files.writeString(file, "#!/bin/sh\n" + line + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xmx1k", "-Xms2g -Xmx1g", "-XX:+UseG1GC -XX:+UseSerialGC", "-javaagent:none.jar"})
    void aJvmThatCannotStartSaysWhy(String flags) throws Exception {
        assertThat(launch(1, Map.of("JAVA_OPTS", flags)))
                .containsPattern(
                        "Too small maximum heap|larger value than the maximum|Multiple garbage collectors|agent library failed");
    }
}
