package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.PageAssets;
import dev.sheaf.api.output.ResourceFactory;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.text.Body;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Publishes Mermaid, and links the script that loads it from the pages that hold one of its diagrams. */
final class MermaidAssets implements PageAssets {
    static final String MARKER = "data-diagram=\"mermaid\"";

    private static final String LIBRARY = "/META-INF/resources/webjars/mermaid/11.14.0/dist/mermaid.min.js";

    private final Supplier<String> published;

    @Inject
    MermaidAssets(ResourceFactory resources, Workers workers) {
        Body library = () -> Objects.requireNonNull(MermaidAssets.class.getResourceAsStream(LIBRARY));
        published = workers.once(() -> "the Mermaid library", () -> resources
                .at(DiagramAssets.FOLDER + "mermaid.min.js")
                .build(library)
                .relPermalink());
    }

    @Override
    public String marker() {
        return MARKER;
    }

    @Override
    public List<String> files(Site site) {
        published.get();
        return List.of(DiagramAssets.FOLDER + "draw-mermaid.js");
    }
}
