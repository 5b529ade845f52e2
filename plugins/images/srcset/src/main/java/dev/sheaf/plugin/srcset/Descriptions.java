package dev.sheaf.plugin.srcset;

import dev.sheaf.api.data.DataFormats;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.srcset.api.PictureSource;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows a link to its picture, and gathers what data files and front matter say of that. */
final class Descriptions {
    private static final List<String> EXTENSIONS = List.of("yaml", "yml", "toml", "json");
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("src", "alt", "caption", "attr", "attrlink"), TextOptions.OPTIONS.stream())
            .toList();

    private final PictureFinder finder;
    private final Sources sources;
    private final DataFormats formats;
    private final Problems problems;
    private final Remembered<SourceFile, Params> sidecars = new Remembered<>();

    @Inject
    Descriptions(PictureFinder finder, Sources sources, DataFormats formats, Problems problems) {
        this.finder = finder;
        this.sources = sources;
        this.formats = formats;
        this.problems = problems;
    }

    /** Nothing if a local link names no file. */
    Optional<PictureSource> resolve(Page page, String written) {
        Link link = Link.of(written);
        if (!link.isLocal()) {
            return Optional.of(new PictureSource(Optional.empty(), written, Params.EMPTY));
        }
        return finder.find(page, link).map(file -> file.file()
                .filter(data -> EXTENSIONS.contains(data.extension()))
                .map(data -> through(page, data, link))
                .orElseGet(() -> of(file, link.path() + link.ending())));
    }

    /** A resource's params, over those of a data file that has its name and a further extension. */
    PictureSource of(Resource file, String link) {
        Params beside =
                file.file().map(source -> sidecars.get(source, this::sidecar)).orElse(Params.EMPTY);
        return new PictureSource(Optional.of(file), link, file.params().over(beside));
    }

    private PictureSource through(Page page, SourceFile data, Link outer) {
        Params params = read(data);
        Link link = Link.of(params.string("src", ""));
        if (link.path().isEmpty()) {
            throw new SiteException(data.location(), "this data file names no picture", "add the key src");
        }
        String whole = link.path() + link.and(outer).ending();
        if (!link.isLocal()) {
            return new PictureSource(Optional.empty(), whole, params);
        }
        Resource file = finder.find(page, Link.of(UrlPaths.join(UrlPaths.parent(data.path()), link.path())))
                .or(() -> finder.find(page, link))
                .orElseThrow(() -> new SiteException(
                        params.locate("src"), "there is no picture \"" + link.path() + "\"", finder.hint(page, link)));
        return new PictureSource(
                Optional.of(file), whole, params.over(of(file, whole).params()));
    }

    private Params sidecar(SourceFile picture) {
        return Stream.of(Component.CONTENT, Component.ASSETS, Component.STATIC)
                .flatMap(component -> EXTENSIONS.stream()
                        .flatMap(extension ->
                                sources.findInAnyCase(component, picture.path() + "." + extension).stream()))
                .filter(data ->
                        Objects.equals(data.file().getParent(), picture.file().getParent()))
                .findFirst()
                .map(this::read)
                .orElse(Params.EMPTY);
    }

    private Params read(SourceFile data) {
        Params params = formats.find(data.extension())
                .orElseThrow(() ->
                        new SiteException(data.location(), "no plugin reads this file's format", "enable data-formats"))
                .parseTable(data.read());
        params.keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .forEach(key -> problems.warn(
                        params.locate(key), "a picture has no \"" + key + "\"", Hints.choices(key, KEYS)));
        return params;
    }
}
