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
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a link in the output was written. */
final class LinkSourceFinder {
    private static final Pattern QUOTED = Pattern.compile("[\"`]([^\"`\\s]++)(?=[\"`])");
    private static final Pattern BARE_IMAGE = Pattern.compile("!\\[\\s*+]\\((?:<([^>\\n]*+)|([^)\\s]*+))");

    /** Texts that are searched together, in order. */
    private enum Group {
        LAYOUTS_AND_PAGES,
        DATA,
        STYLE_SHEETS
    }

    private final Builds.Preview build;
    private final LinkTargets addresses;
    private final Map<SourceFile, SourceText> texts = new HashMap<>();
    private final Map<SourceFile, LinkIndex> byFile = new HashMap<>();
    private final Map<Group, LinkIndex> byGroup = new HashMap<>();
    private final Map<SourceFile, Map<String, Location>> bareImages = new HashMap<>();
    private @Nullable Map<String, Location> namesInLayouts;
    private @Nullable Map<String, Supplier<Location>> settingsByValue;

    LinkSourceFinder(Builds.Preview build, LinkTargets addresses) {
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
        Optional<LinkIndex> own =
                source(file).map(source -> byFile.computeIfAbsent(source, key -> new LinkIndex(Stream.of(read(key)))));
        return own.flatMap(text -> text.find(url, before))
                .or(() -> UrlPaths.extension(file).equals("css") ? in(Group.STYLE_SHEETS, url) : search(url))
                .or(() -> own.flatMap(text -> tails(url)
                        .flatMap(tail -> text.find(tail, before).stream())
                        .findFirst()))
                .or(() -> own.flatMap(text -> text.findFragment(url)));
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
        String path = UrlPaths.withoutQuery(url);
        return UrlPaths.extension(path).isEmpty()
                ? Optional.empty()
                : inLayouts(UrlPaths.name(path)).or(() -> tails(path)
                        .flatMap(tail -> inSettings(tail).or(() -> in(Group.DATA, tail)).stream())
                        .findFirst());
    }

    private Optional<Location> inLayouts(String name) {
        if (namesInLayouts == null) {
            Map<String, Location> names = new HashMap<>();
            layouts().map(this::read).forEach(text -> QUOTED.matcher(text.text())
                    .results()
                    .forEach(match ->
                            names.computeIfAbsent(UrlPaths.name(match.group(1)), key -> text.locate(match.start(1)))));
            namesInLayouts = names;
        }
        return Optional.ofNullable(namesInLayouts.get(name));
    }

    /** Whether the page has this image in Markdown with empty brackets, which HTML cannot tell from a decoration. */
    Optional<Location> bareImage(String file, String url) {
        return addresses.pageAt(file).flatMap(Page::file).map(source -> bareImages
                .computeIfAbsent(source, this::bareImagesIn)
                .get(fileName(url)));
    }

    private Map<String, Location> bareImagesIn(SourceFile file) {
        SourceText text = read(file);
        Map<String, Location> byName = new HashMap<>();
        BARE_IMAGE
                .matcher(text.text())
                .results()
                .forEach(match -> byName.computeIfAbsent(
                        fileName(Objects.requireNonNullElse(match.group(1), match.group(2))),
                        key -> text.locate(match.start())));
        return byName;
    }

    /** The last name in a link, up to any bracket, where Markdown may end the link. */
    private static String fileName(String url) {
        return UrlPaths.name(UrlPaths.decode(url).replaceFirst("(?s)[?#)].*", ""));
    }

    /** Looks in templates, in the pages that a list may quote, in menus and in data. */
    private Optional<Location> search(String url) {
        return in(Group.LAYOUTS_AND_PAGES, url)
                .or(() -> inSettings(url))
                .or(() -> in(Group.DATA, url))
                .or(() -> in(Group.STYLE_SHEETS, url));
    }

    private Optional<Location> in(Group group, String url) {
        return byGroup.computeIfAbsent(
                        group, key -> new LinkIndex(files(key).distinct().map(this::read)))
                .find(url, 0);
    }

    private Stream<SourceFile> files(Group group) {
        Sources sources = build.service(Sources.class);
        return switch (group) {
            case LAYOUTS_AND_PAGES ->
                Stream.concat(
                        layouts(),
                        build.sites().stream()
                                .flatMap(site -> site.everyPage().stream())
                                .flatMap(page ->
                                        Stream.concat(Stream.of(page), page.resources().byType("page").stream()))
                                .flatMap(page -> page.file().stream()));
            case DATA ->
                sources.list(Component.DATA).stream()
                        .filter(file -> file.extension().matches("json|toml|ya?ml|xml|csv"));
            case STYLE_SHEETS ->
                Stream.of(Component.ASSETS, Component.CONTENT)
                        .flatMap(component -> sources.list(component).stream())
                        .filter(file -> file.extension().matches("css|scss|sass"));
        };
    }

    private Stream<SourceFile> layouts() {
        return build.service(Templates.class).all().stream().map(Layout::file);
    }

    private Optional<Location> inSettings(String url) {
        if (settingsByValue == null) {
            settingsByValue = new HashMap<>();
            index(build.service(Config.class).settings(), settingsByValue);
        }
        return Optional.ofNullable(settingsByValue.get(url)).map(Supplier::get).filter(Location::isKnown);
    }

    private static void index(Params settings, Map<String, Supplier<Location>> byValue) {
        for (String key : settings.keySet()) {
            if (settings.get(key) instanceof Params) {
                index(settings.table(key), byValue);
            } else {
                strings(settings.get(key)).forEach(value -> byValue.putIfAbsent(value, () -> settings.locate(key)));
            }
        }
    }

    private static Stream<String> strings(@Nullable Object value) {
        Collection<?> items =
                value instanceof Map<?, ?> table ? table.values() : value instanceof List<?> list ? list : List.of();
        return value instanceof String text ? Stream.of(text) : items.stream().flatMap(LinkSourceFinder::strings);
    }

    private SourceText read(SourceFile file) {
        return texts.computeIfAbsent(file, SourceFile::read);
    }
}
