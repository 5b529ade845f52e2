package dev.sheaf.plugin.codeblocks;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.codeblocks.api.Excerpts;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the file that a fence names. It comes from the mounted tree, so the page depends on it and no path leads outside. */
final class IncludedCode {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})?\\s*+(?:([-:])\\s*+(\\d{1,9})?)?");

    private final Sources sources;

    @Inject
    IncludedCode(Sources sources) {
        this.sources = sources;
    }

    /** The whole file, or those of its {@code lines} or its {@code region} that the attributes name. */
    String read(Page page, Params attributes) {
        SourceText text = find(attributes.string("file", ""), page).read();
        if (attributes.has("lines") && attributes.has("region")) {
            throw new SiteException("this code block has both lines and a region", "remove one of them");
        }
        if (attributes.has("region")) {
            return withoutMargin(Excerpts.region(text, attributes.string("region", "")));
        }
        if (attributes.has("lines")) {
            return withoutMargin(
                    Stream.of(String.join(",", attributes.strings("lines")).split(",", -1))
                            .map(range -> lines(text, range.strip()))
                            .collect(Collectors.joining("\n")));
        }
        return text.text().stripTrailing();
    }

    private static String withoutMargin(String code) {
        return code.stripTrailing().stripIndent();
    }

    private static String lines(SourceText text, String written) {
        Matcher range = RANGE.matcher(written);
        if (written.isEmpty() || !range.matches()) {
            throw new SiteException(
                    "\"" + written + "\" is no range of lines", "write lines=\"3-7\", \"3-\" or \"1,3-7\"");
        }
        int first = range.group(1) == null ? 1 : Integer.parseInt(range.group(1));
        int last = range.group(3) == null ? Excerpts.END : Integer.parseInt(range.group(3));
        return Excerpts.lines(text, first, range.group(2) == null ? first : last);
    }

    private SourceFile find(String written, Page page) {
        String name = written.replace('\\', '/');
        String folder = page.file().map(file -> UrlPaths.parent(file.path())).orElse("");
        // The first folder stands for the site's, so that a path which climbs out of it can be told.
        String path = name.startsWith("/")
                ? UrlPaths.join("site", name)
                : UrlPaths.join("site", Component.CONTENT.folder(), folder, name);
        for (Component component : Component.values()) {
            String root = "site/" + component.folder() + "/";
            if (path.startsWith(root)) {
                String inside = path.substring(root.length());
                return sources.find(component, inside)
                        .map(found -> inLanguageOf(page, component, found))
                        .orElseThrow(() -> missing(component, inside));
            }
        }
        throw new SiteException(
                "\"" + written + "\" lies outside the site's mounted folders",
                "mount its folder, as at assets/code, and write file=\"/assets/code/" + UrlPaths.name(name) + "\"");
    }

    /** Languages with folders of their own have several files at one path. */
    private SourceFile inLanguageOf(Page page, Component component, SourceFile found) {
        String language = page.file().map(SourceFile::language).orElse("");
        if (found.language().isEmpty() || found.language().equals(language)) {
            return found;
        }
        return sources.all(component).stream()
                .filter(file ->
                        file.path().equals(found.path()) && file.language().equals(language))
                .findFirst()
                .orElse(found);
    }

    private SiteException missing(Component component, String path) {
        List<String> neighbours = sources.list(component).stream()
                .filter(file -> UrlPaths.parent(file.path()).equals(UrlPaths.parent(path)))
                .map(SourceFile::name)
                .toList();
        return new SiteException(
                "there is no file " + component.folder() + "/" + path + " to include",
                Objects.requireNonNullElse(
                        Hints.didYouMean(UrlPaths.name(path), neighbours),
                        "give its path from this page's folder, or from the site's as in /assets/main.py"));
    }
}
