package dev.sheaf.plugin.sass;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.function.Durations;
import dev.sheaf.api.model.MediaType;
import dev.sheaf.api.model.Resource;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.output.ResourceTransformer;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.text.Body;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.pipes.api.ImportContext;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes CSS of a Sass resource, from the cache where nothing that it read has changed. */
final class SassTransformer implements ResourceTransformer {
    private static final String FORMAT = "4";
    private static final Pattern ANY_MODULE = Pattern.compile("(?m)^\\s*@(use|forward)\\b");
    /** LibSass copies such a rule into the CSS, and leaves out the sheet that it names. */
    private static final Pattern OWN_MODULE = Pattern.compile("@(use|forward) ?[\"'](?!sass:)");

    private final Config config;
    private final SassTree tree;
    private final ResourceFactory resources;
    private final Problems problems;
    private final Progress progress;
    private final DartSass dartSass;
    private final LibSass libSass;

    @Inject
    SassTransformer(
            Config config,
            Sources sources,
            ResourceFactory resources,
            Problems problems,
            Progress progress,
            DartSass dartSass,
            LibSass libSass) {
        this.config = config;
        this.tree = new SassTree(sources);
        this.resources = resources;
        this.problems = problems;
        this.progress = progress;
        this.dartSass = dartSass;
        this.libSass = libSass;
    }

    @Override
    public String name() {
        return "sass";
    }

    @Override
    public boolean isRepeatable() {
        return true;
    }

    @Override
    public Resource transform(Resource source, Map<String, ?> given) {
        SassOptions options = SassOptions.of(given);
        check(source, given.keySet(), options);
        Importer importer = new Importer(tree, options, ImportContext.of(given), source, includes(source, options));
        Compiled compiled = compile(source, importer, options);
        report(compiled.remarks(), importer, options);
        String target = Params.of(given).string("targetPath", "").replaceFirst("^/+", "");
        if (target.isEmpty()) {
            target = source.path().replaceFirst("\\.[^./]*$", "") + ".css";
        }
        // In a style element, a byte order mark would spoil the first rule.
        String css = compiled.css().replaceFirst("^\uFEFF", "@charset \"UTF-8\";");
        if (options.hasMap()) {
            String map = Pattern.compile("(?<=[\\[,\t]\")" + Importer.SCHEME + "[^\"]+")
                    .matcher(compiled.map())
                    .replaceAll(url ->
                            Matcher.quoteReplacement(importer.shown(url.group()).replaceAll("[\\\\\"]", "\\\\$0")));
            // Linked now, because later steps of a pipe keep the comment but never link this resource.
            css += (options.isLibsass() ? "\n" : "\n\n") + "/*# sourceMappingURL="
                    + UrlPaths.name(
                            resources.at(target + ".map").build(Body.of(map)).relPermalink()) + " */";
        }
        return resources
                .at(target)
                .name(source.name())
                .title(source.title())
                .params(source.params())
                .mediaType(MediaType.of("text/css", "css"))
                .build(Body.of(css));
    }

    private void check(Resource source, Set<String> names, SassOptions options) {
        for (String name : names) {
            if (SassOptions.NAMES.stream().noneMatch(name::equalsIgnoreCase)) {
                problems.warn(source.location(), "Sass has no option " + name, Hints.choices(name, SassOptions.NAMES));
            }
        }
        if (!options.style().isEmpty() && !SassOptions.STYLES.contains(options.style())) {
            problems.warn(
                    source.location(),
                    "Sass has no outputStyle " + options.style(),
                    Hints.choices(options.style(), SassOptions.STYLES));
        } else if (!options.isLibsass() && List.of("nested", "compact").contains(options.style())) {
            progress.say(source.path() + ": Dart Sass writes the style " + options.style() + " as expanded");
        }
    }

