package dev.sheaf.plugin.pdf.css;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSMediaRuleImpl;
import org.htmlunit.cssparser.dom.CSSStyleDeclarationImpl;
import org.htmlunit.cssparser.dom.CSSStyleRuleImpl;
import org.htmlunit.cssparser.dom.CSSUnknownRuleImpl;
import org.htmlunit.cssparser.dom.MediaListImpl;
import org.htmlunit.cssparser.dom.Property;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.media.MediaQuery;
import org.htmlunit.cssparser.parser.selector.SelectorSpecificity;

/** Parses style sheets and {@code style} attributes as a browser does that prints on white paper. For one thread. */
public final class Styles {
    /** The parser checks the arguments of these, and refuses such as {@code rgb(var(--channels))}. Renamed, and without slashes, they pass. */
    private static final Pattern CHECKED =
            Pattern.compile("(?i)(?<![\\w-])(rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)\\(");

    private static final String RENAMED = "unchecked-";
    private static final Pattern GROUP = Pattern.compile("(?is)@(?:supports(?!\\s+not\\b)|layer)[^{]*\\{(.*)}\\s*");
    private static final Map<String, String> PAPER = Map.of(
            "prefers-color-scheme", "light",
            "prefers-reduced-motion", "reduce",
            "prefers-contrast", "no-preference",
            "forced-colors", "none",
            "hover", "none");

    private final CSSOMParser parser = new CSSOMParser();
    private final Map<String, List<Declaration>> parsed = new HashMap<>();
    private int errors;

    /** One property's value. */
    public record Declaration(String name, String value, boolean isImportant) {}

    /** What one selector sets. */
    public record Rule(String selector, SelectorSpecificity specificity, List<Declaration> declarations) {}

    /** What cannot be parsed is skipped. */
    public Styles() {
        parser.setErrorHandler(new CSSErrorHandler() {
            @Override
            public void warning(CSSParseException skipped) {
                // It only follows an error.
            }

            @Override
            public void error(CSSParseException skipped) {
                errors++;
            }

            @Override
            public void fatalError(CSSParseException skipped) {
                errors++;
            }
        });
    }

    /** The values of one {@code style} attribute, by name. */
    public static Map<String, String> of(String style) {
        Map<String, String> values = new HashMap<>();
        if (!style.isBlank()) {
            new Styles().declarations(style).forEach(each -> values.put(each.name(), each.value()));
        }
        return values;
    }

    /** How many rules and declarations were skipped so far. */
    public int errors() {
        return errors;
    }

    /** Those of a {@code style} attribute, in order. */
    public List<Declaration> declarations(String style) {
        return parsed.computeIfAbsent(style, text -> {
            try {
                return text.isBlank() ? List.of() : declarations(parser.parseStyleDeclaration(renamed(text)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static List<Declaration> declarations(CSSStyleDeclarationImpl block) {
        return block.getProperties().stream()
                .filter(property -> property.getValue() != null)
                .map(property -> new Declaration(
                        property.getName().startsWith("--")
                                ? property.getName()
                                : property.getName().toLowerCase(Locale.ROOT),
                        property.getValue().getCssText().replace(RENAMED, ""),
                        property.isImportant()))
                .toList();
    }

    /** The rules of a sheet that hold for a picture of so many pixels' width, in order. */
    public List<Rule> rules(String sheet, double width) {
        try {
            InputSource source = new InputSource(new StringReader(renamed(sheet)));
            return rules(parser.parseStyleSheet(source, null).getCssRules().getRules(), width);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Rule> rules(List<AbstractCSSRuleImpl> all, double width) {
        List<Rule> rules = new ArrayList<>();
        for (AbstractCSSRuleImpl rule : all) {
            if (rule instanceof CSSStyleRuleImpl style) {
                List<Declaration> block = declarations(style.getStyle());
                style.getSelectors()
                        .forEach(each -> rules.add(new Rule(each.toString(), each.getSelectorSpecificity(), block)));
            } else if (rule instanceof CSSMediaRuleImpl media && holds(media.getMediaList(), width)) {
                rules.addAll(rules(media.getCssRules().getRules(), width));
            } else if (rule instanceof CSSUnknownRuleImpl) {
                Matcher group = GROUP.matcher(rule.getCssText());
                if (group.matches()) {
                    rules.addAll(rules(group.group(1), width));
                }
            }
        }
        return rules;
    }

    private static String renamed(String css) {
        return Functions.replace(
                        css,
                        CHECKED,
                        (name, arguments) -> Optional.of(RENAMED + name + "("
                                + String.join(",", arguments).replace('/', ',') + ")"))
                .orElse(css);
    }

    private static boolean holds(MediaListImpl queries, double width) {
        return IntStream.range(0, queries.getLength())
                .mapToObj(queries::mediaQuery)
                .anyMatch(query -> holds(query, width) != query.isNot());
    }

    private static boolean holds(MediaQuery query, double width) {
        return (query.getMedia() == null || query.getMedia().matches("(?i)all|print"))
                && query.getProperties().stream().allMatch(feature -> holds(feature, width));
    }

    private static boolean holds(Property feature, double width) {
        String name = feature.getName().toLowerCase(Locale.ROOT);
        String value = feature.getValue() == null ? "" : feature.getValue().getCssText();
        double limit = Lengths.inPixels(value, width, 16).orElse(Double.NaN);
        return switch (name) {
            case "min-width" -> width >= limit;
            case "max-width" -> width <= limit;
            case "color" -> true;
            default -> value.equalsIgnoreCase(PAPER.get(name));
        };
    }
}
