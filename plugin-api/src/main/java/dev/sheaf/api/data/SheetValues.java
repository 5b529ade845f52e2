package dev.sheaf.api.data;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Numbers and truth values as spreadsheets write them in the language of their user. */
@API(status = API.Status.INTERNAL, since = "0.2")
public final class SheetValues {
    /** In German, French, Spanish, Italian, Portuguese, Dutch, Swedish, Danish, Norwegian, Finnish, Polish, Czech and so on. */
    private static final Set<String> TRUE =
            words("wahr vrai verdadero vero verdadeiro waar sant sand sann tosi prawda pravda igaz doğru истина");

    private static final Set<String> FALSE =
            words("falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis yanliş yanlış ложь");

    private static final Pattern SPACES = Pattern.compile("(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?(?:\\d+|\\d{1,3}(?:\\.\\d{3}){1,6})(?:,\\d+)?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[-+]?(?:\\d+|\\d{1,3}(?:,\\d{3}){1,6})(?:\\.\\d+)?");

    private SheetValues() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    /** Also reads words such as {@code WAHR} and {@code FAUX}. */
    public static Optional<Boolean> asBoolean(Object value) {
        return Values.asBoolean(value).or(() -> {
            String word = value.toString().strip().toLowerCase(Locale.ROOT);
            return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
        });
    }

    /** Also reads a decimal comma and marks between thousands. Nothing for {@code 1,234}, which could have either. */
    static Optional<Double> asNumber(Object value) {
        return Values.asNumber(value).or(() -> {
            String text = value.toString().strip();
            String digits = SPACES.matcher(text).replaceAll("");
            if (isAmbiguous(text)) {
                return Optional.empty();
            }
            if (DECIMAL_COMMA.matcher(digits).matches()) {
                return Values.asNumber(digits.replace(".", "").replace(',', '.'));
            }
            return DECIMAL_POINT.matcher(digits).matches()
                    ? Values.asNumber(digits.replace(",", ""))
                    : Optional.empty();
        });
    }

    static Optional<Integer> asInteger(Object value) {
        return asNumber(value).map(Double::intValue);
    }

    static boolean isAmbiguous(Object value) {
        return AMBIGUOUS.matcher(value.toString().strip()).matches();
    }
}
