package dev.sheaf.plugin.citations.csl;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/**
 * A rewritten style for one kind of cite. citeproc-java does not test for positions, locators or ambiguity, and cannot leave out or
 * single out an author, so these things are settled in the XML that it is given.
 *
 * @param facts the conditions that hold, such as {@code position=ibid}
 * @param names how many authors precede "et al."; 0 leaves that to the style
 */
record Variant(Part part, Set<String> facts, int names, boolean hasGivenNames) {
    static final Variant PLAIN = new Variant(Part.WHOLE, Set.of(), 0, false);

    /** Follows a number that is to be an ordinal. It is no character. */
    static final String ORDINAL = "\ufddc";

    /** What it prints of a work. */
    enum Part {
        WHOLE,
        AUTHOR,
        REST,
        SORT_KEYS
    }

    Variant of(Part other) {
        return new Variant(other, facts, names, hasGivenNames);
    }

    Variant with(Collection<String> more) {
        return new Variant(
                part,
                Stream.concat(facts.stream(), more.stream()).collect(Collectors.toUnmodifiableSet()),
                names,
                hasGivenNames);
    }

    Document rewrite(Document original) {
        Document copy = (Document) original.cloneNode(true);
        Element root = copy.getDocumentElement();
        Element citation = StyleXml.first(root, "citation").orElseThrow();
        Element layout = StyleXml.first(citation, "layout").orElseThrow();
        // Bibliography puts these around the cites, each of which it makes a link.
        List.of("prefix", "suffix", "vertical-align").forEach(layout::removeAttribute);
        switch (part) {
            case AUTHOR -> keepAuthor(root, layout);
            case REST -> StyleXml.all(root, "names").forEach(StyleXml::remove);
            case SORT_KEYS -> makeSortable(root);
            default -> {}
        }
        StyleXml.all(root, "names").forEach(Variant::splitRoles);
        boolean placesSuffix = StyleXml.all(root, "text").stream()
                .anyMatch(text -> text.getAttribute("variable").equals("year-suffix"));
        for (Element element : StyleXml.all(root, "*")) {
            switch (element.getTagName()) {
                case "if", "else-if" -> settle(element);
                case "name", "citation" -> countNames(element);
                case "number" -> {
                    if (element.getAttribute("form").endsWith("ordinal")) {
                        element.setAttribute("suffix", ORDINAL + element.getAttribute("suffix"));
                    }
                    element.removeAttribute("form");
                }
                case "date" -> {
                    if (!placesSuffix && element.getAttribute("variable").equals("issued") && shows(element, "year")) {
                        StyleXml.add(wrap(element), "text", "variable", "year-suffix");
                    }
                }
                default -> {}
            }
        }
        return copy;
    }

    /** For "editor translator" the library would print the delimiter even if there is no editor. */
    private static void splitRoles(Element names) {
        String[] roles = names.getAttribute("variable").split("\\s+", -1);
        if (roles.length > 1
                && names.hasAttribute("delimiter")
                && StyleXml.first(names, "substitute").isEmpty()
                && !names.getParentNode().getNodeName().equals("substitute")) {
            Element group = wrap(names);
            group.setAttribute("delimiter", names.getAttribute("delimiter"));
            for (String role : roles) {
                ((Element) group.appendChild(names.cloneNode(true))).setAttribute("variable", role);
            }
            StyleXml.remove(names);
        }
    }

    /** Turns each test into one for a variable that is always set, or never. */
    private void settle(Element condition) {
        for (String test : List.of("position", "locator", "disambiguate")) {
            if (condition.hasAttribute(test)) {
                String variables = Arrays.stream(
                                condition.getAttribute(test).strip().split("\\s+"))
                        .map(value -> facts.contains(test + "=" + value) ? "citation-number" : "never")
                        .collect(Collectors.joining(" "));
                condition.setAttribute("variable", (condition.getAttribute("variable") + " " + variables).strip());
                condition.removeAttribute(test);
            }
        }
    }

