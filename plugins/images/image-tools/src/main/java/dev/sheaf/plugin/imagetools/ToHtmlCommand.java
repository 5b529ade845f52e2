package dev.sheaf.plugin.imagetools;

import dev.sheaf.api.command.Command;
import dev.sheaf.api.command.CommandCall;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.image.Size;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.Template;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.gotemplates.api.GoTemplates;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Prints, for each thumbnail of a picture, a fragment to paste into a page. */
final class ToHtmlCommand implements Command {
    private static final String KEY = "img4hugo.tohtml";
    private static final String SHORTCODE = """
   {{`{{<`}} %s class="{{.Class}}" href="{{.Fullresimg}}" alt="{{.Caption}}"
       src="{{.Thumbnailimg}}" width="{{.Width}}" height="{{.Height}}" {{`>}}`}}""";

    private final Config config;
    private final Pictures pictures;
    private final GoTemplates engine;
    private final Problems problems;

    @Inject
    ToHtmlCommand(Config config, Pictures pictures, GoTemplates engine, Problems problems) {
        this.config = config;
        this.pictures = pictures;
        this.engine = engine;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "images tohtml";
    }

    @Override
    public String description() {
        return "prints a shortcode for each thumbnail of a picture";
    }

    @Override
    public String arguments() {
        return "FILE...";
    }

    @Override
    public List<Flag> flags() {
        return List.of(
                new Flag("c", "caption", "TEXT", "the picture's caption"),
                new Flag("l", "class", "NAME", "a CSS class for it"),
                new Flag("n", "noerrors", "", "do not warn of a picture outside static"),
                new Flag("t", "template", "NUMBER", "which template to use, from 0"));
    }

    @Override
    public void run(CommandCall call) {
        String source = chosenTemplate(call);
        Template template = engine.compile(SourceText.at(config.settings().locate(KEY), source), true);
        UnaryOperator<String> quote =
                source.contains("{{<") || source.contains("{{%") ? ToHtmlCommand::inShortcode : Html::escape;
        pictures.forEach(call, file -> {
            pictures.open(file, Pictures.nameOf(file));
            List<Path> thumbnails = Thumbnail.allOf(file);
            if (thumbnails.isEmpty()) {
                throw new SiteException("this picture has no thumbnails", "make them with sheaf images thumbs");
            }
            String folder = urlOfFolder(call, file);
            for (Path thumbnail : thumbnails) {
                Size size = measure(call, thumbnail);
                Object fragment = template.execute(
                        Map.of(
                                "Class",
                                quote.apply(call.flag("class").orElse("")),
                                "Caption",
                                quote.apply(call.flag("caption").orElse("")),
                                "Fullresimg",
                                quote.apply(UrlPaths.encode(folder + Pictures.nameOf(file))),
                                "Thumbnailimg",
                                quote.apply(UrlPaths.encode(folder + Pictures.nameOf(thumbnail))),
                                "Width",
                                (long) size.width(),
                                "Height",
                                (long) size.height()),
                        Map.of());
                call.print(String.valueOf(fragment).strip());
            }
        });
    }

    private Size measure(CommandCall call, Path thumbnail) {
        try {
            return Pictures.sizeOf(pictures.open(thumbnail, Pictures.nameOf(thumbnail)));
        } catch (SiteException e) {
            throw e.orAt(Location.of(Pictures.shown(call, thumbnail)));
        }
    }

    private String chosenTemplate(CommandCall call) {
        List<String> own = config.settings().strings(KEY);
        List<String> templates =
                own.isEmpty() ? List.of(SHORTCODE.formatted("imgdiv"), SHORTCODE.formatted("img id=\"\"")) : own;
        String number = call.flag("template").orElse("0");
        if (!number.matches("\\d{1,6}") || Integer.parseInt(number) >= templates.size()) {
            throw call.wrongCall(
                    "there is no template \"" + number + "\"", "choose from 0 to " + (templates.size() - 1));
        }
        return templates.get(Integer.parseInt(number));
    }

    /** The path below the site's {@code static}, or else below the nearest folder of that name. Empty if there is none. */
    private String urlOfFolder(CommandCall call, Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        Path own = config.siteFolder().toAbsolutePath().normalize().resolve("static");
        Path root = folder.startsWith(own) ? own : folder;
        while (root != null && !root.endsWith("static")) {
            root = root.getParent();
        }
        if (root == null) {
            if (!call.isOn("noerrors")) {
                problems.warn(
                        Location.of(Pictures.shown(call, file)),
                        "this is not below a folder named static, so its links are bare file names",
                        "they work in a page bundle; -n turns this warning off");
            }
            return "";
        }
        StringBuilder url = new StringBuilder("/");
        for (int i = root.getNameCount(); i < folder.getNameCount(); i++) {
            url.append(folder.getName(i)).append('/');
        }
        return url.toString();
    }

    /** A quoted argument holds one line, and a backslash at its end would escape the closing quote. */
    private static String inShortcode(String text) {
        return text.replaceAll("\\R", " ").replace("\"", "\\\"") + (text.endsWith("\\") ? " " : "");
    }
}
