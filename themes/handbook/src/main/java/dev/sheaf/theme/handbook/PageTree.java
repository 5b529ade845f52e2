package dev.sheaf.theme.handbook;

import dev.sheaf.api.model.Hidden;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.plugin.manual.api.Contents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tree of one handbook, as its {@code SUMMARY.md} has it, or else by folder and weight. It is worked out once for all of its pages. */
final class PageTree {
    /** A handbook with more pages shows only the branches that lead to the current one. */
    private static final int MOST_PAGES = 150;
    /** In such a handbook, so many neighbours are shown on each side in a long list. */
    private static final int REACH = 20;

    /** One entry. If it is no page it has a title, and its {@code page} is the nearest above it. */
    static final class Node {
        final Contents.Type type;
        final String title;
        final Page page;
        final List<Node> children = new ArrayList<>();
        private final @Nullable Node parent;
        private final int place;

        /** Adds itself to its parent's children. */
        private Node(Contents.Type type, String title, Page page, @Nullable Node parent) {
            this.type = type;
            this.title = title;
            this.page = page;
            this.parent = parent;
            place = parent == null ? 0 : parent.children.size();
            if (parent != null) {
                parent.children.add(this);
            }
        }

        boolean isPage() {
            return type == Contents.Type.PAGE;
        }

        private boolean isLinked() {
            return isPage() && !page.relPermalink().isEmpty();
        }
    }

    private final Node root;
    /** The entry below which a page's children stand. */
    private final Map<Page, Node> holders = new HashMap<>();
    /** The entry that stands for a page. It differs from the holder only where a page is a chapter of its own {@code SUMMARY.md}. */
    private final Map<Page, Node> entries = new HashMap<>();

    private final Pages order;

    private PageTree(Page top) {
        root = pageNode(top, null);
        addFolder(root);
        order = Pages.of(descend(root)
                .filter(node -> node.isLinked() && entries.get(node.page) == node)
                .map(node -> node.page)
                .toList());
    }

    static PageTree from(Page root) {
        return root.site()
                .everyPage()
                .derive(List.of(PageTree.class, root), PageTree.class, unused -> new PageTree(root));
    }

    /** The pages from the home page down to this one. */
    static List<Page> lineage(Page page) {
        List<Page> pages = new ArrayList<>();
        for (Optional<Page> at = Optional.of(page);
                at.isPresent();
                at = at.get().parent()) {
            pages.add(0, at.get());
        }
        return pages;
    }

    private Node pageNode(Page page, @Nullable Node parent) {
        Node node = new Node(Contents.Type.PAGE, "", page, parent);
        holders.putIfAbsent(page, node);
        entries.put(page, node);
        return node;
    }

    private void addFolder(Node node) {
        if (!node.page.kind().equals(Kind.HOME) && !node.page.kind().equals(Kind.SECTION)) {
            return;
        }
        Optional<Contents> contents = node.page.find(Contents.class);
        if (contents.isPresent()) {
            addEntries(node, contents.get().entries());
            return;
        }
        for (Page child : node.page.pages()) {
            if (!Hidden.isMarked(child)
                    && (child.kind().equals(Kind.SECTION)
                            || child.kind().equals(Kind.PAGE)
                                    && !child.relPermalink().isEmpty())) {
                addFolder(pageNode(child, node));
            }
        }
    }

    private void addEntries(Node parent, List<Contents.Entry> listed) {
        for (Contents.Entry entry : listed) {
            addEntries(
                    entry.page()
                            .map(page -> pageNode(page, parent))
                            .orElseGet(() -> new Node(entry.type(), entry.title(), parent.page, parent)),
                    entry.children());
        }
    }

    private static Stream<Node> descend(Node node) {
        return Stream.concat(Stream.of(node), node.children.stream().flatMap(PageTree::descend));
    }

    /** The pages that a page's cards show. */
    Pages below(Page page) {
        Node node = holders.get(page);
        return node == null
                ? Hidden.shownOn(page, page.pages())
                : Pages.of(pagesIn(node).filter(child -> !child.equals(page)).toList());
    }

    private static Stream<Page> pagesIn(Node node) {
        return node.children.stream().flatMap(child -> child.isPage() ? Stream.of(child.page) : pagesIn(child));
    }

    /** The page so many places further on in the reading order. */
    Optional<Page> neighbour(Page page, int step) {
        int index = order.indexOf(page);
        return index < 0 || index + step < 0 || index + step >= order.size()
                ? Optional.empty()
                : Optional.of(order.get(index + step));
    }

    /** The entries from the root down to a page's own or, if it has none, to that of the nearest page above it. */
    private List<Node> pathTo(Page page) {
        List<Node> path = new ArrayList<>();
        for (Node at = entries.get(page); at != null; at = at.parent) {
            path.add(0, at);
        }
        return path.isEmpty() ? page.parent().map(this::pathTo).orElse(path) : path;
    }

    /** The pages above this one, from the root down. */
    List<Page> trail(Page page) {
        if (!entries.containsKey(page)) {
            List<Page> pages = lineage(page);
            return pages.subList(Math.max(0, pages.indexOf(root.page)), pages.size() - 1).stream()
                    .filter(above -> !above.relPermalink().isEmpty())
                    .toList();
        }
        return pathTo(page).stream()
                .filter(node -> node.isLinked() && !node.page.equals(page))
                .map(node -> node.page)
                .distinct()
                .toList();
    }

    /** The menu as one page shows it. Its size does not grow with the handbook's. */
    Branch menu(Page current) {
        return branch(root, pathTo(current), current);
    }

    private Branch branch(Node node, List<Node> path, Page current) {
        List<Node> all = node.children;
        int depth = path.indexOf(node);
        List<Node> shown = all;
        if (order.size() > MOST_PAGES && depth < 0 && node != root && node.isLinked()) {
            shown = List.of();
        } else if (order.size() > MOST_PAGES && all.size() > 2 * REACH + 1) {
            int centre = depth >= 0 && depth + 1 < path.size() ? path.get(depth + 1).place : 0;
            int from = Math.max(0, Math.min(centre - REACH, all.size() - 2 * REACH - 1));
            shown = all.subList(from, from + 2 * REACH + 1);
        }
        return new Branch(
                node,
                entries.get(current) == node,
                depth >= 0,
                shown.stream().map(child -> branch(child, path, current)).toList());
    }
}
