package dev.sheaf.plugin.pdf.typeset;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fop.hyphenation.HyphenationTree;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.QueryParser;

/**
 * Puts soft hyphens into running text, by the language of each element. An element with a {@code lang} gets the class
 * {@code hyphenated} or {@code unhyphenated}, so that only text that can be hyphenated is justified.
 */
final class Hyphenation {
    static final char SOFT_HYPHEN = '\u00ad';

    /** Those whose patterns Sheaf may ship: see docs/licences.md. The release archives hold no others. */
    private static final Set<String> LANGUAGES =
            Set.of("da", "de", "el", "en", "en_GB", "es", "et", "fi", "fr", "it", "nb", "nl", "pl", "pt", "sl", "uk");

    private static final String LEFT_WHOLE =
            "head, h1, h2, h3, h4, h5, h6, th, dt, pre, code, kbd, samp, tt, var, svg, "
                    + "center, .cover, .contents, .lead, .no-hyphens, [class^=running-]";
    private static final Pattern TOKEN = Pattern.compile("\\S+");
    private static final Pattern ADDRESS = Pattern.compile("[@_\\\\=\u00ad]|:/|^/|[./]\\p{L}+[./]|\\p{L}\\.\\p{L}");
    /** No capital after the first letter: abbreviations and names in camel case stay whole. */
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])\\p{L}\\p{Ll}{5,60}(?![\\p{L}\\d])");
    /** A shorter word stays whole beside a hyphen of its own, and at the end of a paragraph. */
    private static final int LONG_WORD = 15;

    private static final int FEWEST_LETTERS = 3;

    private final Evaluator leftWhole = QueryParser.parse(LEFT_WHOLE);
    private final Map<String, HyphenationTree> patterns = new ConcurrentHashMap<>();

    /** {@code root} names the language of the whole. */
    void mark(Element root) {
        mark(root, Optional.empty());
    }

    private void mark(Element element, Optional<String> inherited) {
        if (element.is(leftWhole)) {
            return;
        }
        Optional<String> language = inherited;
        if (element.hasAttr("lang")) {
            language = patternsOf(element.attr("lang"));
            element.addClass(language.isPresent() ? "hyphenated" : "unhyphenated");
        }
        for (Node child : element.childNodes()) {
            if (child instanceof Element inner) {
                mark(inner, language);
            } else if (child instanceof TextNode text && language.isPresent() && !text.isBlank()) {
                boolean endsParagraph = text.nextSibling() == null
                        ? element.is("p, li, dd")
                        : text.nextSibling() instanceof Element next && next.is("br, div");
                text.text(hyphenate(text.getWholeText(), language.get(), endsParagraph));
            }
        }
    }

    private static Optional<String> patternsOf(String tag) {
        Locale locale = Locale.forLanguageTag(tag.strip().replace('_', '-'));
        String name =
                switch (locale.getLanguage()) {
                    case "en" -> Set.of("GB", "IE", "AU", "NZ").contains(locale.getCountry()) ? "en_GB" : "en";
                    case "no", "nn" -> "nb";
                    default -> locale.getLanguage();
                };
        return Optional.of(name).filter(LANGUAGES::contains);
    }

    private String hyphenate(String text, String language, boolean endsParagraph) {
        int end = text.stripTrailing().length();
        return TOKEN.matcher(text).replaceAll(match -> {
            String token = match.group();
            if (token.length() < 2 * FEWEST_LETTERS || ADDRESS.matcher(token).find()) {
                return Matcher.quoteReplacement(token);
            }
            int shortest = token.contains("-") || endsParagraph && match.end() == end ? LONG_WORD : 0;
            return Matcher.quoteReplacement(WORD.matcher(token)
                    .replaceAll(
                            word -> word.group().length() < shortest ? word.group() : split(word.group(), language)));
        });
    }

    private String split(String word, String language) {
        var found = patterns.computeIfAbsent(language, Hyphenation::load)
                .hyphenate(word.toCharArray(), 0, word.length(), FEWEST_LETTERS, FEWEST_LETTERS);
        StringBuilder split = new StringBuilder(word);
        int[] points = found == null ? new int[0] : found.getHyphenationPoints();
        for (int i = points.length - 1; i >= 0; i--) {
            split.insert(points[i], SOFT_HYPHEN);
        }
        return split.toString();
    }

    private static HyphenationTree load(String language) {
        try (InputStream file = Hyphenation.class.getResourceAsStream("/hyph/" + language + ".hyp");
                ObjectInputStream in = new ObjectInputStream(Objects.requireNonNull(file, language))) {
            return (HyphenationTree) in.readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