    private List<String> includes(Resource source, SassOptions options) {
        List<String> folders = new ArrayList<>();
        for (String path : options.includePaths()) {
            tree.name(config.siteFolder(), path)
                    .ifPresentOrElse(
                            folders::add,
                            () -> problems.warn(
                                    source.location(),
                                    "the include path " + path
                                            + " lies outside the site and its modules, and is not read",
                                    "mount it below assets"));
            folders.add(SassTree.ASSETS + path);
        }
        return folders;
    }

    private Compiled compile(Resource source, Importer importer, SassOptions options) {
        try {
            return options.isLibsass() ? compileAsLibSass(importer, options) : compile(dartSass, importer, options);
        } catch (Refusal e) {
            report(e.remarks, importer, options);
            throw new SiteException(e.problem);
        } catch (IOException e) {
            throw SiteException.io(source.location(), "run Sass", e);
        }
    }

    /** What is too new for LibSass goes to Dart Sass, which was the only compiler of Sheaf 0.1.0. */
    private Compiled compileAsLibSass(Importer importer, SassOptions options) throws IOException, Refusal {
        Compiled compiled;
        try {
            compiled = compile(libSass, importer, options);
        } catch (LibSass.Unavailable e) {
            problems.warn(
                    Location.NOWHERE,
                    "LibSass does not run on this system, so Dart Sass stands in for it, and the CSS may differ",
                    e.getMessage() + "; the option transpiler = \"dartsass\" gives the same CSS on every system");
            return compile(dartSass, importer, options);
        } catch (Refusal ofLibSass) {
            try {
                return compile(dartSass, importer, options);
            } catch (Refusal ofDartSass) {
                throw ANY_MODULE.matcher(importer.load(importer.entryUrl())).find() ? ofDartSass : ofLibSass;
            }
        }
        try {
            return OWN_MODULE.matcher(compiled.css()).find() ? compile(dartSass, importer, options) : compiled;
        } catch (Refusal notMeantForDartSass) {
            return compiled;
        }
    }

    private Compiled compile(SassCompiler compiler, Importer importer, SassOptions options)
            throws IOException, Refusal {
        DiskCache cache = config.caches().open(config.cacheFolder().resolve("sass"));
        String key = DiskCache.key(
                FORMAT, compiler.name(), options.toString(), importer.entryUrl(), importer.load(importer.entryUrl()));
        Optional<Compiled> known = cache.read(key).map(Compiled::of).filter(old -> old.holds(importer));
        if (known.isPresent()) {
            return known.get();
        }
        SafeMode.refuse(config.settings(), "start the program " + compiler.name());
        Duration limit = Durations.setting(config.settings(), "timeout", Duration.ofSeconds(60));
        Optional<Process> waiting = compiler.idle().take();
        Compiled compiled = compiler.compilation(importer, options)
                .run(waiting.isPresent() ? waiting.get() : compiler.start(), compiler.idle(), limit);
        progress.count("Sass files compiled", 1);
        cache.write(key, compiled.bytes());
        return compiled;
    }

    /** A deprecation is shown once, and only to those who chose Dart Sass and own the file. As in Hugo, all but the entry are dependencies. */
    private void report(List<Compiled.Remark> remarks, Importer importer, SassOptions options) {
        Set<String> quiet = new HashSet<>(options.silenced());
        for (Compiled.Remark remark : remarks) {
            Location at = new Location(importer.shown(remark.url()), remark.line(), remark.column());
            if (remark.kind().equals("debug")) {
                progress.say(at + ": Sass: " + remark.message());
            } else if (remark.kind().equals("warn")) {
                problems.warn(at, "Sass: " + remark.message(), null);
            } else if (!options.isLibsass()
                    && importer.isSites(remark.url())
                    && (!options.quietsDependencies() || remark.url().equals(importer.entryUrl()))
                    && quiet.add(remark.kind())) {
                problems.warn(
                        at,
                        "Sass: " + remark.message().lines().findFirst().orElse(""),
                        "mend it, or add \"" + remark.kind() + "\" to silenceDeprecations");
            }
        }
    }
}
