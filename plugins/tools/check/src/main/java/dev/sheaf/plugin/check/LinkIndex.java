package dev.sheaf.plugin.check;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Where links may be written in some texts. Each text is searched once, so a look-up costs the same however many there are. */
final class LinkIndex {
    /** A link begins after one of these, or after a colon or comma and a space. */
    private static final String OPENERS = "(\"'<=";

    private static final String CLOSERS = ")\"'> \t\n\r\f";
    /** Only so much of a link goes into its key: a data URL is long, and may hold many openers. */
    private static final int LONGEST_KEY = 200;

    private record Place(SourceText text, int offset) {
        boolean holds(String link) {
            int end = offset + link.length();
            return text.text().startsWith(link, offset) && (end == text.text().length() || closes(text.text(), end));
        }
    }

    private final Map<String, List<Place>> byKey = new HashMap<>();
    private final Map<String, List<Place>> byLink = new HashMap<>();
    private final Map<String, Place> byFragment = new HashMap<>();

    LinkIndex(Stream<SourceText> texts) {
        texts.forEach(source -> {
            String text = source.text();
            for (int at = 1; at < text.length(); at++) {
                if (opens(text, at)) {
                    String link = key(text, at);
                    Place place = new Place(source, at);
                    byKey.computeIfAbsent(link, key -> new ArrayList<>(1)).add(place);
                    if (link.indexOf('#') > 0 && !UrlPaths.isAbsoluteUrl(link)) {
                        byFragment.putIfAbsent(fragment(link), place);
                    }
                }
            }
        });
    }

    /** The place of a link after it came {@code before} times, else its last one. */
    Optional<Location> find(String url, int before) {
        return Stream.of(url, UrlPaths.decode(url), url.replace("&", "&amp;"))
                .filter(spelling -> !spelling.isEmpty())
                .map(this::places)
                .filter(places -> !places.isEmpty())
                .findFirst()
                .map(places -> places.get(Math.min(before, places.size() - 1)))
                .map(place -> place.text().locate(place.offset()));
    }

    /** The place of the first link to another page that has this one's fragment. A file's name may have been written for its path. */
    Optional<Location> findFragment(String url) {
        return Optional.ofNullable(url.contains("#") ? byFragment.get(fragment(url)) : null)
                .map(place -> place.text().locate(place.offset()));
    }

    private static String fragment(String link) {
        return UrlPaths.decode(link.substring(link.indexOf('#')));
    }

    private List<Place> places(String link) {
        List<Place> candidates = byKey.get(key(link, 0));
        return candidates == null
                ? List.of()
                : byLink.computeIfAbsent(link, key -> candidates.stream()
                        .filter(place -> place.holds(link))
                        .toList());
    }

    private static String key(String text, int start) {
        int end = start;
        while (end < text.length() && end - start < LONGEST_KEY && !closes(text, end)) {
            end++;
        }
        return text.substring(start, end);
    }

    private static boolean opens(String text, int at) {
        return OPENERS.indexOf(text.charAt(at - 1)) >= 0
                || text.startsWith(": ", at - 2)
                || text.startsWith(", ", at - 2);
    }

    private static boolean closes(String text, int at) {
        return CLOSERS.indexOf(text.charAt(at)) >= 0;
    }
}
