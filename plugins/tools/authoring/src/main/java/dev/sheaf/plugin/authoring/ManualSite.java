package dev.sheaf.plugin.authoring;

import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.text.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What {@code sheaf new site --manual} writes. */
final class ManualSite {
    /** By format, with places for the base URL, the title, the language, whether line ends break, and the manual's folder. */
    private static final Map<String, String> CONFIGS = Map.of("toml", """
            baseURL = "%s" # where the site will be published
            title = "%s"
            defaultContentLanguage = "%s" # the manual's language, such as "de" or "fa"
            theme = "handbook"

            [plugins]
            enable = [
              "manual", # titles from headings, README.md, SUMMARY.md and includes
              "wiki-links", # Obsidian's [[links]] and private comments
            ]

            [markup.goldmark.renderer]
            unsafe = true # publish the HTML in your files; turn this off if strangers write them
            hardWraps = %s # whether each line end breaks the line, as in Obsidian

            # Your manual. Building only reads this folder.
            [[module.mounts]]
            source = "%s"
            target = "content"
            """, "yaml", """
            baseURL: "%s" # where the site will be published
            title: "%s"
            defaultContentLanguage: "%s" # the manual's language, such as "de" or "fa"
            theme: handbook

            plugins:
              enable:
                - manual # titles from headings, README.md, SUMMARY.md and includes
                - wiki-links # Obsidian's [[links]] and private comments

            markup:
              goldmark:
                renderer:
                  unsafe: true # publish the HTML in your files; turn this off if strangers write them
                  hardWraps: %s # whether each line end breaks the line, as in Obsidian

            module:
              mounts:
                # Your manual. Building only reads this folder.
                - source: "%s"
                  target: content
            """, "json", """
            {
              "baseURL": "%s",
              "title": "%s",
              "defaultContentLanguage": "%s",
              "theme": "handbook",
              "plugins": {"enable": ["manual", "wiki-links"]},
              "markup": {"goldmark": {"renderer": {"unsafe": true, "hardWraps": %s}}},
              "module": {"mounts": [{"source": "%s", "target": "content"}]}
            }
            """);

    private static final Pattern STRICT_BREAKS = Pattern.compile("\"strictLineBreaks\"\\s*:\\s*true");

    private ManualSite() {}

    /** The title, the language and the mount's source are escaped already. */
    static String config(String format, String baseUrl, String title, String language, String source, Path folder) {
        return Objects.requireNonNull(CONFIGS.get(format))
                .formatted(baseUrl, title, language, breaksLines(folder), source);
    }

    /** The table {@code [book]} of mdBook's {@code book.toml}, in the folder or beside it; empty if there is none. */
    static Params book(Path folder, DataFormats formats) {
        return Stream.of("book.toml", "../book.toml")
                .map(name -> folder.resolve(name).normalize())
                .filter(Files::isRegularFile)
                .findFirst()
                .map(file -> formats.find("toml")
                        .orElseThrow()
                        .parseTable(SourceText.read(file.toString(), file))
                        .table("book"))
                .orElse(Params.EMPTY);
    }

    /** Whether the folder lies in an Obsidian vault that shows each line end, as they do unless told otherwise. */
    private static boolean breaksLines(Path folder) {
        for (Path above = folder.toAbsolutePath().normalize(); above != null; above = above.getParent()) {
            if (Files.isDirectory(above.resolve(".obsidian"))) {
                Path settings = above.resolve(".obsidian/app.json");
                return !Files.isRegularFile(settings)
                        || !STRICT_BREAKS
                                .matcher(SourceText.read(settings.toString(), settings)
                                        .text())
                                .find();
            }
        }
        return false;
    }
}
