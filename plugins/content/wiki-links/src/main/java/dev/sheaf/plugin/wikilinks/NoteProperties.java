package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.assemble.PageDraft;
import dev.sheaf.api.assemble.PageEditor;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns Obsidian's front matter into that which the other plugins read. */
final class NoteProperties implements PageEditor {
    /** Where a note's other names go, since {@code aliases} are redirects. */
    static final String NAMES = "noteAliases";

    private static final Set<String> MARKDOWN = Set.of("markdown", "md", "mdown", "goldmark");
    private static final Pattern PATH = Pattern.compile("\\.{0,2}/.*|.*(/|\\.html)");

    private final boolean titlesNotes;

    @Inject
    NoteProperties(Extensions extensions) {
        // That plugin prefers the first heading, and falls back to the file's name itself.
        titlesNotes = !extensions.isEnabled("manual");
    }

    static boolean isMarkdown(PageDraft page) {
        String usual = page.file()
                .map(SourceFile::extension)
                .filter(extension -> !extension.equals("gotmpl"))
                .orElse("md");
        return MARKDOWN.contains(page.frontMatter().string("markup", usual).toLowerCase(Locale.ROOT));
    }

    @Override
    public void edit(PageDraft page) {
        if (page.file().isEmpty() || !isMarkdown(page)) {
            return;
        }
        Params properties = page.frontMatter();
        if (properties.containsKey("aliases")) {
            Map<Boolean, List<String>> byIsPath =
                    items(properties.get("aliases"), ",").collect(Collectors.partitioningBy(PATH.asMatchPredicate()));
            properties = properties.with("aliases", byIsPath.get(true)).with(NAMES, byIsPath.get(false));
        }
        if (properties.containsKey("tags")) {
            properties = properties.with(
                    "tags",
                    items(properties.get("tags"), ",|\\s(?=#)")
                            .map(tag -> tag.startsWith("#") ? tag.substring(1) : tag)
                            .filter(tag -> !tag.isEmpty())
                            .toList());
        }
        if (titlesNotes && !properties.has("title") && !page.spelling().isEmpty()) {
            properties = properties.with("title", UrlPaths.name(page.spelling()));
        }
        page.frontMatter(properties);
    }

    /** The texts in a list at any depth, since YAML takes {@code [[a]]} for a list in a list, or the parts of one text. */
    private static Stream<String> items(@Nullable Object value, String separator) {
        Stream<String> texts = value instanceof String text ? Stream.of(text.split(separator)) : flat(value);
        return texts.map(String::strip).filter(text -> !text.isEmpty());
    }

    private static Stream<String> flat(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list.stream().flatMap(NoteProperties::flat);
        }
        return value == null ? Stream.empty() : Values.asText(value).stream();
    }
}
