package dev.sheaf.theme.handbook;

import dev.sheaf.api.assemble.SiteMatrix.Text;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.plugin.untranslated.api.ThemePages;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Beside another theme, only the handbook's own sections show untranslated pages. */
final class HandbookPages implements ThemePages {
    @Override
    public Predicate<String> among(List<Text> texts, Params settings) {
        if (Outline.isAlone(settings)) {
            return path -> true;
        }
        List<String> tops = Stream.concat(
                        Stream.of("/handbook"),
                        texts.stream()
                                .filter(text -> text.kind().equals(Kind.SECTION)
                                        && "handbook".equals(text.frontMatter().get("type")))
                                .map(Text::path))
                .toList();
        return path -> tops.stream().anyMatch(top -> path.equals(top) || path.startsWith(top + "/"));
    }
}
