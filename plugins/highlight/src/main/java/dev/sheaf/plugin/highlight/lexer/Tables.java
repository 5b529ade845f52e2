package dev.sheaf.plugin.highlight.lexer;

/** Reads the plugin's bundled tables. */
public final class Tables {
    private Tables() {}

    /** The lines of a table, without blank lines and those that begin with {@code #}. */
    public static List<String> lines(String name) {
        try (InputStream in = Tables.class.getResourceAsStream("/dev/sheaf/plugin/highlight/" + name + ".txt")) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The words of a line. */
    public static List<String> words(String line) {
        return Arrays.stream(line.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    }
}
