package dev.sheaf.api.data;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates in the spellings that front matter uses. */
public final class Dates {
    /** Stands for "no date", and sorts before every real one. */
    public static final ZonedDateTime ZERO = ZonedDateTime.of(1, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);

    private static final String TIME =
            "(?:(?:T|,? +)(?<h>\\d{1,2}):(?<min>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<f>\\d{1,9}))?)?"
                    + " *(?<half>[AP]M)?)? *(?<zone>Z|[+-]\\d\\d(?::?\\d\\d)?|[A-Z]{3,4})?(?: [A-Z]{3,5})?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?";

    private Dates() {}

    public static boolean isZero(ZonedDateTime date) {
        return date == ZERO || date.getYear() <= 1 && date.isEqual(ZERO);
    }

    /** A date value, a date's text, or seconds since 1970. One without an offset is read in {@code zone}. */
    public static Optional<ZonedDateTime> parse(@Nullable Object value, ZoneId zone) {
        if (value instanceof ZonedDateTime date) {
            return Optional.of(date);
        }
        if (value instanceof LocalDateTime date) {
            return Optional.of(date.atZone(zone));
        }
        if (value instanceof LocalDate date) {
            return Optional.of(date.atStartOfDay(zone));
        }
        try {
            if (value instanceof Long || value instanceof Integer) {
                return Optional.of(
                        Instant.ofEpochSecond(((Number) value).longValue()).atZone(zone));
            }
            String text = String.valueOf(value).strip();
            if (fits(text, "0000-00-00")) {
                return Optional.of(day(text).atStartOfDay(zone));
            }
            if (fits(text, "0000-00-00T00:00:00Z") || fits(text, "0000-00-00T00:00:00+00:00")) {
                return Optional.of(day(text)
                        .atTime(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17))
                        .atZone(ZoneOffset.of(text.substring(19))));
            }
            for (Pattern spelling : Spellings.ALL) {
                Matcher parts = spelling.matcher(text);
                if (parts.matches()) {
                    return Optional.of(assemble(parts, zone));
                }
            }
            return Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** The usual forms are known by their shape, in which 0 is any digit and + any sign; the patterns cost far more. */
    private static boolean fits(String text, String shape) {
        if (text.length() != shape.length()) {
            return false;
        }
        for (int i = 0; i < shape.length(); i++) {
            char c = text.charAt(i);
            char wanted = shape.charAt(i);
            if (wanted == '0' ? c < '0' || c > '9' : c != wanted && (wanted != '+' || c != '-')) {
                return false;
            }
        }
        return true;
    }

    private static LocalDate day(String text) {
        return LocalDate.of(twoDigits(text, 0) * 100 + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
    }

    private static int twoDigits(String text, int at) {
        return (text.charAt(at) - '0') * 10 + text.charAt(at + 1) - '0';
    }

    private static ZonedDateTime assemble(Matcher parts, ZoneId fallback) {
        int year = number(parts, "y");
        if (parts.group("y").length() == 2) {
            year += year < 69 ? 2000 : 1900;
        }
        int hour = number(parts, "h");
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        String fraction = parts.group("f");
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        return ZonedDateTime.of(
                year,
                month(parts.group("m")),
                number(parts, "d"),
                hour,
                number(parts, "min"),
                number(parts, "s"),
                nanos,
                zone(parts.group("zone"), fallback));
    }

    private static int number(Matcher parts, String name) {
        return parts.group(name) == null ? 0 : Integer.parseInt(parts.group(name));
    }

    private static int month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Integer.parseInt(text);
        }
        for (Month month : Month.values()) {
            if (month.name().startsWith(text.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        throw new DateTimeException(text);
    }

    /** Abbreviations such as CST name several zones, so all but UTC's are read as the site's zone. */
    private static ZoneId zone(@Nullable String text, ZoneId fallback) {
        if (text == null) {
            return fallback;
        }
        if (!Character.isLetter(text.charAt(0))) {
            return ZoneOffset.of(text);
        }
        return List.of("Z", "UTC", "GMT").contains(text.toUpperCase(Locale.ROOT)) ? ZoneOffset.UTC : fallback;
    }

    /** Compiled when first needed. */
    private static final class Spellings {
        static final List<Pattern> ALL = Stream.of(
                        "(?<y>\\d{4})[-/](?<m>\\d{1,2})[-/](?<d>\\d{1,2})",
                        WEEKDAY + "(?<d>\\d{1,2})[ -](?<m>[a-z]{3,9})\\.?[ -](?<y>\\d{4}|\\d\\d)",
                        WEEKDAY + "(?<m>[a-z]{3,9})\\.? +(?<d>\\d{1,2}),? (?<y>\\d{4})")
                .map(day -> Pattern.compile(day + TIME, Pattern.CASE_INSENSITIVE))
                .toList();
    }
}
