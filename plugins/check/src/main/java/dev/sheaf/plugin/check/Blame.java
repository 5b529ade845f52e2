package dev.sheaf.plugin.check;

import dev.sheaf.api.command.Builds;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a link in the output was written. */
final class Blame {
    private final Builds.Preview build;
    private final Addresses addresses;
    private final Map<String, Optional<Location>> elsewhere = new HashMap<>();
    private final Map<String, Optional<Location>> named = new HashMap<>();
    private final Map<SourceFile, SourceText> texts = new HashMap<>();

    Blame(Builds.Preview build, Addresses addresses) {
        this.build = build;
        this.addresses = addresses;
    }

    /** What a file of the output was made from, if it is a page's or a static one. */
    Optional<SourceFile> source(String file) {
        Optional<Page> page = addresses.pageAt(file);
        return page.isPresent()
                ? page.get().file()
                : build.service(Sources.class).find(Component.STATIC, file);
    }

    /** The place of a link that came {@code before} times already in this file of the output. */
    Optional<Location> of(String file, String url, int before) {
        Optional<SourceText> own = source(file).map(this::read);
        return own.flatMap(text -> find(text, url, before))
                .or(() -> file.endsWith(".css") ? inStyleSheets(url) : elsewhere.computeIfAbsent(url, this::search))
                .or(() -> own.flatMap(text -> tails(url)
                        .flatMap(tail -> find(text, tail, before).stream())
                        .findFirst()));
    }

    /** What may have been written, if a hook, shortcode or function put a host or folders in front. The longest comes first. */
    private static Stream<String> tails(String url) {
        if (url.startsWith("data:")) {
            return Stream.empty(); // Its slashes part no folders, and it may have thousands.
        }
        return IntStream.range(0, url.length())
                .filter(at -> url.charAt(at) == '/')
                .boxed()
                .flatMap(slash -> Stream.of(url.substring(slash), url.substring(slash + 1)))
                .filter(tail -> !tail.isEmpty() && !tail.equals("/"));
    }

    /** Where the name of a file that a template links stands: in {@code "favicon.ico" | absURL}, the config or a data file. */
    Optional<Location> ofName(String url) {
        String path = url.replaceFirst("(?s)[?#].*", "");
        return UrlPaths.extension(path).isEmpty()
                ? Optional.empty()
                : named.computeIfAbsent(
                        path, key -> inLayouts(UrlPaths.name(path)).or(() -> tails(path)
                                .flatMap(tail -> inSettings(settings(), tail).or(() -> inData(tail)).stream())
                                .findFirst()));
    }

    private Optional<Location> inLayouts(String name) {
        Pattern quoted = Pattern.compile("[\"`](?:[^\"`\\s]*/)?" + Pattern.quote(name) + "[\"`]");
        return build.service(Templates.class).all().stream()
                .map(layout -> read(layout.file()))
                .flatMap(text -> quoted.matcher(text.text()).results().map(match -> text.locate(match.start() + 1)))
                .findFirst();
    }

    private Optional<Location> inData(String url) {
        return build.service(Sources.class).list(Component.DATA).stream()
                .filter(file -> file.name().matches("(?i).*\\.(json|toml|ya?ml|xml|csv)"))
                .flatMap(file -> find(read(file), url, 0).stream())
                .findFirst();
    }

    private Params settings() {
        return build.service(Config.class).settings();
    }

    /** Whether the page has this image in Markdown with empty brackets, which HTML cannot tell from a decoration. */
    Optional<Location> bareImage(String file, String url) {
        Pattern bare = Pattern.compile("!\\[\\s*]\\(<?(?:[^)\\s]*/)?" + Pattern.quote(UrlPaths.name(url)));
        return addresses.pageAt(file).flatMap(Page::file).map(this::read).flatMap(text -> bare.matcher(text.text())
                .results()
                .findFirst()
                .map(match -> text.locate(match.start())));
    }

    /** Looks in templates, in menus, in data, and in the pages that a list may quote. */
    private Optional<Location> search(String url) {
        Stream<SourceFile> layouts =
                build.service(Templates.class).all().stream().map(Layout::file);
        Stream<SourceFile> pages = build.sites().stream()
                .flatMap(site -> site.everyPage().stream())
                .flatMap(page -> Stream.concat(Stream.of(page), page.resources().byType("page").stream()))
                .flatMap(page -> page.file().stream());
        return Stream.concat(layouts, pages)
                .flatMap(file -> find(read(file), url, 0).stream())
                .findFirst()
                .or(() -> inSettings(settings(), url))
                .or(() -> inData(url))
                .or(() -> inStyleSheets(url));
    }

    private static Optional<Location> inSettings(Params settings, String url) {
        return settings.keySet().stream()
                .flatMap(key -> settings.get(key) instanceof Params
                        ? inSettings(settings.table(key), url).stream()
                        : holds(settings.get(key), url) ? Stream.of(settings.locate(key)) : Stream.<Location>empty())
                .filter(Location::isKnown)
                .findFirst();
    }

    private static boolean holds(@Nullable Object value, String url) {
        Collection<?> items =
                value instanceof Map<?, ?> table ? table.values() : value instanceof List<?> list ? list : List.of();
        return url.equals(value) || items.stream().anyMatch(item -> holds(item, url));
    }

    private SourceText read(SourceFile file) {
        return texts.computeIfAbsent(file, SourceFile::read);
    }

    private static Optional<Location> find(SourceText text, String url, int before) {
        for (String spelling : List.of(url, UrlPaths.decode(url), url.replace("&", "&amp;"))) {
            if (!spelling.isEmpty() && text.text().contains(spelling)) {
                List<Integer> starts = Pattern.compile(
                                "(?<=[(\"'<=]|[:,] )" + Pattern.quote(spelling) + "(?![^)\"'>\\s])")
                        .matcher(text.text())
                        .results()
                        .map(MatchResult::start)
                        .toList();
                if (!starts.isEmpty()) {
                    return Optional.of(text.locate(starts.get(Math.min(before, starts.size() - 1))));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Location> inStyleSheets(String url) {
        return Stream.of(Component.ASSETS, Component.CONTENT)
                .flatMap(component -> build.service(Sources.class).list(component).stream())
                .filter(file -> file.name().matches(".*\\.(css|scss|sass)"))
                .flatMap(file -> find(read(file), url, 0).stream())
                .findFirst();
    }
}
