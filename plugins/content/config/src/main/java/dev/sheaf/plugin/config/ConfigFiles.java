package dev.sheaf.plugin.config;

import dev.sheaf.api.data.DataFormat;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the config file and the config folder of a site or a module. */
final class ConfigFiles {
    private static final List<String> NAMES = List.of("sheaf", "hugo", "config");
    private static final List<String> EXTENSIONS = List.of("toml", "yaml", "yml", "json");

    private final DataFormats formats;
    private final Path root;
    private final String shownAs;

    ConfigFiles(DataFormats formats, Path root, String shownAs) {
        this.formats = formats;
        this.root = root;
        this.shownAs = shownAs;
    }

    /** Each source beats the one before: the named files or the usual one, {@code config/_default}, the environment's folder. */
    Params read(List<String> namedFiles, String configFolder, String environment) {
        Params settings = Params.EMPTY;
        for (String name : namedFiles.isEmpty() ? usualFile().stream().toList() : namedFiles) {
            settings = renameMenus(parse(root.resolve(name))).over(settings);
        }
        for (String folder : List.of("_default", environment)) {
            for (Path file : filesIn(root.resolve(configFolder).resolve(folder))) {
                settings = renameMenus(place(file)).over(settings);
            }
        }
        return settings;
    }

    private Optional<String> usualFile() {
        List<String> names = NAMES.stream()
                .flatMap(name -> EXTENSIONS.stream().map(extension -> name + "." + extension))
                .toList();
        return FileNames.first(root, names).map(ConfigFiles::name);
    }

    private List<Path> filesIn(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> EXTENSIONS.contains(UrlPaths.extension(name(file)))
                            && !name(file).startsWith(".")
                            && !FileNames.isLitter(folder, file))
                    .sorted(Comparator.comparing((Path file) -> !NAMES.contains(
                                    UrlPaths.withoutExtension(name(file)).toLowerCase(Locale.ROOT)))
                            .thenComparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw SiteException.io(Location.of(shown(folder)), "list this folder", e);
        }
    }

    /** {@code params.toml} fills {@code params}, and {@code menus.fi.toml} fills {@code languages.fi.menus}. */
    private Params place(Path file) {
        Params content = parse(file);
        String[] parts =
                UrlPaths.withoutExtension(name(file)).toLowerCase(Locale.ROOT).split("\\.", 2);
        String language = parts.length > 1 ? "languages." + parts[1] : "";
        if (NAMES.contains(parts[0]) && language.isEmpty()) {
            return content;
        }
        boolean isWholeLanguage = NAMES.contains(parts[0]) || (parts[0].equals("languages") && !language.isEmpty());
        String key = isWholeLanguage ? language : (language.isEmpty() ? "" : language + ".") + parts[0];
        Object value = content.size() == 1 && content.containsKey(parts[0]) ? content.get(parts[0]) : content;
        return Params.EMPTY.with(key, value).locatedBy(content::locate);
    }

    private static Params renameMenus(Params settings) {
        Params renamed = settings;
        if (settings.get("menu") instanceof Params) {
            renamed = settings.without("menu")
                    .with("menus", settings.table("menus").over(settings.table("menu")));
        }
        if (settings.get("languages") instanceof Params languages) {
            for (Map.Entry<String, @Nullable Object> language : languages.entrySet()) {
                if (language.getValue() instanceof Params own) {
                    renamed = renamed.with("languages." + language.getKey(), renameMenus(own));
                }
            }
        }
        return renamed;
    }

    private Params parse(Path file) {
        DataFormat format = formats.find(UrlPaths.extension(name(file)))
                .orElseThrow(() -> new SiteException(
                        Location.of(shown(file)),
                        "no plugin reads config in this format",
                        "use " + String.join(", ", EXTENSIONS)));
        return format.parseTable(SourceText.read(shown(file), file));
    }

    private String shown(Path file) {
        return shownAs + FileNames.relative(root, file);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
