package dev.sheaf.plugin.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of mdBook's {@code {{#name argument}}}, or the backslash that escapes one, and the range of the text that it takes.
 *
 * @param name empty for the backslash
 */
record Directive(int from, int to, String name, String argument) {
    private static final Pattern FORM =
            Pattern.compile("\\{\\{[ \\t]*+#(include|rustdoc_include|playground|title)[ \\t]++([^{}\\n]++)}}");

    static List<Directive> in(String text) {
        List<Directive> all = new ArrayList<>();
        Matcher found = FORM.matcher(text);
        for (int at = text.indexOf("{{"); at >= 0; at = text.indexOf("{{", at + 1)) {
            if (text.startsWith("\\{{#", at - 1)) {
                all.add(new Directive(at - 1, at, "", ""));
            } else if (found.region(at, text.length()).lookingAt()) {
                all.add(new Directive(
                        at, found.end(), found.group(1), found.group(2).strip()));
            }
        }
        return all;
    }

    boolean namesFile() {
        return !name.isEmpty() && !name.equals("title");
    }

    /** The file's name. That of a playground is followed by attributes, which are for mdBook's editor. */
    String path() {
        return argument.split(name.equals("playground") ? "[: \\t]" : ":", 2)[0].strip();
    }

    /** What follows the colon after the file's name: lines, or the name of a region. */
    String part() {
        int colon = argument.indexOf(':');
        return colon < 0 ? "" : argument.substring(colon + 1).strip().split("[ \\t]", 2)[0];
    }
}
