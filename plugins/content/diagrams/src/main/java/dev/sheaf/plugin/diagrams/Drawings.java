package dev.sheaf.plugin.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.content.Element;
import dev.sheaf.api.function.Durations;
import dev.sheaf.api.plugin.WorkspaceScoped;
import dev.sheaf.api.source.Sources;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;

/** Gives the SVG files of a fence from the disk cache, and starts a library at the first diagram that is not in it. */
final class Drawings {
    /** Graphviz, for all builds of a process. */
    @WorkspaceScoped
    static final class WarmGraphviz extends Engine {
        @Inject
        WarmGraphviz() {
            // A method reference would load Rhino at once.
            super("Graphviz 2.44.0", () -> new Graphviz());
        }
    }

    /** PlantUML, for all builds of a process. */
    @WorkspaceScoped
    static final class WarmPlantUml extends Engine {
        @Inject
        WarmPlantUml() {
            super("PlantUML 1.2026.10", () -> new PlantUml());
        }
    }

    private final Engine graphviz;
    private final Engine plantUml;
    private final Sources sources;
    private final Config config;
    private final DiskCache cache;

    @Inject
    Drawings(WarmGraphviz graphviz, WarmPlantUml plantUml, Sources sources, Config config) {
        this.graphviz = graphviz;
        this.plantUml = plantUml;
        this.sources = sources;
        this.config = config;
        cache = config.caches().open(config.cacheFolder().resolve("diagrams"));
    }

    List<String> graphviz(Element.CodeBlock block) {
        return cached(graphviz, DiagramText.of(block));
    }

    List<String> plantUml(Element.CodeBlock block) {
        return cached(plantUml, PlantUmlIncludes.expand(block, sources));
    }

    private List<String> cached(Engine engine, DiagramText diagram) {
        byte[] pages = cache.get(DiskCache.key("v1", engine.name(), diagram.text()), () -> {
            Duration timeout = Durations.setting(config.settings(), "timeout", Duration.ofSeconds(60));
            return String.join("\0", engine.draw(diagram, timeout)).getBytes(UTF_8);
        });
        return List.of(new String(pages, UTF_8).split("\0"));
    }
}
