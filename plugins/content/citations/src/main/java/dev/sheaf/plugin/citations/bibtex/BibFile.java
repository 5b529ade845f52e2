package dev.sheaf.plugin.citations.bibtex;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.Key;
import org.jbibtex.ParseException;
import org.jbibtex.Token;
import org.jbibtex.TokenMgrException;
import org.jbibtex.Value;
import org.jspecify.annotations.Nullable;

/** Reads a file. JBibTeX gets one entry at a time, so that each has a line, any text may lie between, and every fault is found. */
public final class BibFile {
    /** The most characters that the {@code @string}s of one entry stand for. */
    static final int LONGEST_EXPANSION = 100_000;

    // Far beyond these bounds for one entry, JBibTeX takes minutes or runs out of stack.
    private static final int LONGEST_ENTRY = 500_000;

    private static final int MOST_DEPTH = 200;
    private static final int MOST_JOINS = 1000;

    /** Text from a web page has no-break spaces where fields are indented and aligned. */
    private static final Pattern LAYOUT_SPACE = Pattern.compile("(?<=[\\s\\h,=])\\h|\\h(?=[\\h=])");

    private static final Pattern START = Pattern.compile("%.*|(?<![\\w.])@\\h*+([a-zA-Z]++)\\s*+([{(])");
    private static final Pattern NEXT = Pattern.compile("\\h*+@[a-zA-Z]++\\h*+[{(]");
    private static final Pattern KEY = Pattern.compile("[\\s\\h]*+([^\\s\\h,={}]++)[\\s\\h]*+(,|[})]$)");

    // JBibTeX would read the file that an @include names, and does not count a brace after a backslash, as BibTeX does.
    private static final char HIDDEN_AT = '\ufde0';
    private static final char HIDDEN_BACKSLASH = '\ufde1';

    /** A letter to JBibTeX, which allows no {@code &} in the name of a string. */
    private static final char HIDDEN_AMPERSAND = '\u1fff';

    private final SourceText source;
    private final String text;
    private final int lastLineEnd;
    private final Problems problems;
    private final Parser parser;
    private final Map<String, BibEntry> entries = new LinkedHashMap<>();

    private BibFile(SourceText source, Problems problems) throws ParseException {
        this.source = source;
        this.text = source.text();
        this.lastLineEnd = text.lastIndexOf('\n');
        this.problems = problems;
        this.parser = new Parser();
    }

    /** The entries by key. A broken one is reported, and has no fields. */
    public static Map<String, BibEntry> read(SourceText source, Problems problems) {
        try {
            return new BibFile(source, problems).all();
        } catch (ParseException e) {
            throw new IllegalStateException("JBibTeX does not start", e);
        }
    }

    private Map<String, BibEntry> all() {
        Matcher start = START.matcher(text);
        int from = 0;
        while (start.find(from)) {
            from = start.end();
            if (start.group(1) != null) {
                String type = start.group(1).toLowerCase(Locale.ROOT);
                int end = endOf(from, start.group(2).equals("("), type.equals("comment"));
                if (!type.equals("comment") && !type.equals("preamble")) {
                    add(type, start.start(), from, end);
                } else if (end == -text.length()) {
                    problems.warn(
                            source.locate(start.start()),
                            "this @" + type + " is never closed, so the rest of the file is left out",
                            "give each { in it a }, and end it with one");
                }
                from = Math.abs(end);
            }
        }
        return entries;
    }

