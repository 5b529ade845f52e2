package dev.sheaf.plugin.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToIntBiFunction;
import org.apache.lucene.analysis.ar.ArabicStemmer;
import org.apache.lucene.analysis.bg.BulgarianStemmer;
import org.apache.lucene.analysis.cz.CzechStemmer;
import org.apache.lucene.analysis.fa.PersianStemmer;
import org.apache.lucene.analysis.lv.LatvianStemmer;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.ArmenianStemmer;
import org.tartarus.snowball.ext.BasqueStemmer;
import org.tartarus.snowball.ext.CatalanStemmer;
import org.tartarus.snowball.ext.DanishStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.EstonianStemmer;
import org.tartarus.snowball.ext.FinnishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.German2Stemmer;
import org.tartarus.snowball.ext.GreekStemmer;
import org.tartarus.snowball.ext.HindiStemmer;
import org.tartarus.snowball.ext.HungarianStemmer;
import org.tartarus.snowball.ext.IndonesianStemmer;
import org.tartarus.snowball.ext.IrishStemmer;
import org.tartarus.snowball.ext.ItalianStemmer;
import org.tartarus.snowball.ext.LithuanianStemmer;
import org.tartarus.snowball.ext.NepaliStemmer;
import org.tartarus.snowball.ext.NorwegianStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.RomanianStemmer;
import org.tartarus.snowball.ext.RussianStemmer;
import org.tartarus.snowball.ext.SerbianStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;
import org.tartarus.snowball.ext.SwedishStemmer;
import org.tartarus.snowball.ext.TamilStemmer;
import org.tartarus.snowball.ext.TurkishStemmer;

/**
 * What search knows of a language, from Lucene.
 *
 * @param code such as {@code de}
 */
record SearchLanguage(String code) {
    private static final Set<String> COMPOUNDING = Set.of("af", "da", "de", "et", "fi", "hu", "is", "nl", "no", "sv");

    static SearchLanguage of(Locale locale) {
        String code = locale.getLanguage();
        return new SearchLanguage(code.equals("nb") || code.equals("nn") ? "no" : code);
    }

    /** Whether it writes words together, as German does. */
    boolean hasCompounds() {
        return COMPOUNDING.contains(code);
    }

    /** Takes a word in lower case, with its accents. A language without a stemmer gives it back. */
    String stem(String word) {
        return switch (code) {
            case "ar" -> cut(new ArabicStemmer()::stem, Token.fold(word));
            case "bg" -> cut(new BulgarianStemmer()::stem, word);
            case "ca" -> run(new CatalanStemmer(), word);
            case "cs" -> cut(new CzechStemmer()::stem, word);
            case "da" -> run(new DanishStemmer(), word);
            case "de" -> run(new German2Stemmer(), word);
            case "el" -> run(new GreekStemmer(), word);
            case "en" -> run(new EnglishStemmer(), word);
            case "es" -> run(new SpanishStemmer(), word);
            case "et" -> run(new EstonianStemmer(), word);
            case "eu" -> run(new BasqueStemmer(), word);
            case "fa" -> cut(new PersianStemmer()::stem, Token.fold(word));
            case "fi" -> run(new FinnishStemmer(), word);
            case "fr" -> run(new FrenchStemmer(), word);
            case "ga" -> run(new IrishStemmer(), word);
            case "hi" -> run(new HindiStemmer(), word);
            case "hu" -> run(new HungarianStemmer(), word);
            case "hy" -> run(new ArmenianStemmer(), word);
            case "id" -> run(new IndonesianStemmer(), word);
            case "it" -> run(new ItalianStemmer(), word);
            case "lt" -> run(new LithuanianStemmer(), word);
            case "lv" -> cut(new LatvianStemmer()::stem, word);
            case "ne" -> run(new NepaliStemmer(), word);
            case "nl" -> run(new DutchStemmer(), word);
            case "no" -> run(new NorwegianStemmer(), word);
            case "pt" -> run(new PortugueseStemmer(), word);
            case "ro" -> run(new RomanianStemmer(), word);
            case "ru" -> run(new RussianStemmer(), word);
            case "sr" -> run(new SerbianStemmer(), word);
            case "sv" -> run(new SwedishStemmer(), word);
            case "ta" -> run(new TamilStemmer(), word);
            case "tr" -> run(new TurkishStemmer(), word);
            default -> word;
        };
    }

    private static String run(SnowballStemmer stemmer, String word) {
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }

    private static String cut(ToIntBiFunction<char[], Integer> stemmer, String word) {
        char[] letters = word.toCharArray();
        int length = stemmer.applyAsInt(letters, letters.length);
        return new String(letters, 0, length);
    }

    /** Words such as "the" and "how", folded. Snowball's lists go by the language's name, and the others by its code. */
    SortedSet<String> stopWords() {
        String name = Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
        String list = read("snowball/" + name.toLowerCase(Locale.ROOT) + "_stop.txt");
        if (list.isEmpty()) {
            list = read((code.equals("cs") ? "cz" : code) + "/stopwords.txt");
        }
        SortedSet<String> words = new TreeSet<>();
        Arrays.stream(list.replaceAll("[|#].*", "").split("\\s+"))
                .filter(word -> !word.contains("'"))
                .map(Token::fold)
                .filter(word -> !word.isEmpty())
                .forEach(words::add);
        return words;
    }

    private static String read(String list) {
        try (InputStream in = SnowballStemmer.class.getResourceAsStream("/org/apache/lucene/analysis/" + list)) {
            return in == null ? "" : new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
