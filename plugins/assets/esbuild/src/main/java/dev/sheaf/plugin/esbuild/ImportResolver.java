package dev.sheaf.plugin.esbuild;

import dev.sheaf.api.model.Origin;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.RawText;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Answers esbuild's questions about imports: from the options, the mounted assets and the site's folder; the rest is left to its search of node_modules. */
final class ImportResolver {
    private static final String ASSETS = "assets";
    private static final String CONTEXT = "context";
    private static final String GENERATED = "generated";
    private static final Map<String, List<String>> TYPED = Map.of(
            "js",
            List.of(".ts", ".tsx"),
            "jsx",
            List.of(".ts", ".tsx"),
            "mjs",
            List.of(".mts"),
            "cjs",
            List.of(".cts"));
    /** The loaders and extensions of what esbuild parses, which it takes only in UTF-8. */
    private static final Pattern CODE = Pattern.compile("[cm]?[jt]sx?|json|(\\w+-)?css");

    private static final Pattern URL = Pattern.compile("(?i)^([a-z][a-z0-9+.-]+:|//|#)");

    private final Resource entry;
    private final String entryPath;
    private final BundleSettings recipe;
    private final BundleInputs inputs;

    ImportResolver(Resource entry, BundleSettings recipe, BundleInputs inputs) {
        this.entry = entry;
        this.recipe = recipe;
        this.inputs = inputs;
        entryPath = entry.file().map(SourceFile::path).orElse(Origin.pathOf(entry));
    }

    /** How esbuild is told to ask about every import. */
    static Map<String, ?> plugin() {
        return Map.of(
                "name",
                "sheaf",
                "onStart",
                false,
                "onEnd",
                false,
                "onResolve",
                List.of(Map.of("id", 0, "filter", ".*", "namespace", "")),
                "onLoad",
                List.of(Map.of("id", 1, "filter", ".*", "namespace", "")));
    }

    Map<String, ?> answer(ServicePacket question) {
        return switch (question.text("command")) {
            case "on-resolve" -> resolve(question);
            case "on-load" ->
                InputMaps.hide(
                        load(question.text("namespace"), question.text("path")),
                        question.text("path"),
                        recipe,
                        inputs.site());
            default -> Map.of("errors", List.of(), "warnings", List.of());
        };
    }

    /** The user's name for a file that esbuild names. */
    String shown(String file) {
        if (!file.startsWith(ASSETS + ":")) {
            return file;
        }
        String path = file.substring(ASSETS.length() + 1);
        if (path.equals(entryPath)) {
            return entry.location().isKnown() ? entry.location().file() : path;
        }
        return inputs.asset(path).map(SourceFile::shownAs).orElse(path);
    }

    private Map<String, ?> resolve(ServicePacket question) {
        String written = question.text("path");
        String path = recipe.shims().getOrDefault(written, written);
        if (path.equals(BundleSettings.ENTRY)) {
            return found(ASSETS, entryPath, "");
        }
        if (recipe.generated().containsKey(path) || recipe.isCss() && path.startsWith(CssBuild.VARIABLES + "/")) {
            return found(GENERATED, path.toLowerCase(Locale.ROOT), "");
        }
        boolean isUrl = question.text("kind").equals("url-token");
        if (recipe.isExternal(path)) {
            return Map.of("id", 0, "path", path, "external", true);
        }
        if (URL.matcher(path).find()) {
            return Map.of();
        }
        String bare = recipe.isCss() || isUrl ? UrlPaths.withoutQuery(path) : path;
        boolean isShim = recipe.shims().containsKey(written);
        boolean isRelative = path.startsWith(".");
        List<String> places = new ArrayList<>();
        boolean isOwn = List.of(ASSETS, CONTEXT).contains(question.text("namespace"));
        if (isOwn
                && !isShim
                && !path.startsWith("/")
                && (isRelative || isUrl || question.text("kind").equals("import-rule"))) {
            places.add(UrlPaths.parent(question.text("importer")) + "/" + bare);
        }
        // A package's own imports stay among the packages; an injected file has no importer.
        if (isShim
                || question.text("importer").isEmpty()
                || (!isRelative && !question.text("namespace").equals("file"))) {
            places.add(bare);
        }
        String suffix = path.substring(bare.length());
        boolean mayBeSites = isOwn && (isRelative || recipe.isCss()) && !path.startsWith("/");
        return names(Stream.concat(Stream.of(bare), places.stream()))
                .filter(name -> inputs.inContext(name).isPresent())
                .findFirst()
                .map(name -> found(CONTEXT, name, suffix))
                .or(() -> names(places.stream())
                        .filter(name -> inputs.asset(name).isPresent())
                        .findFirst()
                        .map(name -> found(ASSETS, name, suffix)))
                .or(() -> names(mayBeSites ? Stream.of(bare) : Stream.empty())
                        .flatMap(name -> inputs.siteFile(name).stream())
                        .findFirst()
                        .map(file -> found("file", file.toString(), suffix)))
                .orElseGet(() ->
                        isUrl && path.startsWith("/") ? Map.of("id", 0, "path", path, "external", true) : Map.of());
    }