    private void countNames(Element element) {
        for (String option : List.of("min", "use-first")) {
            if (facts.contains("position=subsequent") && element.hasAttribute("et-al-subsequent-" + option)) {
                element.setAttribute("et-al-" + option, element.getAttribute("et-al-subsequent-" + option));
            }
        }
        if (names > 0) {
            element.setAttribute("et-al-min", String.valueOf(names + 2));
            element.setAttribute("et-al-use-first", String.valueOf(names));
        }
        if (hasGivenNames && element.getAttribute("form").equals("short")) {
            element.setAttribute("form", "long");
        }
    }

    /** Keeps the macro that names the author. Styles that cite by number or in notes have none that fits into a sentence. */
    private static void keepAuthor(Element root, Element layout) {
        Optional<String> macro = StyleXml.all(layout, "text").stream()
                .map(text -> text.getAttribute("macro"))
                .filter(name -> name.matches(".*(author|contributor|creator).*")
                        && !root.getAttribute("class").equals("note"))
                .findFirst();
        layout.setTextContent("");
        if (macro.isPresent()) {
            StyleXml.add(layout, "text", "macro", macro.get());
        } else {
            Element author = StyleXml.add(layout, "names", "variable", "author");
            StyleXml.add(
                    author,
                    "name",
                    "form",
                    "short",
                    "and",
                    "text",
                    "et-al-min",
                    "3",
                    "et-al-use-first",
                    "1",
                    "delimiter",
                    ", ",
                    "delimiter-precedes-last",
                    "never",
                    "delimiter-precedes-et-al",
                    "never");
            Element substitute = StyleXml.add(author, "substitute");
            StyleXml.add(substitute, "names", "variable", "editor");
            StyleXml.add(substitute, "text", "variable", "title", "form", "short");
        }
        StyleXml.all(root, "*").stream()
                .filter(element -> element.hasAttribute("and"))
                .forEach(element -> element.setAttribute("and", "text"));
    }

    /** Puts family names first, and years before months. */
    private static void makeSortable(Element root) {
        for (Element key : StyleXml.all(root, "key")) {
            String variable = key.getAttribute("variable");
            boolean isDate = variable.matches("issued|accessed|.*-date");
            if (isDate || variable.matches(".*(author|editor|translator)")) {
                key.setAttribute("macro", "sorted by " + variable);
                StyleXml.add(
                        StyleXml.add(root, "macro", "name", "sorted by " + variable),
                        isDate ? "date" : "names",
                        "variable",
                        variable,
                        "form",
                        "numeric");
            }
        }
        root.setAttribute("name-as-sort-order", "all");
        StyleXml.all(root, "name").forEach(name -> name.setAttribute("name-as-sort-order", "all"));
        StyleXml.all(root, "label").forEach(StyleXml::remove);
        StyleXml.all(root, "*").forEach(element -> element.removeAttribute("and"));
        for (Element date : StyleXml.all(root, "date")) {
            if (date.hasAttribute("variable")) {
                List<String> parts = Stream.of("year", "month", "day")
                        .filter(name -> shows(date, name))
                        .toList();
                date.removeAttribute("form");
                date.setTextContent("");
                parts.forEach(name -> StyleXml.add(
                        date,
                        "date-part",
                        "name",
                        name,
                        "form",
                        name.equals("year") ? "long" : "numeric",
                        "suffix",
                        " "));
            }
        }
    }

    private static boolean shows(Element date, String part) {
        return date.hasAttribute("form")
                ? !date.hasAttribute("date-parts")
                        || date.getAttribute("date-parts").contains(part)
                : StyleXml.all(date, "date-part").stream()
                        .anyMatch(shown -> shown.getAttribute("name").equals(part));
    }

    /** Puts an element into a group, which takes over its prefix and suffix. */
    private static Element wrap(Element element) {
        Element group = StyleXml.add(element.getParentNode(), "group");
        for (String affix : List.of("prefix", "suffix")) {
            if (element.hasAttribute(affix)) {
                group.setAttribute(affix, element.getAttribute(affix));
                element.removeAttribute(affix);
            }
        }
        element.getParentNode().replaceChild(group, element);
        group.appendChild(element);
        return group;
    }
}
