package dev.sheaf.plugin.codeblocks;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.content.RenderHook;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.Tag;
import dev.sheaf.api.text.UrlPaths;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Readies fenced code, has the theme's hook or the highlighter render it, and frames the result with its title. */
final class FrameHook implements RenderHook<Element.CodeBlock> {
    private static final List<String> TITLES = List.of("title", "filename", "file");
    private static final List<String> OF_INCLUSION = List.of("file", "lines", "region");

    private final Hooks hooks;
    private final Templates templates;
    private final IncludedCode included;
    private final Problems problems;

    @Inject
    FrameHook(Hooks hooks, Templates templates, IncludedCode included, Problems problems) {
        this.hooks = hooks;
        this.templates = templates;
        this.included = included;
        this.problems = problems;
    }

    @Override
    public Class<Element.CodeBlock> element() {
        return Element.CodeBlock.class;
    }

    @Override
    public Turn turn(Page page) {
        return Turn.FIRST;
    }

    @Override
    public Optional<Html> render(Element.CodeBlock written) {
        Element.CodeBlock block = readied(written);
        Html code = rendered(block);
        if (!code.text().contains("<code")) {
            return Optional.of(code); // The theme or a plugin has made something else of it, such as a diagram.
        }
        Params attributes = Params.of(written.attributes());
        String title = TITLES.stream()
                .filter(block.attributes()::containsKey)
                .findFirst()
                .map(name -> attributes.string(name, ""))
                .orElse("");
        if (!title.isEmpty()) {
            Html untitled = rendered(new Element.CodeBlock(
                    without(TITLES, block.context()), block.language(), block.code(), block.options()));
            boolean themeShowsTitle = !untitled.withoutTags().equals(code.withoutTags());
            title = themeShowsTitle ? "" : title;
            code = themeShowsTitle ? code : untitled;
        }
        Site site = block.page().site();
        boolean copies = attributes.bool("copy", site.settings().bool("codeBlocks.copy", true));
        if (title.isEmpty() && !copies) {
            return Optional.of(code);
        }
        CopyLabels labels = copies ? CopyLabels.of(site) : new CopyLabels("", "");
        return Optional.of(templates
                .requirePartial("sheaf/code-block")
                .render(Map.of("title", title, "code", code, "copy", labels.copy(), "copied", labels.copied())));
    }

    /** The block with the code that is to be shown, and without the attributes that have done their work. */
    private Element.CodeBlock readied(Element.CodeBlock block) {
        Params attributes = Params.of(block.attributes());
        List<String> used = new ArrayList<>(List.of("hidelines", "linenums"));
        String code = block.code();
        String language = block.language();
        if (attributes.has("file") && code.isBlank()) {
            code = included.read(block.innerPage(), attributes);
            language = language.isEmpty() ? UrlPaths.extension(attributes.string("file", "")) : language;
            used.addAll(OF_INCLUSION);
        } else if (attributes.has("file") && (attributes.has("lines") || attributes.has("region"))) {
            problems.warn(
                    block.location(),
                    "the file is not included, since this block has code of its own",
                    "leave the block empty");
        }
        if (attributes.has("hidelines")) {
            code = HiddenLines.withPrefix(code, attributes.string("hidelines", ""));
        } else if (block.language().equals("rust")
                && block.page().site().settings().bool("codeBlocks.hideRustLines", true)) {
            code = HiddenLines.ofRust(code);
        }
        Map<String, Object> options = new LinkedHashMap<>(block.options());
        if (attributes.has("linenums")) {
            options.putIfAbsent("linenos", true);
            options.putIfAbsent("linenostart", attributes.integer("linenums", 1));
        }
        return new Element.CodeBlock(without(used, block.context()), language, code, options);
    }

    private Html rendered(Element.CodeBlock block) {
        return hooks.renderAfter(this, block).orElseGet(() -> {
            Tag code = new Tag("code").addClass(block.language().isEmpty() ? "" : "language-" + block.language());
            Tag pre = new Tag("pre");
            block.attributes().forEach((name, value) -> pre.set(name, value.toString()));
            return pre.around(code.around(Html.ofText(block.code() + "\n")));
        });
    }

    private static Element.Context without(List<String> names, Element.Context context) {
        Map<String, Object> attributes = new LinkedHashMap<>(context.attributes());
        names.forEach(attributes::remove);
        return new Element.Context(context.page(), context.location(), context.ordinal(), attributes);
    }
}
