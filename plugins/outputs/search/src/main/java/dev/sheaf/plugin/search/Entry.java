package dev.sheaf.plugin.search;

import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.JsonText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One page as search knows it. Its passages stay packed, since a rebuild needs those of few pages.
 *
 * @param url starts from the base URL, so that the site can move
 * @param trail the titles of the sections above it
 * @param digest of all that {@link #file} gives
 */
record Entry(
        String url,
        String title,
        String description,
        List<String> keywords,
        List<String> trail,
        String packed,
        String digest) {

    /** A digest, the link and the passages as one text. Parsed HTML holds no NUL character, so that parts them. */
    static String pack(String link, List<Passage> passages) {
        String text = link
                + passages.stream()
                        .map(part -> "\0" + part.anchor() + "\0" + part.level() + part.heading() + "\0" + part.text())
                        .collect(Collectors.joining());
        return IndexFile.digest(text) + text;
    }

    static Entry of(Page page, String packed) {
        String link = packed.substring(IndexFile.DIGEST_LENGTH, packed.indexOf('\0'));
        String base = page.site().urls().relative("");
        String url = link.startsWith(base) ? "./" + link.substring(base.length()) : link;
        String title = page.title().isBlank() ? page.path() : page.title();
        List<String> keywords = Stream.of("keywords", "tags")
                .flatMap(key -> Values.asList(page.params().get(key)).stream())
                .flatMap(word -> Values.asText(word).stream())
                .toList();
        List<String> trail = new ArrayList<>();
        for (Page above = page.parent().orElse(null);
                above != null && above.kind() != Kind.HOME;
                above = above.parent().orElse(null)) {
            trail.add(0, above.linkTitle());
        }
        String digest = IndexFile.digest(String.join(
                "\0",
                packed.substring(0, IndexFile.DIGEST_LENGTH),
                url,
                title,
                page.description(),
                String.join("\0", trail)));
        return new Entry(url, title, page.description(), keywords, trail, packed, digest);
    }

    /** The first is the top of the page. */
    List<Passage> passages() {
        String[] parts = packed.split("\0", -1);
        return IntStream.iterate(1, i -> i < parts.length, i -> i + 3)
                .mapToObj(i ->
                        new Passage(parts[i], parts[i + 1].charAt(0) - '0', parts[i + 1].substring(1), parts[i + 2]))
                .toList();
    }

    /** What the browser needs to show it as a result. */
    IndexFile file() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("url", url);
        json.put("title", title);
        json.put("description", description);
        json.put("trail", trail);
        json.put(
                "passages",
                passages().stream()
                        .map(part -> List.of(part.anchor(), part.heading(), part.text()))
                        .toList());
        return new IndexFile("page", digest, JsonText.compact().write(json));
    }
}
