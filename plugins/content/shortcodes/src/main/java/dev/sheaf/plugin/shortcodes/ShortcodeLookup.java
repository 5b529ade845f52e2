package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.Formats;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.SiteModule;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.template.Template;
import dev.sheaf.api.template.Templates;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.trace.Remembered;
import dev.sheaf.plugin.shortcodes.api.InlineCompiler;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeNode;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeParser;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeTag;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds what runs for each shortcode: a site's or theme's template, else a {@link Shortcode}, else a plugin's template. */
final class ShortcodeLookup {
    private final Templates templates;
    private final Extensions extensions;
    private final Problems problems;
    private final Formats formats;
    private final Rendering rendering;
    private final Remembered<Layout, TemplateHints> hints = new Remembered<>();

    @Inject
    ShortcodeLookup(
            Templates templates, Extensions extensions, Problems problems, Formats formats, Rendering rendering) {
        this.formats = formats;
        this.rendering = rendering;
        this.templates = templates;
        this.extensions = extensions;
        this.problems = problems;
    }

    /** The definition of each call in a text, by the offset of its tag. Reports every unknown one before it fails. */
    Map<Integer, ShortcodeDefinition> resolve(List<ShortcodeNode> nodes, SourceText source, Page page) {
        Map<Integer, ShortcodeDefinition> byOffset = new HashMap<>();
        Map<String, ShortcodeDefinition> byName = new HashMap<>();
        List<Problem> faults = new ArrayList<>();
        ShortcodeParser.forEachUse(nodes, use -> {
            ShortcodeTag tag = use.tag();
            try {
                if (tag.isInline() && use.isPaired()) {
                    byName.put(tag.name(), inline(use, source, page));
                }
                byOffset.put(
                        tag.start(),
                        byName.computeIfAbsent(
                                tag.isInline() ? tag.name() : tag.isMarkup() + tag.name(), key -> find(tag, page)));
            } catch (SiteException e) {
                faults.add(e.problem().orAt(source.locate(tag.start())));
            }
        });
        if (!faults.isEmpty()) {
            faults.subList(1, faults.size()).forEach(problems::report);
            throw new SiteException(faults.get(0));
        }
        return byOffset;
    }

    private ShortcodeDefinition find(ShortcodeTag tag, Page page) {
        String name = tag.name();
        if (tag.isInline()) {
            throw new SiteException(
                    "the inline shortcode \"" + name + "\" is not defined above",
                    "define it first, between an opening and a closing tag");
        }
        Optional<Layout> template = template(tag, page);
        if (template.isEmpty() || template.get().file().module().role() == SiteModule.Role.PLUGIN) {
            for (Shortcode shortcode : extensions.all(Shortcode.class)) {
                if (shortcode.name().equalsIgnoreCase(name)) {
                    return new ShortcodeDefinition(
                            call -> PluginFaults.given(shortcode, shortcode.expand(call))
                                    .text(),
                            false,
                            false,
                            shortcode.isFrame() && isMarkdown(page));
                }
            }
        }
        Layout layout = template.orElseThrow(() -> unknown(name));
        return new ShortcodeDefinition(
                call -> layout.render(call).text(),
                true,
                tag.isMarkup() && hints.get(layout, TemplateHints::of).isVersionOne(),
                false);
    }

    /** Other languages wrap a paragraph in more than a placeholder can take the place of. */
    private static boolean isMarkdown(Page page) {
        return Set.of("markdown", "md", "mdown", "goldmark")
                .contains(page.content().markup());
    }

    /** Whether the shortcode's template is one that must be closed. */
    boolean takesInner(ShortcodeTag tag, Page page) {
        return template(tag, page)
                .map(layout -> hints.get(layout, TemplateHints::of))
                .orElse(TemplateHints.NONE)
                .takesInner();
    }

    /** The output of a call with percent signs is parsed, so a template of plain text, such as {@code note.md}, can serve it too. */
    private Optional<Layout> template(ShortcodeTag tag, Page page) {
        Optional<Layout> own = templates.shortcode(tag.name(), page);
        if (own.isPresent() || !tag.isMarkup()) {
            return own;
        }
        return formats.all().stream()
                .filter(format -> format.is(Format.Trait.PLAIN_TEXT))
                .sorted(Comparator.comparing(
                        format -> !format.mediaType().suffixes().contains("md")))
                .flatMap(format -> rendering.within(page, format, () -> templates.shortcode(tag.name(), page)).stream())
                .findFirst();
    }

    private SiteException unknown(String name) {
        Set<String> names = new TreeSet<>(templates.shortcodeNames());
        extensions.all(Shortcode.class).forEach(shortcode -> names.add(shortcode.name()));
        String hint = names.remove(name)
                ? "its templates are for other output formats, languages or sections than this page's"
                : extensions
                        .offPluginWith("sheaf.shortcodes", name)
                        .map(id -> "it belongs to the plugin \"" + id + "\", which is off: add it to plugins.enable")
                        .orElse(Hints.didYouMean(name, names));
        return new SiteException(
                "there is no shortcode \"" + name + "\"",
                hint != null
                        ? hint
                        : "add a template of that name to layouts/_shortcodes, or enable the plugin or theme that has it");
    }

    private ShortcodeDefinition inline(ShortcodeNode.Use use, SourceText source, Page page) {
        String name = use.tag().name();
        Params settings = page.site().settings();
        if (!settings.bool("security.enableInlineShortcodes", settings.bool("enableInlineShortcodes", false))) {
            problems.warn(
                    source.locate(use.tag().start()),
                    "the inline shortcode \"" + name + "\" is left out, since inline shortcodes are off",
                    "if you trust all who write content, set security.enableInlineShortcodes = true");
            return new ShortcodeDefinition(call -> "");
        }
        InlineCompiler compiler = extensions.all(InlineCompiler.class).stream()
                .findFirst()
                .orElseThrow(() -> new SiteException(
                        "no enabled template engine can run the inline shortcode \"" + name + "\"",
                        "enable one that can, or move the shortcode to a template in layouts/_shortcodes"));
        ShortcodeNode.Text body = (ShortcodeNode.Text) use.inner().get(0);
        Template template = compiler.compile(name, source.slice(body.from(), body.to()));
        return new ShortcodeDefinition(call -> Objects.toString(template.execute(call, Map.of()), ""));
    }
}
