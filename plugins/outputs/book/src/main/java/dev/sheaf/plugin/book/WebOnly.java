package dev.sheaf.plugin.book;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Takes out what works only in a browser, or would hide text on paper. */
final class WebOnly {
    private static final Pattern UNPRINTABLE = Pattern.compile(
            "(?is)\\s*(position|overflow[-\\w]*|font|font-family|white-space|min-width|max-height|columns|column-count)\\s*:.*|.*(var\\(|url\\(|calc\\(|:\\s*(inline-)?(flex|grid)).*");

    private WebOnly() {}

    static void remove(Element body) {
        // What a player holds for those who cannot play it is the better stand-in, if that is a picture.
        body.select("video:has(img)").unwrap();
        for (Element player : body.select("iframe, video, audio, embed, object")) {
            String link = Stream.of(
                            player.attr("src"),
                            player.attr("data"),
                            player.select("source").attr("src"))
                    .filter(url -> !url.isBlank())
                    .findFirst()
                    .orElse("");
            Element wrapper = player.parent();
            if (wrapper != null && wrapper.childrenSize() == 1) {
                // It holds the player's shape with padding.
                wrapper.removeAttr("style");
            }
            player.replaceWith(
                    new Element("a").attr("href", link).text(player.hasAttr("title") ? player.attr("title") : link));
        }
        body.select("li input[type=checkbox]")
                .forEach(box -> box.replaceWith(new TextNode(box.hasAttr("checked") ? "☑" : "☐")));
        // What opens a folder of a file tree, or a fold of an accordion, is also its title.
        for (Element title : body.select("button[aria-expanded]:not([aria-haspopup])")) {
            title.select("img, svg, .sr-only, .visually-hidden").remove();
            if (title.hasText()) {
                title.tagName("span");
            }
        }
        body.select(
                        "script, style, link, meta, base, template, source, button, input, select, textarea, dialog, bookmarks, [hidden], .no-print")
                .remove();
        body.select("h1 a, h2 a, h3 a, h4 a, h5 a, h6 a").stream()
                .filter(link -> link.attr("href").contains("#") && link.text().matches("[#¶§🔗]?"))
                .forEach(Element::remove);
        body.select("picture, noscript, form").unwrap();
        body.select("details").tagName("div").addClass("details");
        body.select("summary").tagName("div").addClass("summary");
        for (Element element : body.select("[style]")) {
            element.attr(
                    "style",
                    Arrays.stream(element.attr("style").split(";"))
                            .filter(rule -> !UNPRINTABLE.matcher(rule).matches())
                            .collect(Collectors.joining(";")));
        }
        for (Element block : body.select("p, li, h1, h2, h3, h4, td, th, dd, dt")) {
            if (!block.hasAttr("dir") && startsRightToLeft(block.text())) {
                block.attr("dir", "rtl");
            }
        }
    }

    private static boolean startsRightToLeft(String text) {
        return text.codePoints()
                .filter(Character::isLetter)
                .limit(1)
                .map(Character::getDirectionality)
                .anyMatch(way -> way == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || way == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }
}
