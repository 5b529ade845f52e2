package dev.sheaf.core.assemble;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Language;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.core.content.MarkupRenderer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a content file's name says: whether it can be a page, and in which language. */
final class ContentNames {
    private static final Set<String> MARKUP_TYPES =
            Set.of("text/markdown", "text/html", "text/asciidoc", "text/org", "text/pandoc", "text/rst");

    private final Set<String> codes;
    private final String defaultCode;
    private final Set<String> chosenTypes;
    private final Formats formats;
    private final MarkupRenderer markup;

    ContentNames(List<Language> languages, Params settings, Formats formats, MarkupRenderer markup) {
        this.codes = languages.stream().map(Language::code).collect(Collectors.toSet());
        this.defaultCode = languages.stream()
                .filter(Language::isDefault)
                .findFirst()
                .orElse(languages.get(0))
                .code();
        this.chosenTypes = settings.table("contentTypes").keySet();
        this.formats = formats;
        this.markup = markup;
    }

    /** True for the usual markup languages even if no plugin reads them, so that such a file is never published raw. */
    boolean isContent(SourceFile file) {
        String type = formats.mediaTypeOf(file.path()).type();
        return chosenTypes.isEmpty()
                ? MARKUP_TYPES.contains(type) || markup.reader(file.extension()).isPresent()
                : chosenTypes.contains(type);
    }

    String language(SourceFile file) {
        String code = UrlPaths.extension(UrlPaths.withoutExtension(file.path()));
        return codes.contains(code) ? code : file.language().isEmpty() ? defaultCode : file.language();
    }

    /** Whether its name or its mount gives it a language. */
    boolean hasLanguage(SourceFile file) {
        return !file.language().isEmpty() || !withoutLanguage(file.path()).equals(file.path());
    }

    /** A path without its language code: {@code a/b.jpg} for {@code a/b.fi.jpg}. */
    String withoutLanguage(String path) {
        String stem = UrlPaths.withoutExtension(path);
        return codes.contains(UrlPaths.extension(stem))
                ? UrlPaths.withoutExtension(stem) + path.substring(stem.length())
                : path;
    }
}
