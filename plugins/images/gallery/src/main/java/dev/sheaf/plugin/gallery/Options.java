package dev.sheaf.plugin.gallery;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.shortcodes.api.WrittenCall;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What one gallery was asked to be: its own options, over the page's {@code gallery} table, over the site's. */
record Options(Params values) {
    private static final List<String> SHARED = List.of(
            "match",
            "page",
            "sort",
            "reverse",
            "limit",
            "captions",
            "lightbox",
            "class",
            "label",
            "exposure",
            "zoom",
            "large",
            "small",
            "format",
            "quality",
            "progressive");
    static final List<String> OF_CAROUSEL =
            Stream.concat(SHARED.stream(), Stream.of("ratio")).toList();
    static final List<String> OF_GALLERY =
            Stream.concat(SHARED.stream(), Stream.of("layout", "thumb")).toList();
    static final List<String> OF_SINGLE = Stream.concat(
                    SHARED.stream().filter(key -> !key.matches("match|page|sort|reverse|limit")), Stream.of("sizes"))
            .toList();
    static final List<String> OF_PAGE =
            Stream.concat(OF_GALLERY.stream(), Stream.of("ratio", "cover")).toList();

    /** The table, if it has no key but these. */
    static Params checked(Params given, List<String> known) {
        for (String key : given.keySet()) {
            if (!known.contains(key)) {
                throw new SiteException(
                        given.locate(key), "there is no option \"" + key + "\" here", Hints.choices(key, known));
            }
        }
        return given;
    }

    /** A shortcode's arguments; one without a name is {@code match}. */
    static Map<String, ?> of(WrittenCall call) {
        if (call.positional().size() > 1) {
            throw new SiteException(
                    call.name() + " takes one argument without a name",
                    "name them, as in match=\"*.jpg\" sort=\"date\"");
        }
        return call.positional().isEmpty()
                ? call.named()
                : Map.of("match", call.positional().get(0));
    }

    long limit() {
        int limit = values.integer("limit", Integer.MAX_VALUE);
        if (limit < 1) {
            throw new SiteException(
                    values.locate("limit"), "limit must be at least 1", "leave it out to show every photo");
        }
        return limit;
    }

    /** The shape of a carousel's frame, for CSS. */
    String ratio() {
        String ratio = values.string("ratio", "3:2");
        if (!ratio.matches("[1-9]\\d*[:x/][1-9]\\d*")) {
            throw new SiteException(
                    values.locate("ratio"), "\"" + ratio + "\" is not a ratio", "write it as in \"16:9\"");
        }
        return ratio.replaceAll("[:x]", "/");
    }
}
