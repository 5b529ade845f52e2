package dev.sheaf.packager;

import java.util.Locale;
import java.util.regex.Pattern;

/** A system and a processor, as an archive's name has them, such as {@code linux} and {@code x64}. */
record Platform(String system, String processor, boolean isMusl) {
    /** Libraries name a folder, a file or a whole jar after the system and the processor, each in its own words. */
    private static final Pattern NATIVE =
            Pattern.compile("(?i)(.*[/-])?(linux|darwin|mac|macos|win32|windows|aix|sunos|[a-z]+bsd)[/-]"
                    + ".*(\\.(so|dll|dylib|jnilib|a|exe|tar\\.gz|zip|jar)|/bin/[^/.]+)");

    /** The arguments are the system properties {@code os.name} and {@code os.arch}, and the text of the JDK's {@code release}. */
    static Platform of(String osName, String osArch, String release) {
        String system = osName.toLowerCase(Locale.ROOT);
        return new Platform(
                system.replaceFirst("^windows.*", "windows").replaceFirst("^mac.*", "macos"),
                osArch.replaceFirst("amd64|x86_64", "x64").replace("aarch64", "arm64"),
                release.contains("LIBC=\"musl\""));
    }

    boolean isWindows() {
        return system.equals("windows");
    }

    /** Whether a jar, or an entry of one, is a native program or library that cannot run here. */
    boolean isForeign(String path) {
        if (!NATIVE.matcher(path).matches()) {
            return false;
        }
        return (path.contains("-musl.") && !isMusl)
                || !path.matches("(?i)(.*[/-])?(" + systemWords() + ")[/-](" + processorWords() + ")[/.-].*");
    }

    private String systemWords() {
        return switch (system) {
            case "macos" -> "darwin|mac|macos";
            case "windows" -> "win32|windows";
            default -> system;
        };
    }

    private String processorWords() {
        return switch (processor) {
            case "x64" -> "x64|x86[-_]64|amd64";
            // Windows on ARM runs x64 programs, and Sass and esbuild come only as those.
            case "arm64" -> isWindows() ? "arm64|aarch64|x64" : "arm64|aarch64";
            default -> processor;
        };
    }

    @Override
    public String toString() {
        return system + "-" + processor + (isMusl ? "-musl" : "");
    }
}