    private Stream<String> names(Stream<String> places) {
        return places.flatMap(place -> normal(place).stream()).flatMap(this::candidates);
    }

    private static Map<String, Object> found(String namespace, String path, String suffix) {
        return Map.of("id", 0, "namespace", namespace, "path", path, "suffix", suffix);
    }

    private Stream<String> candidates(String path) {
        List<String> endings = recipe.isCss()
                ? List.of("", ".css", "/index.css")
                : List.of(
                        "",
                        ".js",
                        ".ts",
                        ".tsx",
                        ".jsx",
                        ".mjs",
                        ".json",
                        "/index.js",
                        "/index.ts",
                        "/index.tsx",
                        "/index.jsx",
                        ".esm.js",
                        "/index.esm.js",
                        "/index.esm.ts");
        // TypeScript imports a.ts as a.js.
        Stream<String> typed = TYPED.getOrDefault(UrlPaths.extension(path), List.of()).stream()
                .map(ending -> path.substring(0, path.lastIndexOf('.')) + ending);
        return Stream.concat(endings.stream().map(ending -> (path + ending).replaceFirst("^/", "")), typed);
    }

    /** The path without dots; empty if it climbs out of the tree. */
    static Optional<String> normal(String path) {
        return (UrlPaths.clean("./" + path) + "/").startsWith("../")
                ? Optional.empty()
                : Optional.of(UrlPaths.join(path));
    }

    private Map<String, ?> load(String namespace, String path) {
        if (namespace.equals(GENERATED)) {
            return Map.of(
                    "id",
                    1,
                    "loader",
                    recipe.isCss() ? "css" : "json",
                    "contents",
                    recipe.generated().getOrDefault(path, "").getBytes(StandardCharsets.UTF_8));
        }
        if (namespace.equals(CONTEXT)) {
            return Map.of(
                    "id",
                    1,
                    "contents",
                    RawText.bytes(inputs.inContext(path).orElseThrow().text()),
                    "resolveDir",
                    inputs.site().toString(),
                    "loader",
                    recipe.loader(path));
        }
        if (!namespace.equals(ASSETS)) {
            return !namespace.equals("file") || inputs.admit(path)
                    ? Map.of()
                    : Map.of("id", 1, "error", path + " lies outside the site and its modules");
        }
        boolean isEntry = path.equals(entryPath);
        Optional<SourceFile> file = isEntry ? entry.file() : inputs.asset(path);
        Path folder = file.map(source -> source.file().toAbsolutePath().getParent())
                .filter(parent -> parent.getFileSystem().equals(inputs.site().getFileSystem()))
                .orElse(inputs.site());
        try {
            byte[] contents = isEntry
                    ? entry.body().bytes()
                    : Files.readAllBytes(file.orElseThrow().file());
            String loader = isEntry ? recipe.entryLoader(entry) : recipe.loader(path);
            return Map.of(
                    "id",
                    1,
                    "contents",
                    CODE.matcher(loader.equals("default") ? UrlPaths.extension(path) : loader)
                                    .matches()
                            ? RawText.bytes(RawText.ofFile(shown(ASSETS + ":" + path), contents))
                            : contents,
                    "resolveDir",
                    folder.toString(),
                    "loader",
                    loader);
        } catch (IOException e) {
            throw SiteException.io(Location.of(shown(ASSETS + ":" + path)), "read this file", e);
        }
    }
}
