package dev.sheaf.plugin.citations.csl;

import de.undercouch.citeproc.csl.CSLCitation;
import de.undercouch.citeproc.csl.CSLCitationItem;
import de.undercouch.citeproc.csl.CSLItemData;
import de.undercouch.citeproc.csl.CSLLabel;
import de.undercouch.citeproc.csl.internal.RenderContext;
import de.undercouch.citeproc.csl.internal.SKey;
import de.undercouch.citeproc.csl.internal.SStyle;
import de.undercouch.citeproc.csl.internal.format.HtmlFormat;
import de.undercouch.citeproc.csl.internal.locale.LLocale;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;

/** A CSL style in one language. It prints one work at a time. The library reads the XML while it prints, so threads take turns. */
public final class Style {
    /** The styles that the release archives keep. */
    public static final List<String> BUNDLED = List.of(
            "american-medical-association",
            "apa",
            "association-for-computing-machinery",
            "chicago-author-date",
            "chicago-fullnote-bibliography",
            "chicago-note-bibliography",
            "harvard-cite-them-right",
            "ieee",
            "modern-language-association",
            "nature",
            "springer-lecture-notes-in-computer-science",
            "vancouver");

    private static final Pattern ORDINAL = Pattern.compile("(\\d{0,2})" + Variant.ORDINAL);

    private final Location at;
    private final Document xml;
    private final Map<String, String> options = new HashMap<>();
    private final LLocale locale;
    private final Locators locators;
    private final boolean printsLocators;
    private final Map<Variant, SStyle> variants = new HashMap<>();
    private final Map<String, List<SKey>> sortKeys = new HashMap<>();
    private final HtmlFormat html = new HtmlFormat();

    public Style(SourceText source, Locale language) {
        at = source.locate(0);
        xml = StyleXml.parse(source);
        Element root = xml.getDocumentElement();
        Element citation = StyleXml.first(root, "citation")
                .filter(found -> StyleXml.first(found, "layout").isPresent())
                .orElseThrow(() -> incomplete(root));
        for (Element element :
                List.of(root, citation, StyleXml.first(citation, "layout").orElseThrow())) {
            NamedNodeMap attributes = element.getAttributes();
            IntStream.range(0, attributes.getLength())
                    .mapToObj(attributes::item)
                    .forEach(attribute -> options.put(attribute.getNodeName(), attribute.getNodeValue()));
        }
        printsLocators = StyleXml.all(root, "*").stream()
                .anyMatch(element -> element.getAttribute("variable").equals("locator"));
        locale = guarded(() -> Locales.of(language, variant(Variant.PLAIN)));
        locators = new Locators(locale);
        Element sortable = Variant.PLAIN.of(Variant.Part.SORT_KEYS).rewrite(xml).getDocumentElement();
        for (String section : List.of("citation", "bibliography")) {
            sortKeys.put(
                    section,
                    StyleXml.first(sortable, section).stream()
                            .flatMap(found -> StyleXml.all(found, "key").stream())
                            .map(SKey::new)
                            .toList());
        }
        html.setConvertLinks(true);
    }

    /** A file of the jars of styles and locales. */
    public static Optional<SourceText> bundled(String name) {
        try (InputStream file = Style.class.getResourceAsStream("/" + name)) {
            return file == null ? Optional.empty() : Optional.of(SourceText.decode(name, file.readAllBytes()));
        } catch (IOException e) {
            throw SiteException.io(Location.of(name), "read this bundled file", e);
        }
    }

    private SiteException incomplete(Element root) {
        return StyleXml.all(root, "link").stream()
                .filter(link -> link.getAttribute("rel").equals("independent-parent"))
                .map(link -> new SiteException(
                        at, "this style is only another name for " + link.getAttribute("href"), "use that style"))
                .findFirst()
                .orElseGet(() -> new SiteException(
                        at,
                        "this file is no CSL style, since it has no <citation> with a <layout>",
                        "download the .csl file itself, not the page that shows it"));
    }

    /** Whether its citations are footnotes. */
    boolean citesInNotes() {
        return option("class").equals("note");
    }

    /** An attribute of the style, of its citation or of that one's layout; empty if none has it. */
    String option(String name) {
        return options.getOrDefault(name, "");
    }

    Locators.Split locate(String suffix) {
        return printsLocators ? locators.split(suffix) : new Locators.Split(CSLLabel.PAGE, "", suffix);
    }

    /** One cite as HTML. */
    String cite(CSLCitationItem cite, Variant variant) {
        return guarded(() -> {
            RenderContext context =
                    new RenderContext(variant(variant), locale, null, null, new CSLCitation(cite), List.of());
            context.getStyle().getCitation().render(context);
            return finish(html.formatCitation(context), context);
        });
    }

    /** One entry of the list as HTML; empty if the style has no list, or leaves such works out. */
    String entry(CSLItemData item) {
        return guarded(() -> {
            RenderContext context = new RenderContext(variant(Variant.PLAIN), locale, item, null);
            if (context.getStyle().getBibliography() != null) {
                context.getStyle().getBibliography().render(context);
            }
            return context.getResult().isEmpty() ? "" : finish(html.formatBibliographyEntry(context, 0), context);
        });
    }

    /** Adds the endings of ordinals, which the library leaves out, and the tags of rich text. */
    private static String finish(String markup, RenderContext context) {
        return RichText.toTags(ORDINAL.matcher(markup).replaceAll(number -> {
            String digits = number.group(1);
            Optional<String> ending = Stream.of(
                            "ordinal-" + digits, "ordinal-0" + digits.replaceFirst("\\d(\\d)", "$1"), "ordinal")
                    .map(context::getTerm)
                    .filter(Objects::nonNull)
                    .findFirst();
            return digits.isEmpty() ? "" : digits + Matcher.quoteReplacement(Html.escape(ending.orElse("")));
        }));
    }

    /** The order of the {@code citation} or the {@code bibliography}. It prints an item's keys once, and belongs to one thread. */
    Comparator<CSLItemData> order(String section, Comparator<String> alphabet) {
        Comparator<CSLItemData> order = (a, b) -> 0;
        for (SKey key : sortKeys.getOrDefault(section, List.of())) {
            Map<CSLItemData, String> known = new IdentityHashMap<>();
            order = order.thenComparing(
                    item -> known.computeIfAbsent(item, unknown -> sortKey(key, item)),
                    Comparator.comparing(String::isEmpty)
                            .thenComparing(key.getSort() < 0 ? alphabet.reversed() : alphabet));
        }
        return sortKeys.getOrDefault(section, List.of()).isEmpty()
                ? order
                : order.thenComparing(item -> Objects.requireNonNullElse(item.getYearSuffix(), ""));
    }

    private String sortKey(SKey key, CSLItemData item) {
        String text = guarded(() -> {
            RenderContext context =
                    new RenderContext(variant(Variant.PLAIN.of(Variant.Part.SORT_KEYS)), locale, item, null);
            key.render(context);
            return context.getResult().toString();
        });
        String words = RichText.plain(text)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", " ")
                .strip();
        return words.replaceAll("\\d+", "00000000$0").replaceAll("0+(\\d{8})", "$1");
    }

    private SStyle variant(Variant variant) {
        return variants.computeIfAbsent(variant, wanted -> new SStyle(wanted.rewrite(xml)));
    }

    private synchronized <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException | IllegalStateException | StackOverflowError e) {
            throw new SiteException(
                    at,
                    "this style cannot be applied: "
                            + Objects.requireNonNullElse(e.getMessage(), "a macro calls itself"),
                    "check it with a CSL validator");
        }
    }
}
