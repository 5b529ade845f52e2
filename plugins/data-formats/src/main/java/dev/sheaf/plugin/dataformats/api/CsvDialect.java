package dev.sheaf.plugin.dataformats.api;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.problem.Warnings;
import dev.sheaf.api.text.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A way to write CSV.
 *
 * @param delimiter what parts the fields; if empty, the comma, semicolon or tab that fits the text
 * @param comment the character that begins a line to skip; empty for none
 * @param lazyQuotes whether a field may go on after its closing quote, or lack one
 */
public record CsvDialect(String delimiter, String comment, boolean lazyQuotes) {
    public static final CsvDialect USUAL = new CsvDialect("", "", false);

    private static final Pattern NAMED = Pattern.compile("sep=([^\"\\n])\\n");
    private static final int SAMPLE_ROWS = 20;

    public CsvDialect {
        if (delimiter.length() > 1 || comment.length() > 1) {
            throw new SiteException(
                    "a CSV delimiter or comment mark is one character, not \""
                            + (delimiter.length() > 1 ? delimiter : comment) + "\"",
                    null);
        }
    }

    /**
     * The rows, without blank lines.
     *
     * @throws SiteException at the first row that is malformed, or longer or shorter than the first
     */
    public List<List<String>> read(SourceText source) {
        String text = source.text();
        // Excel reads and some programs write a first line that names the delimiter.
        Matcher named = NAMED.matcher(text);
        if (named.lookingAt()) {
            SourceText rest =
                    SourceText.mapped(text.substring(named.end() - 1), at -> source.locate(at + named.end() - 1));
            return rows(rest, delimiter.isEmpty() ? named.group(1) : delimiter);
        }
        String guess = guessDelimiter(text);
        if (delimiter.equals(",") && guess.equals(";") && widths(text, ",").indexOf(1) == 0) {
            Warnings.warn(
                    source.locate(0),
                    "this CSV has semicolons between its fields, but is read with the delimiter \",\"",
                    "give \";\" as the delimiter, or \"\" to have it found");
        }
        return rows(source, delimiter.isEmpty() ? guess : delimiter);
    }

    private List<List<String>> rows(SourceText source, String chosen) {
        List<List<String>> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format(chosen))) {
            for (CSVRecord row : parser) {
                line = (int) parser.getCurrentLineNumber();
                if (!rows.isEmpty() && row.size() != rows.get(0).size()) {
                    throw new SiteException(
                            source.locate(line, 1),
                            "invalid CSV: this row has " + row.size() + " fields, but the first has "
                                    + rows.get(0).size(),
                            "put quotes around a field that holds the delimiter");
                }
                rows.add(List.of(row.values()));
                line++;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new SiteException(
                    source.locate(line, 1),
                    "invalid CSV: a quoted field does not end in a quote",
                    "inside quotes, write a quote twice");
        }
        return Collections.unmodifiableList(rows);
    }

    private CSVFormat format(String chosen) {
        try {
            CSVFormat.Builder format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(chosen)
                    .setTrailingData(lazyQuotes)
                    .setLenientEof(lazyQuotes);
            return (comment.isEmpty() ? format : format.setCommentMarker(comment.charAt(0))).get();
        } catch (IllegalArgumentException e) {
            throw new SiteException("cannot read CSV with these options: " + e.getMessage(), null);
        }
    }

    /**
     * Of those that part the first rows evenly, the one that makes the most fields; else one that parts the top row. A semicolon
     * wins a tie, since such files have commas in their numbers.
     */
    private String guessDelimiter(String text) {
        String fitsTop = "";
        String best = "";
        int most = 1;
        for (String candidate : List.of(";", ",", "\t")) {
            List<Integer> widths = candidate.equals(comment) ? List.of() : widths(text, candidate);
            int top = widths.isEmpty() ? 0 : widths.get(0);
            if (top > most && widths.stream().allMatch(width -> width == top)) {
                best = candidate;
                most = top;
            }
            fitsTop = top > 1 && (fitsTop.isEmpty() || candidate.equals(",")) ? candidate : fitsTop;
        }
        return !best.isEmpty() ? best : fitsTop.isEmpty() ? "," : fitsTop;
    }

    /** The number of fields in each of the first rows; 0 for one that is malformed. */
    private List<Integer> widths(String text, String candidate) {
        List<Integer> widths = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format(candidate))) {
            parser.stream().limit(SAMPLE_ROWS).forEach(row -> widths.add(row.size()));
        } catch (IOException | UncheckedIOException e) {
            widths.add(0);
        }
        return widths;
    }
}
