package dev.sheaf.plugin.authoring;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.command.NewFiles;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code sheaf new site}: a config and a first post, or a site that shows a folder of photos or of Markdown. */
final class NewSite implements Command {
    private static final String POST = """
            ---
            title: Welcome
            date: %s
            ---

            This post is the file `content/posts/welcome/index.md`. Put photos in its folder, and show one with
            `![What it shows](photo.jpg)`.

            `sheaf new content posts/second/index.md` starts another post as a draft, and `sheaf server -D` shows drafts too.
            """;

    private static final Map<String, String> CONFIGS = Map.of(
            "toml", "baseURL = \"%s\"\ntitle = \"%s\"\ntheme = \"journal\"\n",
            "yaml", "baseURL: \"%s\"\ntitle: \"%s\"\ntheme: journal\n",
            "json", "{\n  \"baseURL\": \"%s\",\n  \"title\": \"%s\",\n  \"theme\": \"journal\"\n}\n");
    private static final String BASE_URL = "https://example.org/";

    private final Config config;
    private final DataFormats formats;

    @Inject
    NewSite(Config config, DataFormats formats) {
        this.formats = formats;
        this.config = config;
    }

    @Override
    public String name() {
        return "new site";
    }

    @Override
    public String description() {
        return "writes a small site that builds at once";
    }

    @Override
    public String arguments() {
        return "DIR";
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("", "photos", "FOLDER", "show the photos of this folder, which is only read, as albums"),
                new Flag("", "manual", "FOLDER", "show the Markdown of this folder, which is only read, as a manual"),
                new Flag("", "format", "NAME", "the config's language: toml, yaml or json (toml)"),
                new Flag("f", "force", "", "add to a folder that is not empty; no file is overwritten"));
    }

    @Override
    public void run(CommandCall call) {
        if (call.arguments().size() != 1) {
            throw call.wrongCall("new site needs one folder", "for example, sheaf new site my-site");
        }
        String shown = call.arguments().get(0);
        Path folder = call.workingFolder().resolve(shown).toAbsolutePath().normalize();
        String format = call.flag("format").orElse("toml");
        if (!CONFIGS.containsKey(format)) {
            throw call.wrongCall("there is no config format \"" + format + "\"", "choose toml, yaml or json");
        }
        Optional<String> photos = call.flag("photos");
        Optional<String> manual = call.flag("manual");
        if (photos.isPresent() && manual.isPresent()) {
            throw call.wrongCall("--photos and --manual make different sites", "give one of them");
        }
        ShownFolder kind = manual.isPresent() ? ShownFolder.MANUAL : ShownFolder.PHOTOS;
        if (call.flag(kind.flag()).filter(String::isEmpty).isPresent()) {
            throw call.wrongCall(
                    "--" + kind.flag() + " needs a folder",
                    "for example, sheaf new site my-site --" + kind.flag()
                            + (manual.isPresent() ? " docs" : " Pictures"));
        }
        Optional<String> source =
                call.flag(kind.flag()).map(given -> kind.source(call.workingFolder(), given, folder, shown));
        refuseTaken(call, folder, shown);
        Optional<Path> pages = manual.map(call.workingFolder()::resolve);
        Params book = pages.map(path -> ManualSite.book(path, formats)).orElse(Params.EMPTY);
        String title = escaped(book.string("title", Objects.toString(folder.getFileName(), "My site")));
        NewFiles files = new NewFiles().text("archetypes/default.md", Archetypes.BUILT_IN);
        if (pages.isPresent()) {
            String language = escaped(book.string("language", "en"));
            files.text(
                    "sheaf." + format,
                    ManualSite.config(format, BASE_URL, title, language, escaped(source.orElseThrow()), pages.get()));
        } else if (source.isPresent()) {
            String form = Objects.requireNonNull(PhotoSite.CONFIGS.get(format));
            files.text("sheaf." + format, form.formatted(BASE_URL, title, escaped(source.get())))
                    .text("content/about.md", PhotoSite.ABOUT);
        } else {
            String now = Yaml.TIME.format(config.now().atZone(ZoneId.systemDefault()));
            files.text("sheaf." + format, CONFIGS.get(format).formatted(BASE_URL, title))
                    .text("content/posts/welcome/index.md", POST.formatted(now));
        }
        if (!Files.exists(folder.resolve(".gitignore"))) {
            files.text(".gitignore", "/public/\n/resources/_gen/\n");
        }
        files.write(folder, shown);
        call.print("Wrote a site in " + shown
                + ". Run `sheaf server` there to see it, and set its title and baseURL in sheaf." + format + ".");
        call.flag(kind.flag())
                .ifPresent(given -> call.print("It shows the " + kind.files() + " in " + given
                        + ", which Sheaf only reads. `sheaf build` writes the finished site to its folder public."));
        if (manual.isPresent() && !book.has("language")) {
            call.print("If the manual is not in English, set defaultContentLanguage too, such as to \"de\" or \"fa\".");
        }
    }

    /** JSON's escapes are those of TOML and YAML too. */
    private static String escaped(String text) {
        return new String(JsonStringEncoder.getInstance().quoteAsString(text));
    }

    private static void refuseTaken(CommandCall call, Path folder, String shown) {
        List<String> present = entries(folder, shown);
        if (present.stream().anyMatch(name -> name.matches("(?i)(sheaf|hugo|config)\\.(toml|ya?ml|json)"))) {
            throw new SiteException(
                    Location.of(shown),
                    "nothing was written, since this folder holds a site already",
                    "name a new folder");
        }
        if (!present.isEmpty() && !call.flag("force").orElse("false").equals("true")) {
            throw new SiteException(
                    Location.of(shown),
                    "nothing was written, since this folder is not empty",
                    "name a new folder, or add to this one with --force");
        }
    }

    /** The names in a folder, without hidden ones such as {@code .git}; none if it does not exist. */
    static List<String> entries(Path folder, String shown) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        if (!Files.isDirectory(folder)) {
            throw new SiteException(Location.of(shown), "this is a file", "name a new folder");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> !name.startsWith(".") && !FileNames.isLitter(name))
                    .toList();
        } catch (IOException e) {
            throw SiteException.io(Location.of(shown), "read this folder", e);
        }
    }
}
