package dev.sheaf.plugin.search;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Elements;
import org.jsoup.select.NodeVisitor;
import org.jsoup.select.Selector;

/** Finds the text worth searching in a rendered page, and cuts it at the headings that can be linked. */
final class Passages implements NodeVisitor {
    private static final String NOISE =
            "nav, form, button, script, style, template, noscript, svg, annotation, mphantom, rt, rp, sheaf-search, [hidden], [aria-hidden=true], [data-search-ignore], .lnt, .ln, .footnote-ref, .footnote-backref";
    private static final Pattern NAV = Pattern.compile("<(/?)nav(?:\\s[^<>]*)?>");
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");
    private final List<Passage> passages = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String anchor = "";
    private int level;
    private String heading = "";

    private Passages() {}

    /** The rendered page counts, and not only its content, since a layout may fill a page from data. */
    static List<Passage> of(Page page, String html, Supplier<Html> content) {
        Passages reader = new Passages();
        for (Element region : regions(page, Jsoup.parse(withoutNavigation(html)).body(), content)) {
            region.select(NOISE).remove();
            exclude(region, page.site().settings());
            region.select("h1").stream()
                    .filter(title -> title.text().equals(page.title()))
                    .forEach(Element::remove);
            region.traverse(reader);
        }
        reader.finish();
        return reader.passages;
    }

    /** Spares the parser a handbook's menu, which can be a hundred times as long as the page's text. */
    private static String withoutNavigation(String html) {
        StringBuilder rest = new StringBuilder();
        int done = 0;
        int start = 0;
        int depth = 0;
        for (Matcher tag = NAV.matcher(html); tag.find(); ) {
            if (tag.group(1).isEmpty()) {
                start = depth++ == 0 ? tag.start() : start;
            } else if (depth > 0 && --depth == 0) {
                rest.append(html, done, start).append(' ');
                done = tag.end();
            }
        }
        return rest.append(html, done, html.length()).toString();
    }

    private static List<Element> regions(Page page, Element body, Supplier<Html> content) {
        Elements marked = body.select("[data-search-body]:not([data-search-body] *)");
        if (!marked.isEmpty()) {
            return marked;
        }
        // A list page repeats the titles and summaries of others.
        boolean isList = page.kind() != Kind.PAGE;
        Element main = body.selectFirst("main, [role=main]");
        if (main != null && !isList) {
            Elements articles = main.select("article:has(h1)");
            return List.of(articles.size() == 1 ? articles.get(0) : main);
        }
        String own = content.get().text();
        if (isList || !own.isBlank()) {
            return List.of(Jsoup.parseBodyFragment(own).body());
        }
        body.select("header, footer, aside").remove();
        return List.of(body);
    }

    private static void exclude(Element region, Params settings) {
        for (String selector : settings.strings("search.exclude")) {
            try {
                region.select(selector).remove();
            } catch (Selector.SelectorParseException | IllegalArgumentException e) {
                throw new SiteException(
                        settings.locate("search.exclude"),
                        "\"" + selector + "\" is not a CSS selector",
                        "write it as in a style sheet, such as \".related\"");
            }
        }
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText());
        } else if (node instanceof Element element) {
            if (isCut(element)) {
                finish();
                anchor = element.id();
                level = element.normalName().charAt(1) - '0';
            }
            separate(element);
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element) {
            separate(element);
            if (isCut(element)) {
                heading = take().replaceAll("^[#¶§] | ?¶$| #$", "");
            }
        }
    }

    private static boolean isCut(Element element) {
        return !element.id().isEmpty() && element.normalName().matches("h[1-6]");
    }

    private void separate(Element element) {
        if (element.isBlock() || element.nameIs("br") || element.nameIs("summary")) {
            text.append(' ');
        }
    }

    private void finish() {
        String words = take();
        // The top of the page is a passage even without text, since the title and the tags lead there.
        if (passages.isEmpty() || !words.isEmpty() || !heading.isEmpty()) {
            passages.add(new Passage(anchor, level, heading, words));
        }
    }

    private String take() {
        String words = SPACE.matcher(text).replaceAll(" ").strip();
        text.setLength(0);
        return words;
    }
}
