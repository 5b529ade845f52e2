package dev.sheaf.plugin.epub.xhtml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.text.UrlPaths;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Links that lead out of a book. Browsers mend a faulty one, but it makes an EPUB invalid. */
public final class WebLinks {
    private static final Pattern PARTS =
            Pattern.compile("([a-zA-Z][a-zA-Z\\d+.-]*:)(?://([^/?#]*))?([^#]*)(?:#(.*))?", Pattern.DOTALL);
    private static final Pattern FORBIDDEN = Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%.~!$&'()*+,;=:@/?-]");

    private WebLinks() {}

    /** The link as a strict URL, or nothing if it is not a whole one. */
    public static Optional<String> strict(String link) {
        Matcher parts = PARTS.matcher(link);
        if (!parts.matches() || parts.group(1).matches("(?i)(javascript|vbscript|data|file):")) {
            return Optional.empty();
        }
        try {
            String host = parts.group(2) == null ? "" : "//" + IDN.toASCII(UrlPaths.decode(parts.group(2)));
            String url = parts.group(1)
                    + host
                    + encode(parts.group(3))
                    + (parts.group(4) == null ? "" : "#" + encode(parts.group(4)));
            URI parsed = new URI(url);
            boolean lacksHost = parts.group(1).matches("(?i)(https?|ftp|wss?):") && parsed.getHost() == null;
            return lacksHost || parsed.getPort() > 0xFFFF ? Optional.empty() : Optional.of(url);
        } catch (URISyntaxException | IllegalArgumentException faulty) {
            return Optional.empty();
        }
    }

    private static String encode(String part) {
        return FORBIDDEN.matcher(part).replaceAll(match -> URLEncoder.encode(match.group(), UTF_8)
                .replace("+", "%20"));
    }
}
