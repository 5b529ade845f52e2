package dev.sheaf.plugin.markdown;

import dev.sheaf.api.plugin.Warmup;
import java.util.List;

/** Has flexmark compile its patterns and read its table of entities, for which the first page would otherwise wait. */
final class ParserWarmup implements Warmup {
    @Override
    public void warmUp() {
        Escapes.character("&amp;");
        new BlockReader(new BlockStarts.Syntax(true, true, false, 4, List.of(), List.of()))
                .read("# Heading\n\n- Item\n\n> Text.\n");
    }
}
