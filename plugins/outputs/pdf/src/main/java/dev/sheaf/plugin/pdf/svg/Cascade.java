package dev.sheaf.plugin.pdf.svg;

import dev.sheaf.plugin.pdf.css.Colours;
import dev.sheaf.plugin.pdf.css.Functions;
import dev.sheaf.plugin.pdf.css.Lengths;
import dev.sheaf.plugin.pdf.css.Styles;
import dev.sheaf.plugin.pdf.css.Styles.Declaration;
import dev.sheaf.plugin.pdf.css.Styles.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** Works out each element's CSS, and writes the values as attributes, with variables filled in and colours made plain. */
final class Cascade {
    private static final Pattern VARIABLE = Pattern.compile("(?i)(var)\\(");
    private static final Pattern FONT = Pattern.compile(
            "(.*?)(?<![\\d.])([\\d.]+(?:[a-z]+|%))(?:\\s*/\\s*\\S+)?\\s+(.+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern NEVER_ON_PAPER = Pattern.compile(":(hover|focus|active|visited|target|checked|:)");
    private static final Set<String> COLOURED =
            Set.of("fill", "stroke", "color", "stop-color", "flood-color", "lighting-color", "background-color");
    /** Variables that name one another end here, and so do values that double at each step. */
    private static final int MOST_STEPS = 64;

    private final Styles styles = new Styles();
    private final Set<String> faults;
    private int steps;

    Cascade(Set<String> faults) {
        this.faults = faults;
    }

    /** The value of an attribute here or on the nearest ancestor that has it. */
    static String inherited(Element element, String name) {
        for (Element each = element; each != null; each = each.parent()) {
            if (each.hasAttr(name)) {
                return each.attr(name).strip();
            }
        }
        return "";
    }

    /** In pixels. */
    static double fontSize(Element element) {
        return Lengths.inPixels(inherited(element, "font-size"), 16, 16).orElse(16);
    }

    /** {@code outer} holds the variables of the page around the picture. */
    void apply(Element svg, double width, Map<String, String> outer) {
        Map<Element, List<Declaration>> matched = match(svg, width);
        Map<Element, Map<String, String>> scopes = new IdentityHashMap<>();
        for (Element element : svg.getAllElements()) {
            List<Declaration> all = new ArrayList<>();
            element.attributes().asList().stream()
                    .filter(given -> COLOURED.contains(given.getKey())
                            || given.getKey().equals("font-size")
                            || !given.getKey().equals("style")
                                    && given.getValue().contains("var("))
                    .forEach(given -> all.add(new Declaration(given.getKey(), given.getValue(), false)));
            all.forEach(given -> element.removeAttr(given.name()));
            all.addAll(matched.getOrDefault(element, List.of()));
            all.addAll(styles.declarations(element.attr("style")));
            all.sort(Comparator.comparing(Declaration::isImportant));
            Map<String, String> variables = scopes.getOrDefault(element.parent(), outer);
            if (all.stream().anyMatch(each -> each.name().startsWith("--"))) {
                variables = new HashMap<>(variables);
                for (Declaration each : all) {
                    variables.put(each.name(), each.value());
                }
            }
            scopes.put(element, variables);
            element.removeAttr("style");
            setAll(element, all, variables);
        }
        svg.select("style").remove();
    }

    private Map<Element, List<Declaration>> match(Element svg, double width) {
        String sheet = svg.select("style").stream()
                .filter(style -> !style.attr("media").matches("(?i).*(dark|^screen$).*"))
                .map(style -> style.data().isBlank() ? style.wholeText() : style.data())
                .collect(Collectors.joining("\n"));
        List<Rule> rules = new ArrayList<>(styles.rules(sheet, width));
        if (styles.errors() > 0) {
            faults.add("a part of its style sheet cannot be read");
        }
        rules.sort(Comparator.comparing(Rule::specificity));
        Map<Element, List<Declaration>> matched = new IdentityHashMap<>();
        for (Rule rule : rules) {
            try {
                svg.select(rule.selector().replace(":where(", ":is("))
                        .forEach(element -> matched.computeIfAbsent(element, unused -> new ArrayList<>())
                                .addAll(rule.declarations()));
            } catch (Selector.SelectorParseException | IllegalArgumentException unknown) {
                if (!NEVER_ON_PAPER.matcher(rule.selector()).find()) {
                    faults.add("the selector \"" + rule.selector().replace("*", "") + "\" is not known");
                }
            }
        }
        return matched;
    }

    /** A value that cannot be used leaves the one before it, and is a fault only if none comes after it. */
    private void setAll(Element element, List<Declaration> all, Map<String, String> variables) {
        Map<String, String> failed = new HashMap<>();
        for (Declaration each : all) {
            if (each.name().matches("[a-zA-Z][\\w-]*")) {
                steps = 0;
                Optional<String> value = filled(each.value(), variables);
                if (value.isPresent() && set(element, each.name(), value.get().strip())) {
                    failed.remove(each.name());
                } else if (COLOURED.contains(each.name()) && each.value().contains("(")) {
                    failed.put(each.name(), each.value());
                }
            }
        }
        failed.values().forEach(value -> faults.add("the colour \"" + value + "\" is not known"));
    }

    private Optional<String> filled(String value, Map<String, String> variables) {
        return Functions.replace(
                value, VARIABLE, (name, arguments) -> Optional.ofNullable(variables.get(arguments.get(0)))
                        .filter(own -> steps++ < MOST_STEPS)
                        .flatMap(own -> filled(own, variables))
                        .or(() -> arguments.size() == 1 || steps++ >= 2 * MOST_STEPS
                                ? Optional.empty()
                                : filled(String.join(", ", arguments.subList(1, arguments.size())), variables)));
    }

    private static boolean set(Element element, String name, String value) {
        if (value.matches("(?i)inherit|unset|initial|revert")) {
            element.removeAttr(name);
        } else if (COLOURED.contains(name) || name.equals("background")) {
            Optional<String> paint = paint(element, name, value);
            paint.ifPresent(plain -> element.attr(name.equals("background") ? "background-color" : name, plain));
            return paint.isPresent();
        } else if (name.equals("font")) {
            Matcher font = FONT.matcher(value);
            if (font.matches()) {
                element.attr("font-family", font.group(3));
                element.attr("font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal");
                element.attr("font-style", font.group(1).matches(".*(italic|oblique).*") ? "italic" : "normal");
                set(element, "font-size", font.group(2));
            }
        } else if (name.equals("font-size")) {
            double around = element.parent() == null ? 16 : fontSize(element.parent());
            Lengths.inPixels(value, around, value.endsWith("rem") ? 16 : around)
                    .ifPresentOrElse(
                            size -> element.attr(name, PlainSvg.number(size)), () -> element.attr(name, value));
        } else {
            element.attr(name, value.startsWith("url(") ? value.replaceAll("[\"']", "") : value);
        }
        return true;
    }

    private static Optional<String> paint(Element element, String name, String value) {
        if (value.equalsIgnoreCase("transparent") && name.matches("fill|stroke")) {
            return Optional.of("none");
        }
        if (value.startsWith("url(")) {
            return Optional.of(value.replaceAll("[\"']", ""));
        }
        // Left as it is, it takes the colour of each place that uses the shape.
        if (value.matches("(?i)none|context-(fill|stroke)")
                || value.equalsIgnoreCase("currentColor") && name.matches("fill|stroke")) {
            return Optional.of(value);
        }
        String current = inherited(element, "color");
        return Colours.plain(
                value.replaceAll("(?i)currentcolor", Matcher.quoteReplacement(current.isEmpty() ? "black" : current))
                        .replaceFirst("\\s+icc-color\\(.*", ""));
    }
}
