package dev.sheaf.plugin.shortcodes;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.content.Expansion;
import dev.sheaf.api.content.Markup;
import dev.sheaf.api.content.Summarizer;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.Rendering;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.shortcodes.api.LiteralTags;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeNode;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeParser;
import dev.sheaf.plugin.shortcodes.syntax.ShortcodeTag;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Replaces the shortcodes of a text with their output, or with placeholders for it. */
final class Expander {
    /** Only a divider in a page's own text, outside all shortcodes, ends its summary. */
    private static final Pattern DIVIDER = Pattern.compile(Pattern.quote(Summarizer.DIVIDER) + "\\s*");

    private static final Pattern MARKED_DIVIDER = Pattern.compile("\n\n" + Summarizer.MARK + "\n\n");

    /** Stands for the inner text in the output of a frame. */
    private static final String FRAMED = "SHEAFFRAMEDTEXT";

    private final ShortcodeLookup definitions;
    private final Markup markup;
    private final Workers workers;
    private final Limits limits;
    private final Rendering rendering;
    private final Extensions extensions;

    /** The text whose parser will see the output of the shortcode that this thread is running. */
    private final ThreadLocal<Optional<Host>> including = ThreadLocal.withInitial(Optional::empty);

    /** The pages that each page's body includes, at any depth. Known once that body is parsed. */
    private final Map<Page, Set<Page>> includes = new ConcurrentHashMap<>();

    /** Inner texts that are being rendered. They are expanded already, and what looks like a tag in them is text. */
    private final Set<SourceText> expanded = ConcurrentHashMap.newKeySet();

    @Inject
    Expander(
            ShortcodeLookup definitions,
            Markup markup,
            Workers workers,
            Config config,
            Rendering rendering,
            Extensions extensions) {
        this.extensions = extensions;
        this.rendering = rendering;
        this.limits = config.limits();
        this.definitions = definitions;
        this.markup = markup;
        this.workers = workers;
    }

    /** Prepares a text for its parser. */
    Expansion expand(SourceText source, Page page) {
        if (!ShortcodeParser.hasTags(source.text()) || expanded.contains(source)) {
            return Expansion.unchanged(source);
        }
        Host host = new Host(new ShortcodePlaceholders(source.text()), new HashSet<>(), new ArrayList<>());
        Run run = new Run(source, page);
        rendering
                .current()
                .ifPresent(scope -> ShortcodeParser.forEachUse(run.nodes, use -> ExpandedCalls.in(scope)
                        .add(page, use.tag().name())));
        SourceText text = run.expand(Optional.of(host));
        if (!host.pages().isEmpty()
                && source.locate(0).equals(page.content().source().locate(0))) {
            includes.put(page, Set.copyOf(host.pages()));
        }
        return new Expansion(text, host.placeholders()::fill);
    }

    List<ShortcodeNode> parse(SourceText source, Page page) {
        SourceText read = extensions
                .first(LiteralTags.class)
                .map(literal -> ShortcodeParser.masked(source, openers -> literal.among(openers, source, page)))
                .orElse(source);
        return ShortcodeParser.parse(read, limits.nesting(), tag -> definitions.takesInner(tag, page));
    }

    Set<Page> includedBy(Page page) {
        return includes.getOrDefault(page, Set.of());
    }

    /** A page's text with its shortcodes expanded, for a template. */
    String include(Page page) {
        SourceText source = withoutDivider(page.content().source());
        Optional<Host> host = including.get();
        SourceText text = ShortcodeParser.hasTags(source.text()) ? new Run(source, page).expand(host) : source;
        host.ifPresent(outer -> {
            outer.pages().add(page);
            outer.unplaced().add(text);
        });
        return text.text();
    }

    private static SourceText withoutDivider(SourceText source) {
        MappedText text = new MappedText(source);
        text.copyWithout(DIVIDER, 0, source.text().length());
        return text.build();
    }

    /**
     * A text that is on its way to a parser.
     *
     * @param pages those that it includes
     * @param unplaced the included texts of the calls that are still running
     */
    private record Host(ShortcodePlaceholders placeholders, Set<Page> pages, List<SourceText> unplaced) {}

    /** The expansion of one text. */
    private final class Run {
        private final SourceText source;
        private final Page page;
        private final List<ShortcodeNode> nodes;
        private final Map<Integer, ShortcodeDefinition> byOffset;

        Run(SourceText source, Page page) {
            this.source = source;
            this.page = page;
            this.nodes = parse(source, page);
            this.byOffset = definitions.resolve(nodes, source, page);
        }

        SourceText expand(Optional<Host> host) {
            MappedText text = new MappedText(source);
            place(nodes, null, "", text, host);
            return text.build();
        }