    /** The index after the entry's last character; if it is never closed, that of what follows it, negated. */
    private int endOf(int from, boolean isInParentheses, boolean isComment) {
        Matcher next = NEXT.matcher(text);
        int depth = 0;
        boolean isQuoted = false;
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isBetweenFields = depth == 0 && !isQuoted;
            if (c == '\n' && !isComment && next.region(i + 1, text.length()).lookingAt()) {
                return -i;
            } else if (isInParentheses ? c == ')' && isBetweenFields : c == '}' && depth == 0) {
                return i + 1;
            } else if (c == '%' && isBetweenFields && !isComment && i < lastLineEnd) {
                i = text.indexOf('\n', i) - 1;
            }
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            isQuoted ^= c == '"' && depth == 0 && text.charAt(i - 1) != '\\';
        }
        return -text.length();
    }

    private void add(String type, int start, int body, int end) {
        Location at = source.locate(start);
        Matcher key = KEY.matcher(text).region(body, Math.abs(end));
        boolean isString = type.equals("string");
        boolean hasKey = !isString && key.lookingAt();
        String name = hasKey ? "\"" + key.group(1) + "\"" : "this @" + type;
        Map<String, String> fields = Map.of();
        if (end < 0) {
            problems.error(at, name + " is never closed", "give each { in it a }, and end it with one");
        } else if (!isString && !hasKey) {
            problems.warn(
                    at,
                    name + " has no key, so it is left out",
                    "begin it as in @" + type + "{smith2020, with no space in the key");
        } else {
            fields = fields(name, at, isString ? body : key.end(), end - 1);
        }
        if (isString) {
            fields.forEach(parser::addMacro);
        } else if (hasKey) {
            String id = Normalizer.normalize(key.group(1), Normalizer.Form.NFC);
            BibEntry first = entries.putIfAbsent(id, new BibEntry(id, type, fields, at));
            if (first != null) {
                problems.warn(
                        at,
                        "the key " + name + " is already used in line "
                                + first.at().line() + ", so this entry is left out",
                        "give it another key, or delete it");
            }
        }
    }

    private Map<String, String> fields(String name, Location at, int from, int to) {
        String written = text.substring(Math.min(from, to), to);
        Map<String, String> fields = new HashMap<>();
        try {
            admit(name, written);
            String hidden = LAYOUT_SPACE
                    .matcher(written)
                    .replaceAll(" ")
                    .replace('@', HIDDEN_AT)
                    .replace('&', HIDDEN_AMPERSAND)
                    .replaceAll("\\\\(?=[{}])", String.valueOf(HIDDEN_BACKSLASH));
            parser.fieldsOf(hidden)
                    .forEach((field, value) -> fields.put(
                            field.getValue().toLowerCase(Locale.ROOT),
                            value.toUserString()
                                    .replace(HIDDEN_AT, '@')
                                    .replace(HIDDEN_AMPERSAND, '&')
                                    .replace(HIDDEN_BACKSLASH, '\\')));
        } catch (ParseException | TokenMgrException e) {
            // The parser's first line is its own, so its second is that of the offset.
            Token last =
                    e instanceof ParseException fault && fault.currentToken != null ? fault.currentToken : parser.token;
            Token wrong = last.next == null ? last : last.next;
            SourceText rest = source.slice(Math.min(from, to), to + 1);
            problems.error(
                    rest.locate(Math.max(wrong.beginLine - 1, 1), wrong.beginLine > 1 ? wrong.beginColumn : 1),
                    "the fields of " + name + " cannot be read from here on",
                    "write each as name = {value}, with a comma between two");
        } catch (SiteException e) {
            problems.report(e.orAt(at).problem());
        }
        return fields;
    }

    private static void admit(String name, String written) {
        if (written.length() > LONGEST_ENTRY) {
            throw new SiteException(
                    name + " is longer than 500,000 characters", "take out its abstract, or what else is so long");
        }
        int depth = 0;
        int joins = 0;
        for (char c : written.toCharArray()) {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            joins += c == '#' && depth == 0 ? 1 : 0;
            if (depth > MOST_DEPTH || joins > MOST_JOINS) {
                throw new SiteException(
                        name
                                + (depth > MOST_DEPTH
                                        ? " has braces nested more than 200 deep"
                                        : " has more than 1,000 #"),
                        "write its fields as plain text");
            }
        }
    }

    /** Takes a name that no {@code @string} defines for its own text, as JabRef does, and leaves cross-references to the entry. */
    private static final class Parser extends BibTeXParser {
        private long expanded;

        Parser() throws ParseException {}

        Map<Key, Value> fieldsOf(String written) throws ParseException {
            expanded = 0;
            BibTeXEntry entry =
                    parse(new StringReader("@entry{key,\n" + written + "}")).resolveEntry(new Key("key"));
            return entry.getFields();
        }

        @Override
        public void checkStringResolution(Key key, @Nullable BibTeXString string) {
            expanded += string == null ? 0 : string.getValue().toUserString().length();
            if (expanded > LONGEST_EXPANSION) {
                throw new SiteException(
                        "the @strings of this entry stand for more than 100,000 characters", "shorten them");
            }
        }

        @Override
        public void checkCrossReferenceResolution(Key key, @Nullable BibTeXEntry entry) {}
    }
}
