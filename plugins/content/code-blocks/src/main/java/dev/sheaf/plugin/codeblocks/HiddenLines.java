package dev.sheaf.plugin.codeblocks;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Leaves out the lines that make an example compile but that a reader need not see, as mdBook and rustdoc do. */
final class HiddenLines {
    private HiddenLines() {}

    /** Without the lines that begin with a prefix. */
    static String withPrefix(String code, String prefix) {
        return prefix.isEmpty()
                ? code
                : Stream.of(code.split("\n", -1))
                        .filter(line -> !line.stripLeading().startsWith(prefix))
                        .collect(Collectors.joining("\n"));
    }

    /** Without the lines that begin with {@code #} and a space. {@code ##} stands for a {@code #} that is shown. */
    static String ofRust(String code) {
        return Stream.of(code.split("\n", -1))
                .filter(line ->
                        !line.strip().equals("#") && !line.stripLeading().startsWith("# "))
                .map(line -> line.stripLeading().startsWith("##") ? line.replaceFirst("#", "") : line)
                .collect(Collectors.joining("\n"));
    }
}
