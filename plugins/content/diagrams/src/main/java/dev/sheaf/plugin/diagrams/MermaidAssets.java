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

    private static final String JAR = "/META-INF/resources/webjars/mermaid/11.14.0/";

    private final Supplier<String> published;

    @Inject
    MermaidAssets(ResourceFactory resources, Workers workers) {
        published = workers.once(() -> "the Mermaid library", () -> {
            publish(resources, "mermaid.LICENSE.txt", JAR + "LICENSE");
            publish(resources, "mermaid-packages.LICENSE.txt", "/META-INF/MERMAID-PACKAGES-LICENSE.txt");
            return publish(resources, "mermaid.min.js", JAR + "dist/mermaid.min.js");
        });
    }

    private static String publish(ResourceFactory resources, String name, String from) {
        Body file = () -> Objects.requireNonNull(MermaidAssets.class.getResourceAsStream(from), from);
        return resources.at(DiagramAssets.FOLDER + name).build(file).relPermalink();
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