        /** Adds the nodes of the page, or of a frame in it. {@code margin} is that of the outermost frame. */
        private void place(
                List<ShortcodeNode> placed, @Nullable Call frame, String margin, MappedText text, Optional<Host> host) {
            int excess = frame == null ? 0 : frame.margin().length() - margin.length();
            int ordinal = 0;
            for (ShortcodeNode node : placed) {
                if (node instanceof ShortcodeNode.Text part) {
                    text.copyDedented(margin.length(), excess, part.from(), part.to());
                } else if (node instanceof ShortcodeNode.Use use) {
                    Call call = new Call(use.tag(), source, page, frame, ordinal++);
                    if (definition(use).isFrame() && host.isPresent()) {
                        frame(use, call, frame == null ? call.margin() : margin, text, host.get());
                        continue;
                    }
                    List<SourceText> unplaced = host.map(Host::unplaced).orElseGet(ArrayList::new);
                    int earlier = unplaced.size();
                    String output = use.tag().isMarkup() && !definition(use).isVersionOne() || host.isEmpty()
                            ? runOutermost(use, call, host)
                            : host.get()
                                    .placeholders()
                                    .add(workers.once(
                                            () -> call + " at " + call.location(),
                                            () -> runOutermost(use, call, Optional.empty())));
                    List<SourceText> included = unplaced.subList(earlier, unplaced.size());
                    output = use.tag().isMarkup() && host.isPresent() ? withLateContents(output, host.get()) : output;
                    text.insert(output, use.tag().start(), included);
                    included.clear();
                }
            }
        }

        /** Leaves the inner text to the host's parser, between a placeholder for each half of the output. */
        private void frame(ShortcodeNode.Use use, Call call, String margin, MappedText text, Host host) {
            call.setInner(FRAMED);
            Supplier<List<String>> halves = workers.once(
                    () -> call + " at " + call.location(),
                    () -> List.of(output(use, call).split(FRAMED, 2)));
            int at = use.tag().start();
            text.insertParagraph(host.placeholders().add(() -> halves.get().get(0)), margin, at);
            place(use.inner(), call, margin, text, Optional.of(host));
            text.insertParagraph(
                    host.placeholders()
                            .add(() ->
                                    halves.get().size() < 2 ? "" : halves.get().get(1)),
                    margin,
                    at);
        }

        /** A frame that the page's parser will not see, as inside another shortcode, is parsed by itself. */
        private String renderFrame(ShortcodeNode.Use use, Call call) {
            Host own = new Host(new ShortcodePlaceholders(source.text()), new HashSet<>(), new ArrayList<>());
            MappedText text = new MappedText(source);
            frame(use, call, "", text, own);
            return own.placeholders().fill(render(text.build()));
        }

        /** A table of contents that is printed before the page is parsed lacks the headings that shortcodes make, so it is put in later. */
        private String withLateContents(String output, Host host) {
            if (!output.contains("<nav id=\"TableOfContents\">")) {
                return output;
            }
            Supplier<String> contents = () -> page.content().tableOfContents().text();
            String early = contents.get();
            return early.isEmpty()
                    ? output
                    : output.replace(
                            early,
                            host.placeholders().add(workers.once(() -> "the table of contents of " + page, contents)));
        }

        private ShortcodeDefinition definition(ShortcodeNode.Use use) {
            return Objects.requireNonNull(byOffset.get(use.tag().start()));
        }

        private String runOutermost(ShortcodeNode.Use use, Call call, Optional<Host> host) {
            Optional<Host> outer = including.get();
            including.set(host);
            try {
                return run(use, call);
            } finally {
                including.set(outer);
            }
        }

        private String run(ShortcodeNode.Use use, Call call) {
            ShortcodeDefinition definition = definition(use);
            if (definition.isFrame()) {
                return renderFrame(use, call);
            }
            if (use.isPaired() && !use.tag().isInline()) {
                call.setInner(inner(use, call));
            } else if (definition.isTemplate() && use.tag().role() == ShortcodeTag.Role.OPENING) {
                call.markUnclosed();
            }
            String output = output(use, call);
            return use.inner().isEmpty() ? indent(output, call.indentation()) : output;
        }

        private String output(ShortcodeNode.Use use, Call call) {
            try {
                return definition(use).body().apply(call);
            } catch (Exception | LinkageError thrown) {
                SiteException e = PluginFaults.orRethrow(thrown);
                Location place = call.location();
                Location blamed = e.problem().at();
                throw blamed.isKnown() && !blamed.equals(place) ? e.via("in " + call + " at " + place) : e.orAt(place);
            }
        }

        private String inner(ShortcodeNode.Use use, Call call) {
            MappedText text = new MappedText(source);
            int ordinal = 0;
            for (ShortcodeNode node : use.inner()) {
                if (node instanceof ShortcodeNode.Text part) {
                    text.copyWithout(MARKED_DIVIDER, part.from(), part.to());
                } else if (node instanceof ShortcodeNode.Use child) {
                    text.insert(
                            run(child, new Call(child.tag(), source, page, call, ordinal++)),
                            child.tag().start());
                }
            }
            // The page's parser sees only the outermost call's output, so a nested one has its markup rendered here.
            return use.tag().isMarkup()
                            && (call.parent().isPresent() || definition(use).isVersionOne())
                    ? render(text.build())
                    : text.build().text();
        }

        private String render(SourceText inner) {
            String language = page.content().markup();
            expanded.add(inner);
            try {
                return inner.text().contains("\n")
                        ? markup.render(inner, language, page).text()
                        : markup.renderInline(inner, language, page).text();
            } finally {
                expanded.remove(inner);
            }
        }
    }

    /** Indents the lines after the first as the tag is, which keeps them inside a list item. */
    private static String indent(String output, String indentation) {
        if (indentation.isEmpty()) {
            return output;
        }
        String indented = output.replace("\n", "\n" + indentation);
        return output.endsWith("\n") ? indented.substring(0, indented.length() - indentation.length()) : indented;
    }
}
