package dev.sheaf.api.data;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The less usual ways to write a date. Most builds never load this class, and so never compile its patterns. */
final class DateSpellings {
    private static final int LONGEST = 100;
    private static final int MONTHS = 12;
    private static final String CLOCK = "(?<h>\\d{1,2})(?=[:.]\\d| ?[ap]\\.?m)"
            + "(?:[:.](?<min>\\d\\d)(?:[:.](?<s>\\d\\d)(?:[.,](?<f>\\d{1,9}))?)?)?(?: ?(?<half>[ap])\\.?m\\b\\.?)?";
    private static final String ZONE = "(?<zone>Z|(?:GMT|UTC)?[+-]\\d{1,2}(?::?\\d\\d)?|(?-i:[A-Z]{3,4})|utc|gmt)";
    private static final String TIME =
            "(?:(?:T|,? (?:at )?)" + CLOCK + ")? ?" + ZONE + "?(?: [A-Z]{3,5}| \\([^()]+\\))?";
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
    private static final String DAY = "(?<d>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String NAME = "(?<m>[a-z]{3,9})\\.?";

    /** Day and month in either order, which shows only if one of them is past 12. */
    private static final Pattern EITHER =
            Pattern.compile("(?<d>\\d{1,2})[-/](?<m>\\d{1,2})[-/](?<y>\\d{4})" + TIME, Pattern.CASE_INSENSITIVE);

    private static final List<Pattern> ALL = Stream.concat(
                    Stream.of(
                                    "(?<y>\\d{4})(?:[-/:]|\\. ?)(?<m>\\d{1,2})(?:[-/:]|\\. ?)(?<d>\\d{1,2})\\.?" + TIME,
                                    "(?<y>\\d{4}) ?[年년] ?(?<m>\\d{1,2}) ?[月월] ?(?<d>\\d{1,2}) ?[日일]" + TIME,
                                    "(?<d>\\d{1,2})\\. ?(?<m>\\d{1,2})\\. ?(?<y>\\d{4})" + TIME,
                                    WEEKDAY + DAY + "\\.?[ -](?:of )?" + NAME + ",?[ -](?<y>\\d{4}|\\d\\d)" + TIME,
                                    WEEKDAY + NAME + " " + DAY + ",? (?<y>\\d{4})" + TIME,
                                    // As the programs date and git print it.
                                    WEEKDAY + NAME + " " + DAY + " " + CLOCK
                                            + " (?=(?:.* )?(?<y>\\d{4})\\b)(?:\\d{4} ?)?" + ZONE + "?(?: \\d{4})?")
                            .map(spelling -> Pattern.compile(spelling, Pattern.CASE_INSENSITIVE)),
                    Stream.of(EITHER))
            .toList();

    private static final Pattern SHORT = Pattern.compile("([12]\\d{3})(?:-(\\d\\d)|(\\d\\d)(\\d\\d))?");
    private static final Pattern SHORT_YEAR = Pattern.compile("\\d\\d?([-/.])\\d\\d?\\1\\d\\d(?:[ T].*)?");
    private static final Pattern SPACES = Pattern.compile("\\h+");

    private DateSpellings() {}

    /** @throws DateTimeException if the text is spelt as a date, but names none or two */
    static Optional<ZonedDateTime> read(String text, ZoneId zone) {
        return match(text).map(parts -> assemble(parts, zone));
    }

    /** A year, a month, or a day without signs. */
    static Optional<ZonedDateTime> readShort(String text, ZoneId zone) {
        Matcher parts = SHORT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String month = parts.group(2) != null ? parts.group(2) : parts.group(3) != null ? parts.group(3) : "01";
        return Dates.parse(parts.group(1) + "-" + month + "-" + (parts.group(4) == null ? "01" : parts.group(4)), zone);
    }

    static SiteException fault(Location at, String lead, String text) {
        String hint = "put the year first, as in 2021-03-04 or 2021-03-04T18:30:00+01:00";
        if (SHORT_YEAR.matcher(text).matches()) {
            return new SiteException(
                    at,
                    lead + "; it is ambiguous, since the year has two digits and could be any of the numbers",
                    hint);
        }
        Optional<Matcher> match = match(text);
        try {
            if (match.filter(DateSpellings::isAmbiguous).isPresent()) {
                Matcher parts = match.get();
                LocalDate dayFirst = day(number(parts, "y"), number(parts, "m"), number(parts, "d"));
                LocalDate monthFirst = day(number(parts, "y"), number(parts, "d"), number(parts, "m"));
                return new SiteException(
                        at,
                        lead + "; it is ambiguous, since the day or the month may come first",
                        "put the year first: " + inWords(dayFirst) + " is " + dayFirst + ", and " + inWords(monthFirst)
                                + " is " + monthFirst);
            }
            match.ifPresent(parts -> assemble(parts, ZoneOffset.UTC));
            return new SiteException(at, lead, hint);
        } catch (DateTimeException e) {
            return new SiteException(at, lead + "; " + e.getMessage(), hint);
        }
    }

    private static Optional<Matcher> match(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = SPACES.matcher(text).replaceAll(" ").strip();
        return ALL.stream()
                .map(spelling -> spelling.matcher(plain))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static boolean isAmbiguous(Matcher parts) {
        return parts.pattern() == EITHER
                && number(parts, "d") != number(parts, "m")
                && Math.max(number(parts, "d"), number(parts, "m")) <= MONTHS;
    }

    private static ZonedDateTime assemble(Matcher parts, ZoneId fallback) {
        if (isAmbiguous(parts)) {
            throw new DateTimeException("the day or the month may come first");
        }
        int year = number(parts, "y");
        if (parts.group("y").length() == 2) {
            year += year < 69 ? 2000 : 1900;
        }
        int month = month(parts.group("m"));
        LocalDate day = parts.pattern() == EITHER && month > MONTHS
                ? day(year, number(parts, "d"), month)
                : day(year, month, number(parts, "d"));
        int hour = number(parts, "h");
        if (hour > 23 || number(parts, "min") > 59 || number(parts, "s") > 59) {
            throw new DateTimeException("a day's last time is 23:59:59");
        }
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        String fraction = parts.group("f");
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        return day.atTime(hour, number(parts, "min"), number(parts, "s"), nanos)
                .atZone(zone(parts.group("zone"), fallback));
    }

    private static LocalDate day(int year, int month, int day) {
        if (month < 1 || month > MONTHS) {
            throw new DateTimeException("there is no month " + month);
        }
        if (!YearMonth.of(year, month).isValidDay(day)) {
            throw new DateTimeException(name(Month.of(month)) + " " + year + " has no day " + day);
        }
        return LocalDate.of(year, month, day);
    }

    private static String inWords(LocalDate day) {
        return day.getDayOfMonth() + " " + name(day.getMonth());
    }

    private static String name(Month month) {
        return month.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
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
        throw new DateTimeException("\"" + text + "\" is no month in English");
    }

    /** Abbreviations such as CST name several zones, so all but UTC's are read as the site's zone. */
    private static ZoneId zone(@Nullable String text, ZoneId fallback) {
        if (text == null) {
            return fallback;
        }
        int sign = Math.max(text.indexOf('+'), text.indexOf('-'));
        if (sign < 0) {
            return List.of("Z", "UTC", "GMT").contains(text.toUpperCase(Locale.ROOT)) ? ZoneOffset.UTC : fallback;
        }
        String digits = text.substring(sign + 1).replace(":", "");
        return ZoneOffset.of(text.charAt(sign) + (digits.length() % 2 == 0 ? "" : "0") + digits);
    }
}
