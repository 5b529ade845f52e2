package dev.sheaf.plugin.gallery.settings;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.api.trace.Trace;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds and reads each {@code hugophotoswipe.yml}: in a content folder for what lies below it, and beside the site's config. */
public final class SettingsFiles {
    public static final String NAME = "hugophotoswipe.yml";

    /** Our names for its keys. */
    private static final Map<String, String> KEYS = Map.of(
            "dim_max_large",
            "large",
            "dim_max_small",
            "small",
            "dim_max_thumb",
            "thumb",
            "dim_max_cover",
            "cover",
            "output_format",
            "format",
            "jpeg_quality",
            "quality",
            "jpeg_progressive",
            "progressive");

    private static final List<String> LAYOUT = List.of("photo_dir", "album_file");
    private static final List<String> OUTPUT = List.of(
            "markdown_dir",
            "output_dir",
            "url_prefix",
            "dirname_large",
            "dirname_small",
            "dirname_thumb",
            "cover_filename");
    private static final List<String> TOOLS =
            List.of("use_smartcrop_js", "smartcrop_js_path", "jpeg_optimize", "fast", "verbose");

    private final Config config;
    private final Sources sources;
    private final DataFormats formats;
    private final Problems problems;
    private final Supplier<Path> ofSite;
    private final Remembered<Path, Params> read = new Remembered<>();

    @Inject
    SettingsFiles(
            Config config,
            Sources sources,
            DataFormats formats,
            Problems problems,
            Facts facts,
            SiteSettingsFile siteFile) {
        this.ofSite = () -> facts.ask(siteFile, config, "");
        this.config = config;
        this.sources = sources;
        this.formats = formats;
        this.problems = problems;
    }

    /** The nearest one in the content tree, at or above a folder. */
    public Optional<SourceFile> inContent(String folder) {
        Optional<SourceFile> here = sources.findInAnyCase(Component.CONTENT, folder + "/" + NAME);
        return here.isPresent() || folder.isEmpty() ? here : inContent(UrlPaths.parent(folder));
    }

    /** The settings that hold in a content folder, under HugoPhotoSwipe's names; empty if there is no file. */
    public Params at(String folder) {
        return inContent(folder)
                .map(file -> load(file.file(), file.shownAs()))
                .orElseGet(() -> load(ofSite(), String.valueOf(ofSite().getFileName())));
    }

    /** The one beside the site's config, which need not exist. */
    public Path ofSite() {
        return ofSite.get();
    }

    /** The same under the names of {@code [gallery]}. */
    public Params sizesAt(String folder) {
        Params file = at(folder);
        Map<String, Object> values = new HashMap<>();
        Map<String, Location> places = new HashMap<>();
        KEYS.forEach((theirs, ours) -> Optional.ofNullable(file.get(theirs)).ifPresent(value -> {
            values.put(ours, value);
            places.put(ours, file.locate(theirs));
        }));
        return Params.of(values).locatedBy(key -> places.getOrDefault(key, Location.NOWHERE));
    }

    public String albumFile(String folder) {
        return inAlbum(at(folder), "album_file", "album.yml");
    }

    /** The name of an album's folder of photos, with a slash at the end; empty for the album's own folder. */
    public String photoFolder(String folder) {
        String name = inAlbum(at(folder), "photo_dir", "photos").replaceAll("^\\.(/|$)|/$", "");
        return name.isEmpty() ? "" : name + "/";
    }

    private static String inAlbum(Params file, String key, String usual) {
        String name = file.string(key, usual);
        if (name.matches("(?s)[/\\\\].*|.*:.*")
                || List.of(name.split("[/\\\\]")).contains("..")) {
            throw new SiteException(
                    file.locate(key),
                    key + " leads out of the album: \"" + name + "\"",
                    "give a name such as " + usual);
        }
        return name;
    }

    /** The table that a YAML text holds. */
    public Params yaml(SourceText text) {
        return formats.find("yaml").orElseThrow().parseTable(text);
    }

    private Params load(Path file, String shownAs) {
        return read.get(file, unused -> {
            Trace.file(file);
            return Files.isRegularFile(file) ? checked(yaml(SourceText.read(shownAs, file))) : Params.EMPTY;
        });
    }

    private Params checked(Params file) {
        List<String> output = OUTPUT.stream().filter(file::has).toList();
        if (!output.isEmpty()) {
            problems.warn(
                    file.locate(output.get(0)),
                    "no longer needed: " + String.join(", ", output),
                    "Sheaf makes each album's page and pictures while it builds; remove these keys, and the files that hps wrote there");
        }
        List<String> tools = TOOLS.stream()
                .filter(key -> file.has(key) && !Boolean.FALSE.equals(file.get(key)))
                .toList();
        if (!tools.isEmpty()) {
            problems.warn(
                    file.locate(tools.get(0)),
                    "without effect: " + String.join(", ", tools),
                    "Sheaf has its own smart crop and JPEG encoder; remove these keys");
        }
        List<String> known = Stream.of(KEYS.keySet(), LAYOUT, OUTPUT, TOOLS)
                .flatMap(Collection::stream)
                .toList();
        file.keySet().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> problems.warn(
                        file.locate(key), "the key \"" + key + "\" has no effect", Hints.didYouMean(key, known)));
        return file;
    }
}
