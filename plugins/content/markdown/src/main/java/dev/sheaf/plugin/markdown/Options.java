package dev.sheaf.plugin.markdown;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.markdown.api.BlockSyntax;
import dev.sheaf.plugin.markdown.api.CitationSyntax;
import dev.sheaf.plugin.markdown.api.Shorthands;
import dev.sheaf.plugin.markdown.api.WikiSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A site's Markdown settings, and the parser that is set up by them. */
final class Options {
    /** A pair of passthrough delimiters. {@code mayBeText} is set for brackets and dollars that the site did not ask for. */
    record Fence(String open, String close, boolean isBlock, boolean mayBeText) {
        /** Whether a range between the two is passed through. */
        boolean holds(String text, int from, int to) {
            if (!mayBeText) {
                return true;
            }
            return isBlock ? EscapedBrackets.holdFormula(text, from, to) : Dollars.holdFormula(text, from, to);
        }
    }

    private static final List<Fence> USUAL_FENCES = List.of(
            new Fence("$$", "$$", true, false),
            new Fence("\\[", "\\]", true, true),
            new Fence("\\(", "\\)", false, false));

    /** Obsidian also writes a formula between single dollars. */
    private static final List<Fence> WIKI_FENCES = Stream.concat(
                    USUAL_FENCES.stream(), Stream.of(new Fence("$", "$", false, true)))
            .toList();

    final boolean tables;
    final boolean strikethrough;
    final boolean taskLists;
    final boolean definitionLists;
    final boolean footnotes;
    final boolean footnotePrefix;
    final String backlink;
    final boolean linkify;
    final String linkifyProtocol;
    final boolean delete;
    final boolean insert;
    final boolean mark;
    final boolean subscript;
    final boolean superscript;
    final boolean escapedSpace;
    final LineBreaks lineBreaks;
    final Map<Typographer.Mark, Typographer.Substitute> substitutes;
    final boolean hasLocalQuotes;
    final List<Fence> passthrough;
    final boolean rendersFormulas;
    final boolean blockAttributes;
    final boolean titleAttributes;
    final boolean headingIds;
    final boolean termIds;
    final IdStyle idStyle;
    final boolean wrapImages;
    final Limits limits;
    final boolean hardWraps;
    final boolean unsafe;
    final boolean warnOfRawHtml;
    final String voidTagEnd;
    final boolean codeHooks;
    final int contentsStart;
    final int contentsEnd;
    final boolean contentsOrdered;
    final List<Shorthands> shorthands;
    final Optional<WikiSyntax> wiki;
    final Optional<CitationSyntax> citations;
    final BlockReader blockReader;
    final List<BlockSyntax> blockSyntaxes;
    final boolean bareAttributes;
    final boolean anyAlertType;

    /** The ASCII characters at which plain text may end. */
    final boolean[] triggers = new boolean[128];

