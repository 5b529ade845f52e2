package dev.sheaf.plugin.srcset;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.plugin.srcset.api.PictureOptions;
import dev.sheaf.plugin.srcset.api.Srcset;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Turns links and files into markup, and reports those that cannot be shown. */
final class Pictures implements Srcset {
    private final Finder finder;
    private final Config config;
    private final Rendering rendering;
    private final Problems problems;
    private final Map<String, Settings> settingsByLanguage = new ConcurrentHashMap<>();

    @Inject
    Pictures(Finder finder, Config config, Rendering rendering, Problems problems) {
        this.finder = finder;
        this.config = config;
        this.rendering = rendering;
        this.problems = problems;
    }

    @Override
    public Html picture(Resource image, PictureOptions options) {
        return markup().of(image, "", options);
    }

    @Override
    public Html picture(Page page, String link, PictureOptions options) {
        return picture(page, link, options, page::location);
    }

    @Override
    public Optional<Resource> find(Page page, String link) {
        return finder.find(page, Link.of(link));
    }

    Html picture(Page page, String written, PictureOptions options, Supplier<Location> at) {
        Link link = Link.of(written);
        PictureMarkup markup = markup();
        Optional<Resource> file = finder.find(page, link);
        if (file.isEmpty()) {
            if (link.isLocal()) {
                problems.warn(at.get(), "there is no picture \"" + link.path() + "\"", finder.hint(page, link));
            }
            return markup.plain(Link.harmless(written), options);
        }
        try {
            return markup.of(file.get(), link.ending(), options);
        } catch (SiteException e) {
            Problem fault = e.problem();
            if (!fault.at().equals(file.get().location())) {
                throw e;
            }
            problems.error(at.get(), fault.at() + ": " + fault.message(), fault.hint());
            return markup.plain(written, options);
        }
    }

    private PictureMarkup markup() {
        Optional<RenderScope> scope = rendering.current();
        Optional<Language> language = scope.map(current -> current.page().site().language());
        Settings settings = settingsByLanguage.computeIfAbsent(
                language.map(Language::code).orElse(""),
                code -> Settings.of(language.map(Language::settings).orElseGet(config::settings)));
        return new PictureMarkup(
                settings,
                scope.map(current -> current.format().is(Format.Trait.HTML)).orElse(true));
    }
}
