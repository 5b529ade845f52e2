package dev.sheaf.testkit;

import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.template.Template;
import dev.sheaf.api.template.TemplateEngine;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.UrlPaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The engine behind {@link TestSite#layout}: each file holds the number of a Java function. */
final class JavaTemplates implements TemplateEngine {
    static final String SUFFIX = ".java-function";

    private final List<Function<@Nullable Object, ?>> functions = new ArrayList<>();

    /** Returns the text of the file that stands for the function. */
    String add(Function<@Nullable Object, ?> function) {
        functions.add(function);
        return String.valueOf(functions.size() - 1);
    }

    @Override
    public Optional<String> claim(SourceFile file) {
        return Optional.of(file.path()).filter(path -> path.endsWith(SUFFIX)).map(UrlPaths::withoutExtension);
    }

    @Override
    public Template compile(Layout layout) {
        Function<@Nullable Object, ?> function =
                functions.get(Integer.parseInt(layout.file().read().text()));
        return (data, blocks) -> new Html(Objects.toString(function.apply(data), ""));
    }
}