    Options(
            Params settings,
            Locale locale,
            Limits limits,
            List<Shorthands> shorthands,
            List<BlockSyntax> blockSyntaxes,
            Optional<WikiSyntax> wiki,
            Optional<CitationSyntax> citations,
            boolean keepsFormulas) {
        this.limits = limits;
        this.shorthands = shorthands;
        this.wiki = wiki;
        this.citations = citations;
        this.blockSyntaxes = blockSyntaxes;
        bareAttributes = blockSyntaxes.stream().anyMatch(BlockSyntax::readsBareAttributes);
        anyAlertType = blockSyntaxes.stream().anyMatch(BlockSyntax::readsAnyAlertType);
        Params extensions = settings.table("markup.goldmark.extensions");
        tables = extensions.bool("table", true);
        strikethrough = extensions.bool("strikethrough", true);
        taskLists = extensions.bool("taskList", true);
        definitionLists = extensions.bool("definitionList", true);
        footnotes = extensions.bool(extensions.get("footnote") instanceof Map ? "footnote.enable" : "footnote", true);
        footnotePrefix = extensions.bool("footnote.enableAutoIDPrefix", false);
        backlink = extensions.string("footnote.backlinkHTML", "&#x21a9;&#xfe0e;");
        linkify = extensions.bool("linkify", true);
        linkifyProtocol = extensions.string("linkifyProtocol", "https");
        delete = extensions.bool("extras.delete.enable", false);
        insert = extensions.bool("extras.insert.enable", false);
        mark = extensions.bool("extras.mark.enable", wiki.isPresent());
        subscript = extensions.bool("extras.subscript.enable", false);
        superscript = extensions.bool("extras.superscript.enable", false);
        boolean cjk = extensions.bool("cjk.enable", false);
        escapedSpace = cjk && extensions.bool("cjk.escapedSpace", false);
        lineBreaks = cjk && extensions.bool("cjk.eastAsianLineBreaks", false)
                ? choice(
                        extensions,
                        "cjk.eastAsianLineBreaksStyle",
                        "simple",
                        Map.of("simple", LineBreaks.SIMPLE, "css3draft", LineBreaks.CSS3_DRAFT))
                : LineBreaks.KEEP;
        Map<Typographer.Mark, String> quotes =
                extensions.bool("typographer.quotesByLanguage", false) ? LocalQuotes.of(locale) : Map.of();
        hasLocalQuotes = !quotes.isEmpty();
        substitutes = Typographer.substitutes(extensions, quotes);
        rendersFormulas = keepsFormulas;
        List<Fence> fences = keepsFormulas || extensions.bool("passthrough.enable", false)
                ? fences(extensions.table("passthrough.delimiters"))
                : List.of();
        List<Fence> usual = wiki.isPresent() ? WIKI_FENCES : USUAL_FENCES;
        passthrough = keepsFormulas && fences.isEmpty() ? usual : fences;

        Params parser = settings.table("markup.goldmark.parser");
        blockAttributes = parser.bool("attribute.block", false);
        titleAttributes = // Older sites have one switch here, which is for headings.
                parser.bool(parser.get("attribute") instanceof Boolean ? "attribute" : "attribute.title", true);
        headingIds = parser.bool("autoHeadingID", true);
        termIds = parser.bool("autoDefinitionTermID", false);
        idStyle = choice(
                parser,
                parser.has("autoIDType") ? "autoIDType" : "autoHeadingIDType",
                "github",
                Map.of(
                        "github",
                        IdStyle.GITHUB,
                        "github-ascii",
                        IdStyle.GITHUB_ASCII,
                        "blackfriday",
                        IdStyle.BLACKFRIDAY));
        wrapImages = parser.bool("wrapStandAloneImageWithinParagraph", true);

        Params renderer = settings.table("markup.goldmark.renderer");
        hardWraps = renderer.bool("hardWraps", false);
        unsafe = renderer.bool("unsafe", false);
        voidTagEnd = renderer.bool("xhtml", false) ? " />" : ">";
        warnOfRawHtml = !unsafe
                && settings.strings("ignoreLogs").stream().noneMatch("warning-goldmark-raw-html"::equalsIgnoreCase);
        codeHooks = settings.bool("markup.highlight.codeFences", true);
        contentsStart = settings.integer("markup.tableOfContents.startLevel", 2);
        contentsEnd = settings.integer("markup.tableOfContents.endLevel", 3);
        contentsOrdered = settings.bool("markup.tableOfContents.ordered", false);

        markTriggers();
        for (Fence fence : passthrough) {
            trigger(fence.open().charAt(0) < triggers.length, fence.open().substring(0, 1));
        }
        blockReader = new BlockReader(new BlockStarts.Syntax(
                definitionLists,
                footnotes,
                blockAttributes,
                limits.nesting().most(),
                keepsFormulas ? passthrough.stream().filter(Fence::isBlock).toList() : List.of(),
                blockSyntaxes));
    }

    private void markTriggers() {
        trigger(true, "\n\\`*_[]!<&~");
        trigger(linkify, ":.@");
        trigger(!shorthands.isEmpty(), ":");
        trigger(!substitutes.isEmpty(), "'\"-.>");
        trigger(citations.isPresent(), "@");
        trigger(insert, "+");
        trigger(mark, "=");
        trigger(superscript, "^");
    }

    private void trigger(boolean wanted, String characters) {
        if (wanted) {
            characters.chars().forEach(c -> triggers[c] = true);
        }
    }

    private static <T> T choice(Params table, String key, String fallback, Map<String, T> choices) {
        String name = table.string(key, fallback);
        T chosen = choices.get(name.toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw new SiteException(
                    table.locate(key), key + " cannot be \"" + name + "\"", Hints.choices(name, choices.keySet()));
        }
        return chosen;
    }

    /** Longer openers come first, so that {@code $$} is tried before {@code $}. */
    private static List<Fence> fences(Params delimiters) {
        List<Fence> fences = new ArrayList<>();
        for (String key : List.of("block", "inline")) {
            for (Object pair : Values.asList(delimiters.find(key))) {
                if (!(pair instanceof List<?> ends
                        && ends.size() == 2
                        && ends.get(0) instanceof String open
                        && !open.isEmpty()
                        && ends.get(1) instanceof String close
                        && !close.isEmpty())) {
                    throw new SiteException(
                            delimiters.locate(key),
                            "passthrough delimiters must be pairs of an opening and a closing text",
                            "write them as " + key + " = [['$$', '$$']]");
                }
                fences.add(new Fence(open, close, key.equals("block"), false));
            }
        }
        fences.sort(Comparator.comparingInt(fence -> -fence.open().length()));
        return List.copyOf(fences);
    }
}
