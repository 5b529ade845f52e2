package dev.sheaf.api.text;

import dev.sheaf.api.problem.SiteException;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A pattern for slash-separated names that ignores letter case and must cover the whole name. {@code *} and {@code ?}
 * stop at a slash and {@code **} does not; {@code [a-c]}, {@code [!a]}, <code>{a,b}</code> and {@code \} work as in a shell.
 */
public final class Glob {
    private final String source;
    private final Pattern pattern;

    private Glob(String source, Pattern pattern) {
        this.source = source;
        this.pattern = pattern;
    }

    /** Compiles a pattern, or throws a {@link SiteException} if a bracket is left open. */
    public static Glob of(String glob) {
        StringBuilder regex = new StringBuilder();
        int braces = 0;
        boolean inClass = false;
        for (int i = 0; i < glob.length(); i++) {
            char c = glob.charAt(i);
            if (c == '\\' && i + 1 < glob.length()) {
                literal(regex, glob.charAt(++i));
            } else if (inClass) {
                inClass = c != ']';
                if (c == ']' || c == '-') {
                    regex.append(c);
                } else if (c == '!' && glob.charAt(i - 1) == '[') {
                    regex.append('^');
                } else {
                    literal(regex, c);
                }
            } else if (c == '*') {
                int first = i;
                while (i + 1 < glob.length() && glob.charAt(i + 1) == '*') {
                    i++;
                }
                regex.append(i > first ? ".*" : "[^/]*");
            } else if (c == '?') {
                regex.append("[^/]");
            } else if (c == '[') {
                inClass = true;
                regex.append(c);
            } else if (c == '{') {
                braces++;
                regex.append("(?:");
            } else if (braces > 0 && (c == '}' || c == ',')) {
                braces -= c == '}' ? 1 : 0;
                regex.append(c == '}' ? ')' : '|');
            } else {
                literal(regex, c);
            }
        }
        try {
            return new Glob(
                    glob,
                    Pattern.compile(
                            regex.toString(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL));
        } catch (PatternSyntaxException e) {
            throw new SiteException(
                    "\"" + glob + "\" is not a glob pattern",
                    "close each [ and {, or put \\ before one that is part of a name");
        }
    }

    private static void literal(StringBuilder regex, char c) {
        regex.append(c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }

    public boolean matches(String name) {
        return pattern.matcher(name).matches();
    }

    @Override
    public String toString() {
        return source;
    }
}
