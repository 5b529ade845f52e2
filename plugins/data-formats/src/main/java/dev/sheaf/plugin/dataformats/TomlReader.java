package dev.sheaf.plugin.dataformats;

import dev.sheaf.api.limit.Limit;
import dev.sheaf.api.limit.Limits;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Turns what tomlj parses into plain values. */
final class TomlReader {
    private static final String ESCAPE_HINT = "double each backslash, or put the text in single quotes";
    private static final Pattern SHORT_ESCAPE = Pattern.compile("\\\\(u(?!\\p{XDigit}{4})|U(?!\\p{XDigit}{8}))");

    private TomlReader() {}

    static Object read(SourceText source, Limit nesting) {
        int tooDeep = TomlDepth.firstBeyond(source.text(), nesting.most());
        if (tooDeep >= 0) {
            throw nesting.tooDeep(source.locate(tooDeep), "this TOML is", "flatten its lists and tables");
        }
        try {
            TomlParseResult result = Toml.parse(source.text());
            if (result.hasErrors()) {
                TomlParseError error = result.errors().stream()
                        .min(Comparator.comparingInt(each -> each.position().line()))
                        .orElseThrow();
                throw new SiteException(
                        source.locate(error.position().line(), error.position().column()),
                        "invalid TOML: " + error.getMessage(),
                        String.valueOf(error.getMessage()).contains("escape sequence")
                                ? ESCAPE_HINT
                                : "write each key once, as key = value, with text in quotes");
            }
            return plain(result);
        } catch (AssertionError e) {
            // With Java's assertions on, as in a plugin's tests, tomlj throws this for an escape that has too few
            // digits.
            Matcher escape = SHORT_ESCAPE.matcher(source.text());
            throw new SiteException(
                    source.locate(escape.find() ? escape.start() : 0),
                    "invalid TOML: Invalid unicode escape sequence",
                    ESCAPE_HINT);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(source.locate(0));
        } catch (StackOverflowError e) {
            throw new SiteException(source.locate(0), "this TOML is nested too deeply", "flatten its lists and tables");
        }
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            Map<String, Object> map = new LinkedHashMap<>();
            table.entrySet().forEach(entry -> map.put(entry.getKey(), plain(entry.getValue())));
            return Collections.unmodifiableMap(map);
        }
        if (value instanceof TomlArray array) {
            return array.toList().stream().map(TomlReader::plain).toList();
        }
        return value instanceof OffsetDateTime date ? date.toZonedDateTime() : value;
    }
}
