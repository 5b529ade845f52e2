package dev.sheaf.plugin.dataformats;

import dev.sheaf.api.data.DataFormat;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** XML, as a table of what the root element holds. */
final class XmlFormat implements DataFormat {
    @Override
    public List<String> extensions() {
        return List.of("xml");
    }

    @Override
    public @Nullable Object parse(SourceText source) {
        return source.text().isBlank() ? null : XmlReader.read(source);
    }
}
