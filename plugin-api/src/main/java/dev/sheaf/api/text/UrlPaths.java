package dev.sheaf.api.text;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Operations on slash-separated paths, as in URLs and in the mounted file tree. */
@API(status = API.Status.STABLE, since = "0.1")
public final class UrlPaths {
    private static final String KEPT = "-_.~$&+,/:;=@";
    private static final char FIRST_ACCENT = '\u0300';

    private UrlPaths() {}

    /** Percent-encodes a path. A {@code %}, {@code #} or {@code ?} in it is part of a name. */
    public static String encode(String path) {
        int plain = 0;
        while (plain < path.length() && isKept(path.charAt(plain))) {
            plain++;
        }
        if (plain == path.length()) {
            return path;
        }
        StringBuilder out = new StringBuilder().append(path, 0, plain);
        for (byte b : path.substring(plain).getBytes(StandardCharsets.UTF_8)) {
            if (isKept((char) (b & 0xff))) {
                out.append((char) b);
            } else {
                out.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
            }
        }
        return out.toString();
    }

    private static boolean isKept(char c) {
        return c >= 'a' && c <= 'z' || c >= '/' && c <= '9' || c >= 'A' && c <= 'Z' || KEPT.indexOf(c) >= 0;
    }

    /**
     * The path with its accents composed (NFC). Some Macs save é as e and an accent, which looks the same and is another name to a
     * web server. So the mounted tree, the output folder and links all use this form.
     */
    public static String composed(String path) {
        for (int i = 0; i < path.length(); i++) {
            if (path.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(path, Normalizer.Form.NFC);
            }
        }
        return path;
    }

    /** Undoes percent-encoding. Text that is not validly encoded comes back as it is. */
    public static String decode(String path) {
        try {
            if (path.indexOf('%') < 0) {
                return path;
            }
            String decoded = URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
            // The replacement character stands for bytes that are not UTF-8, as in "10%beer".
            boolean isBroken = decoded.indexOf('\uFFFD') >= 0
                    && !path.toLowerCase(Locale.ROOT).contains("%ef%bf%bd");
            return isBroken ? path : decoded;
        } catch (IllegalArgumentException e) {
            return path;
        }
    }

    /** The shortest path that means the same, which keeps a leading slash and may climb; a point if nothing is left. */
    public static String clean(String path) {
        boolean isRooted = path.startsWith("/");
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")
                    && (isRooted || !names.isEmpty() && !names.getLast().equals(".."))) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return isRooted ? "/" + String.join("/", names) : names.isEmpty() ? "." : String.join("/", names);
    }

    /** Joins parts and resolves {@code .} and {@code ..}. The result has no slash at either end and never climbs above its root. */
    public static String join(String... parts) {
        String plain = "";
        for (String part : parts) {
            if (!isPlain(part)) {
                return resolve(parts);
            }
            plain = plain.isEmpty()
                    ? part
                    : part.isEmpty() ? plain : plain.concat("/").concat(part);
        }
        return plain;
    }

    private static String resolve(String... parts) {
        StringBuilder out = new StringBuilder();
        for (String part : parts) {

            for (String name : part.split("/")) {
                if (name.equals("..")) {
                    out.setLength(Math.max(0, out.lastIndexOf("/")));
                } else if (!name.isEmpty() && !name.equals(".")) {
                    out.append(out.isEmpty() ? "" : "/").append(name);
                }
            }
        }
        return out.toString();
    }

    private static boolean isPlain(String path) {
        char before = '/';
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (before == '/' && (c == '/' || c == '.')) {
                return false;
            }
            before = c;
        }
        return before != '/' || path.isEmpty();
    }

    /** All before the last slash; empty if there is none. */
    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** All after the last slash. */
    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** What {@code find} gives for the nearest folder above a rooted path, up to {@code /}; null if it gives null for all. */
    public static <T> @Nullable T nearestAbove(String path, Function<String, @Nullable T> find) {
        T found = null;
        for (String above = path; found == null && above.length() > 1; ) {
            above = parent(above);
            found = find.apply(above.isEmpty() ? "/" : above);
        }
        return found;
    }

    /** The last name's extension in lower case, without its dot; empty if there is none. */
    public static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** The path without the last name's extension. */
    public static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(0, dot) : path;
    }

    /** A link up to its query or its fragment. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    public static String withoutQuery(String link) {
        for (int i = 0; i < link.length(); i++) {
            if (link.charAt(i) == '?' || link.charAt(i) == '#') {
                return link.substring(0, i);
            }
        }
        return link;
    }

    /** Whether a link has a scheme or begins with {@code //}. */
    public static boolean isAbsoluteUrl(String link) {
        for (int i = 0; i < link.length(); i++) {
            char c = link.charAt(i);
            if (c == ':') {
                return i > 0;
            }
            if (c >= 128 || !(Character.isLetter(c) || (i > 0 && (Character.isDigit(c) || "+-.".indexOf(c) >= 0)))) {
                break;
            }
        }
        return link.startsWith("//");
    }

    /** A path in the form that identifies a page: lower case, composed accents, hyphens for spaces, one slash in front. */
    public static String logical(String path) {
        return "/".concat(composed(join(path)).toLowerCase(Locale.ROOT).replace(' ', '-'));
    }
}
