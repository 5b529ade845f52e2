package dev.sheaf.plugin.dataformats;

import dev.sheaf.api.data.DataFormat;
import dev.sheaf.api.data.FrontMatterSplit;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** TOML, with front matter between lines of {@code +++}. */
final class TomlFormat implements DataFormat {
    @Override
    public List<String> extensions() {
        return List.of("toml");
    }

    @Override
    public @Nullable Object parse(SourceText source) {
        return source.text().isBlank() ? null : FlatToml.read(source.text()).orElseGet(() -> TomlReader.read(source));
    }

    @Override
    public Optional<FrontMatterSplit> splitFrontMatter(SourceText file) {
        return Fences.split(file, '+');
    }
}
