package dev.sheaf.plugin.citations.bibtex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cuts a list of people into CSL's names, by BibTeX's rules. */
final class Names {
    /** The last of a list that ends in "and others". */
    private static final String OTHERS = "others";

    private Names() {}

    static List<Map<String, Object>> of(String latex) {
        return split(latex.replaceAll("\\s+", " "), "(?i) and ").stream()
                .filter(name -> !name.isEmpty())
                .map(Names::name)
                .toList();
    }

    /** The items of a list such as that of publishers, as one text. */
    static String joined(String latex) {
        return split(latex.replaceAll("\\s+", " "), " and ").stream()
                .map(Latex::toText)
                .collect(Collectors.joining("; "));
    }

    private static Map<String, Object> name(String written) {
        List<String> parts = split(written, ",");
        List<String> words = split(parts.get(0), " |(?<!\\\\)~");
        if (written.equals(OTHERS)) {
            return Map.of("literal", "et al.");
        } else if (parts.size() == 1 && words.size() == 1) {
            return Map.of("family", Latex.toText(written));
        }
        Map<String, Object> name = new HashMap<>();
        if (parts.stream().allMatch(part -> part.matches("[a-z-]+ ?=.*"))) {
            for (String part : parts) {
                String[] pair = part.split(" ?=", 2);
                name.put(pair[0].equals("prefix") ? "non-dropping-particle" : pair[0], Latex.toText(pair[1]));
            }
            return name;
        }
        int last = words.size() - 1;
        int particle = parts.size() > 1
                ? 0
                : IntStream.range(0, last)
                        .filter(i -> isSmall(words.get(i)))
                        .findFirst()
                        .orElse(last);
        int family = IntStream.range(particle, last)
                .filter(i -> isSmall(words.get(i)))
                .map(i -> i + 1)
                .max()
                .orElse(particle);
        name.put(
                "given",
                parts.size() > 1 ? Latex.toText(parts.get(parts.size() - 1)) : text(words.subList(0, particle)));
        name.put("non-dropping-particle", text(words.subList(particle, family)));
        name.put("family", text(words.subList(family, words.size())));
        name.put("suffix", parts.size() > 2 ? Latex.toText(parts.get(1)) : "");
        name.computeIfPresent("given", (key, given) -> given.toString().replace('\u00a0', ' '));
        name.values().removeIf(""::equals);
        return name;
    }

    private static String text(List<String> words) {
        return Latex.toText(String.join(" ", words));
    }

    private static boolean isSmall(String word) {
        String text = Latex.toText(word);
        return !word.matches("\\{[^\\\\].*") && !text.isEmpty() && Character.isLowerCase(text.codePointAt(0));
    }

    /** Cuts at the separators that stand outside braces. */
    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>();
        Matcher sign = Pattern.compile("[{}]|" + separator).matcher(text);
        int depth = 0;
        int from = 0;
        while (sign.find()) {
            if (sign.group().equals("{") || sign.group().equals("}")) {
                depth += sign.group().equals("{") ? 1 : -1;
            } else if (depth == 0) {
                parts.add(text.substring(from, sign.start()).strip());
                from = sign.end();
            }
        }
        parts.add(text.substring(from).strip());
        return parts;
    }
}
