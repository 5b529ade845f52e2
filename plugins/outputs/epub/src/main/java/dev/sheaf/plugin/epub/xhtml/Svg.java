package dev.sheaf.plugin.epub.xhtml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.XmlDeclaration;
import org.jsoup.parser.Parser;

/** Makes a drawing a file that stands alone: without scripts, an editor's data, or references to anything outside it. */
public final class Svg {
    private static final Pattern URL = Pattern.compile("url\\(\\s*+[\"']?([^\"')]*+)[\"']?\\s*+\\)");
    private static final Pattern OUTSIDE_RULES =
            Pattern.compile("@import[^;]*+;|@font-face\\s*+\\{(?![^}]*data:)[^}]*+}");
    private static final Pattern DIRECTION = Pattern.compile("(?<![\\w-])(direction|unicode-bidi)\\s*+:[^;}]*+;?");
    private static final Pattern KEPT_ATTRIBUTE =
            Pattern.compile("(?!on|xmlns|data-)[a-zA-Z][\\w-]*|xlink:href|xml:space");

    /** The id that each one becomes. It differs only if XML does not allow the old one. */
    private final Map<String, String> ids = new HashMap<>();

    private final Function<String, Optional<String>> embed;

    private Svg(Function<String, Optional<String>> embed) {
        this.embed = embed;
    }

    /**
     * The cleaned drawing, or nothing if the text is not SVG.
     *
     * @param embed gives a {@code data:} URL for the address of a picture within the drawing, or nothing to leave it out
     */
    public static Optional<Element> clean(String text, Function<String, Optional<String>> embed) {
        return Optional.ofNullable(Jsoup.parse(text, Parser.xmlParser()).selectFirst("svg"))
                .map(new Svg(embed)::cleanRoot);
    }

    private Element cleanRoot(Element svg) {
        svg.select("script, metadata").remove();
        svg.stream().filter(element -> element.tagName().contains(":")).toList().forEach(Element::remove);
        svg.nodeStream()
                .filter(node -> node instanceof Comment || node instanceof XmlDeclaration)
                .toList()
                .forEach(Node::remove);
        svg.select("a").unwrap();
        List<Element> labels = svg.select("foreignObject");
        List<String> markup = labels.stream().map(Element::html).toList();
        labels.forEach(Element::empty);
        svg.select("title, desc").forEach(words -> words.text(words.text()));
        for (Element named : svg.select("[id]")) {
            String id = named.id().matches("[\\p{L}_][\\p{L}\\d_.-]*") ? named.id() : "renamed." + ids.size();
            if (ids.putIfAbsent(named.id(), id) == null) {
                named.id(id);
            } else {
                named.removeAttr("id");
            }
        }
        svg.getAllElements().forEach(this::cleanElement);
        for (int i = 0; i < labels.size(); i++) {
            Element label = Jsoup.parseBodyFragment(markup.get(i)).body();
            label.select("img, svg").remove();
            Xhtml.clean(label, InlineStyles::forLabels);
            label.getAllElements().removeAttr("id").removeAttr("href");
            labels.get(i).removeAttr("requiredExtensions");
            labels.get(i).appendChild(label.tagName("div").attr("xmlns", Xhtml.NAMESPACE));
        }
        return svg.attr("xmlns", "http://www.w3.org/2000/svg").attr("xmlns:xlink", "http://www.w3.org/1999/xlink");
    }

    private void cleanElement(Element element) {
        if (element.nameIs("style")) {
            element.text(css(OUTSIDE_RULES.matcher(element.wholeText()).replaceAll("")));
        }
        for (Attribute attribute : element.attributes().asList()) {
            String name = attribute.getKey();
            String value = attribute.getValue();
            if (!KEPT_ATTRIBUTE.matcher(name).matches()) {
                element.attributes().remove(name);
            } else if (!name.endsWith("href")) {
                element.attr(name, css(value));
            } else if (element.nameIs("image")) {
                embed.apply(value).ifPresentOrElse(url -> element.attr(name, url), element::remove);
            } else {
                inside(value).ifPresentOrElse(link -> element.attr(name, link), element::remove);
            }
        }
    }

    private String css(String text) {
        return URL.matcher(DIRECTION.matcher(text).replaceAll(""))
                .replaceAll(url -> url.group(1).startsWith("data:")
                        ? Matcher.quoteReplacement(url.group())
                        : inside(url.group(1)).map(link -> "url(" + link + ")").orElse("none"));
    }

    /** The link to an element of the drawing, if there is one. */
    private Optional<String> inside(String link) {
        return link.startsWith("#")
                ? Optional.ofNullable(ids.get(link.substring(1).strip())).map(id -> "#" + id)
                : Optional.empty();
    }
}
