package dev.sheaf.plugin.jte;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Sources;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.trace.Trace;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The classes of templates that are not precompiled: from the cache, else from one run of the compiler for them all. */
final class SiteTemplates {
    private static final String PACKAGE = "sheaf.site";

    private final Config config;
    private final Sources sources;
    private final Templates templates;
    private final Problems problems;
    private final Progress progress;
    private final LoadedTemplates loaded;
    private final Set<String> attempted = new HashSet<>();
    private final Map<String, Problem> faults = new HashMap<>();
    private @Nullable TemplateLoader loader;

    @Inject
    SiteTemplates(
            Config config,
            Sources sources,
            Templates templates,
            Problems problems,
            Progress progress,
            LoadedTemplates loaded) {
        this.loaded = loaded;
        this.config = config;
        this.sources = sources;
        this.templates = templates;
        this.problems = problems;
        this.progress = progress;
    }

    synchronized Class<?> classOf(TemplateSource source) {
        SafeMode.refuse(config.settings(), source.line(1), "compile jte templates, which are Java code");
        // No template sees another, so the caller does not depend on those that are compiled with its own.
        TemplateLoader ready = Trace.unrecorded(() -> loaderWith(List.of(source)));
        Problem fault = faults.get(source.className());
        if (fault != null) {
            throw new SiteException(fault);
        }
        try {
            return ready.loadClass(PACKAGE + "." + source.className());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("no class was made for " + source.path(), e);
        }
    }

    /** Compiles all templates, reports their faults, and names the classes that could not be made. */
    synchronized List<String> faulty() {
        loaderWith(List.of());
        return faults.keySet().stream().sorted().toList();
    }

    /** The first call of a build also compiles every template that no other shadows. */
    private TemplateLoader loaderWith(List<TemplateSource> wanted) {
        List<TemplateSource> batch = new ArrayList<>(wanted);
        TemplateLoader ready = loader;
        if (ready == null) {
            batch.addAll(unshadowed());
            ready = loaded.loader(sources.modules(), batch.size());
        }
        TemplateLoader into = ready;
        List<TemplateSource> missing = batch.stream()
                .filter(template ->
                        attempted.add(template.className()) && !into.has(PACKAGE + "." + template.className()))
                .toList();
        try {
            if (!missing.isEmpty()) {
                prepare(missing, into);
            }
            if (!batch.isEmpty() && config.settings().bool("gc", false)) {
                ClassCache cache = new ClassCache(config, into.classPath());
                batch.forEach(template -> cache.keep(template.className()));
            }
        } catch (IOException e) {
            attempted.clear();
            throw SiteException.io((missing.isEmpty() ? batch : missing).get(0).line(1), "compile this template", e);
        }
        loader = into;
        return into;
    }

    private List<TemplateSource> unshadowed() {
        Set<String> names = new HashSet<>();
        List<TemplateSource> found = new ArrayList<>();
        for (Layout layout : templates.all()) {
            if (names.add(layout.name()) && layout.file().extension().equals("jte")) {
                TemplateSource source = TemplateSource.of(layout);
                if (source.precompiledIn(layout.file().module()).isEmpty()) {
                    found.add(source);
                }
            }
        }
        return found;
    }

    private void prepare(List<TemplateSource> batch, TemplateLoader into) throws IOException {
        List<Path> classPath = into.classPath();
        ClassCache cache = new ClassCache(config, classPath);
        List<TemplateSource> missing = new ArrayList<>();
        for (TemplateSource source : batch) {
            cache.read(source.className()).ifPresentOrElse(into::add, () -> missing.add(source));
        }
        if (missing.isEmpty()) {
            return;
        }
        if (!hasCompiler()) {
            missing.forEach(source -> fail(
                    source,
                    Problem.error(
                            source.line(1),
                            "a site's own jte templates need a JDK, and this Java has no compiler",
                            "install a JDK, 17 or later, and set JAVA_HOME to it")));
            return;
        }
        String path = classPath.stream()
                .map(Path::toString)
                .collect(Collectors.joining(System.getProperty("path.separator", ":")));
        Map<String, byte[]> classes = new Javac(path, new ImplicitImports(into)).compile(PACKAGE, missing, this::fail);
        into.add(classes);
        for (TemplateSource source : missing) {
            String name = source.className();
            if (!faults.containsKey(name)) {
                progress.count("templates compiled", 1);
                Map<String, byte[]> own = new TreeMap<>(classes);
                own.keySet().removeIf(binary -> !binary.startsWith(PACKAGE + "." + name));
                cache.write(name, own);
            }
        }
    }

    static boolean hasCompiler() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    private void fail(TemplateSource source, Problem problem) {
        faults.putIfAbsent(source.className(), problem);
        problems.report(problem);
    }
}
