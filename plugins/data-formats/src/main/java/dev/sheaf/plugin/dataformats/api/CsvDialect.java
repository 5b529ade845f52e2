package dev.sheaf.plugin.dataformats.api;

import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A way to write CSV.
 *
 * @param delimiter what parts the fields; if empty, a comma, or a semicolon where the first line has that and no comma
 * @param comment the character that begins a line to skip; empty for none
 * @param lazyQuotes whether a field may go on after its closing quote, or lack one
 */
public record CsvDialect(String delimiter, String comment, boolean lazyQuotes) {
    public static final CsvDialect USUAL = new CsvDialect("", "", false);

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
        List<List<String>> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format(source.text()))) {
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

    private CSVFormat format(String text) {
        try {
            CSVFormat.Builder format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter.isEmpty() ? guessDelimiter(text) : delimiter)
                    .setTrailingData(lazyQuotes)
                    .setLenientEof(lazyQuotes);
            return (comment.isEmpty() ? format : format.setCommentMarker(comment.charAt(0))).get();
        } catch (IllegalArgumentException e) {
            throw new SiteException("cannot read CSV with these options: " + e.getMessage(), null);
        }
    }

    private static String guessDelimiter(String text) {
        String unquoted = text.lines().findFirst().orElse("").replaceAll("\"[^\"]*\"", "");
        return unquoted.contains(";") && !unquoted.contains(",") ? ";" : ",";
    }
}
