package dev.sheaf.plugin.epub;

import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.MediaType;
import dev.sheaf.api.output.OutputFormat;
import dev.sheaf.api.output.RenderScope;
import dev.sheaf.api.output.Rendered;
import dev.sheaf.plugin.epub.container.Archive;
import jakarta.inject.Inject;
import jakarta.inject.Provider;
import java.util.List;
import java.util.Optional;

/** The format {@code epub}. */
public final class EpubFormat implements OutputFormat {
    static final String NAME = "epub";
    private final Provider<EpubRenderer> renderer;

    @Inject
    EpubFormat(Provider<EpubRenderer> renderer) {
        this.renderer = renderer;
    }

    @Override
    public List<Format> formats() {
        return List.of(Format.of(NAME, MediaType.of(Archive.MEDIA_TYPE, "epub"), Format.Trait.NO_UGLY)
                .withBaseName("book"));
    }

    @Override
    public Optional<Rendered> render(RenderScope scope) {
        return Optional.of(new Rendered.Binary(renderer.get().render(scope.page(), scope.format())));
    }
}
