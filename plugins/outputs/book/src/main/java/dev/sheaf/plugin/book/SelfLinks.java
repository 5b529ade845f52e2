package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.UrlPaths;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Takes out the link with which a page offers its own PDF, since on paper it leads to what the reader holds. */
final class SelfLinks {
    private static final Pattern WORDS = Pattern.compile("(?i)pdf[- ]?(version|fassung)|versi[oó]ne? (en )?pdf");
    private static final Pattern HERE = Pattern.compile("(?i)this page|dieser Seite|cette page|esta página");

    private SelfLinks() {}

    /** A link within a sentence stays. */
    static void remove(Element body, Page page) {
        for (Element link : body.select("a[href$=.pdf], a[href$=.epub]")) {
            String href = link.attr("href");
            boolean isOwn = Downloads.leadsTo(href, page, page)
                    || WORDS.matcher(link.text()).find()
                            && (HERE.matcher(link.text()).find() || isNamedFor(page, href));
            if (isOwn && endsLine(link, Node::previousSibling) && endsLine(link, Node::nextSibling)) {
                Element holder = link.parent();
                link.remove();
                if (holder != null && holder.is("p, li") && !holder.hasText() && holder.childrenSize() == 0) {
                    holder.remove();
                }
            }
        }
    }

    /** The file of a site that makes its PDFs by other means. */
    private static boolean isNamedFor(Page page, String href) {
        String name = UrlPaths.decode(UrlPaths.name(href)).replaceFirst("\\.\\w+$", "");
        return Stream.of(UrlPaths.name(page.path()), page.title(), "index").anyMatch(name::equalsIgnoreCase);
    }

    private static boolean endsLine(Element link, Function<Node, @Nullable Node> step) {
        Node node = step.apply(link);
        while (node instanceof TextNode text && text.isBlank()) {
            node = step.apply(node);
        }
        return node == null || node instanceof Element element && (element.nameIs("br") || element.isBlock());
    }
}
