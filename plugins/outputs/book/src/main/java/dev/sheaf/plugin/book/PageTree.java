package dev.sheaf.plugin.book;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.data.Values;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Pages;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.Manuscript;
import dev.sheaf.plugin.manual.api.Contents;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a book in their order. They first stand as {@code SUMMARY.md} or their folders have them. Then {@code bookPages} and
 * {@code bookParent} move them, so no page occurs twice.
 */
final class PageTree {
    private static final String NAMED = "bookPages";

    /** A page, or a title without one. */
    static final class Branch {
        final Optional<Page> page;
        final String title;
        final List<Branch> children = new ArrayList<>();
        boolean isPart;
        /** It stands outside the parts of a summary, as a preface does. */
        boolean isOutsideParts;

        private @Nullable Branch parent;
        private boolean isNamed;
        private boolean hasLostChildren;

        private Branch(Optional<Page> page, String title) {
            this.page = page;
            this.title = title;
        }

        private boolean liesIn(Branch other) {
            return this == other || parent != null && parent.liesIn(other);
        }

        private void take(Branch child, int index) {
            if (child.parent != null) {
                child.parent.children.remove(child);
                child.parent.hasLostChildren = true;
            }
            child.parent = this;
            children.add(Math.min(index, children.size()), child);
        }

        private Branch add(Branch child) {
            take(child, children.size());
            return child;
        }
    }

    private final Map<Page, Branch> branches = new HashMap<>();
    private final List<Page> found = new ArrayList<>();
    private final Problems problems;

    private PageTree(Problems problems) {
        this.problems = problems;
    }

    static Branch of(Page root, String parentKey, Problems problems) {
        PageTree tree = new PageTree(problems);
        Branch top = tree.branch(root);
        tree.summarise(top, listedBelow(root));
        tree.grow(top, root);
        // A page that is named may bring more pages, which name others.
        for (int i = 0; i < tree.found.size(); i++) {
            Page page = tree.found.get(i);
            tree.name(tree.branch(page), page.params().find(NAMED), page);
        }
        tree.found.stream().skip(1).forEach(page -> tree.moveToParent(page, parentKey));
        prune(top);
        return top;
    }

    static String titleOf(Page page) {
        return Stream.of(
                        page.title(),
                        page.kind().equals(Kind.HOME) ? page.site().title() : "",
                        UrlPaths.name(page.path()))
                .filter(title -> !title.isBlank())
                .findFirst()
                .orElse("");
    }

    /** What the summary of a folder further up lists below a page. */
    private static List<Contents.Entry> listedBelow(Page page) {
        return Pages.above(page)
                .flatMap(folder -> folder.find(Contents.class).stream())
                .filter(summary -> page.find(Contents.class).isEmpty())
                .flatMap(summary -> withAllBelow(summary.entries()))
                .filter(entry -> entry.page().equals(Optional.of(page)))
                .findFirst()
                .map(Contents.Entry::children)
                .orElse(List.of());
    }

    private static Stream<Contents.Entry> withAllBelow(List<Contents.Entry> entries) {
        return entries.stream().flatMap(entry -> Stream.concat(Stream.of(entry), withAllBelow(entry.children())));
    }

    private Branch branch(Page page) {
        return branches.computeIfAbsent(page, key -> {
            found.add(page);
            return new Branch(Optional.of(page), titleOf(page));
        });
    }

    private void grow(Branch branch, Page page) {
        Optional<Contents> summary = page.find(Contents.class);
        if (summary.isPresent()) {
            summarise(branch, summary.get().entries());
        } else if (page.kind().isBranch()) {
            for (Page child : Manuscript.children(page)) {
                if (!branches.containsKey(child)) {
                    grow(branch.add(branch(child)), child);
                }
            }
        }
    }

    /** A part holds the entries up to the next part or rule. A draft without pages below it has nothing to print. */
    private void summarise(Branch top, List<Contents.Entry> entries) {
        boolean hasParts = entries.stream().anyMatch(entry -> entry.type() == Contents.Type.PART);
        Branch holder = top;
        for (Contents.Entry entry : entries) {
            Page page = entry.page().orElse(null);
            if (entry.type() == Contents.Type.SEPARATOR) {
                holder = top;
            } else if (entry.type() == Contents.Type.PART) {
                holder = top.add(new Branch(Optional.empty(), entry.title()));
                holder.isPart = true;
            } else if (page != null && branches.containsKey(page)) {
                summarise(holder, entry.children());
            } else if (page == null || !page.params().bool("excludeFromBook", false)) {
                Branch branch = holder.add(page == null ? new Branch(Optional.empty(), entry.title()) : branch(page));
                branch.isOutsideParts = hasParts && holder == top;
                summarise(branch, entry.children());
            }
        }
    }

    /** Puts the entries of {@code bookPages} first below their holder. */
    private void name(Branch holder, @Nullable Object entries, Page owner) {
        int index = 0;
        for (Object entry : Values.asList(entries)) {
            Params table = Params.of(entry instanceof Map<?, ?> map ? map : Map.of("page", String.valueOf(entry)));
            Branch branch = branchOf(table, holder, owner);
            if (branch != null) {
                holder.take(branch, index++);
                branch.isNamed = true;
                name(branch, table.find("pages"), owner);
            }
        }
    }

    private @Nullable Branch branchOf(Params entry, Branch holder, Page owner) {
        Location at = owner.params().locate(NAMED);
        List<String> keys =
                Stream.of("page", "part", "title").filter(entry::has).toList();
        if (keys.size() != 1 || entry.size() > (entry.has("pages") ? 2 : 1)) {
            throw new SiteException(
                    at,
                    "an entry of " + NAMED + " cannot have the keys " + String.join(", ", entry.keySet()),
                    "give a page's path, or a table with one of page, part and title, and with pages for what stands below it");
        }
        String name = entry.string(keys.get(0), "");
        if (!entry.has("page")) {
            Branch title = new Branch(Optional.empty(), name);
            title.isPart = entry.has("part");
            return title;
        }
        Page page = find(name, owner).orElse(null);
        if (page == null) {
            problems.warn(
                    at,
                    NAMED + " names \"" + name + "\", which is no published page",
                    "give its path from this page's folder, or from content with a leading /");
            return null;
        }
        boolean isNew = !branches.containsKey(page);
        Branch branch = branch(page);
        if (isNew) {
            grow(branch, page);
        } else if (holder.liesIn(branch)) {
            problems.warn(at, "\"" + name + "\" cannot stand below itself in a book", "take it out of " + NAMED);
            return null;
        }
        return branch.isNamed ? null : branch;
    }

    /** Of several parents, the first that the book has counts. */
    private void moveToParent(Page page, String key) {
        Branch branch = branch(page);
        List<String> names = page.params().strings(key);
        List<Page> parents =
                names.stream().flatMap(name -> find(name, page).stream()).toList();
        if (parents.isEmpty() && !names.isEmpty()) {
            problems.warn(
                    page.params().locate(key),
                    key + " names \"" + names.get(0) + "\", which is no published page",
                    "give its path from this page's folder or one above, or from content with a leading /");
        }
        for (Page named : parents) {
            Branch parent = branches.get(named);
            if (parent != null && !branch.isNamed) {
                if (parent.liesIn(branch)) {
                    problems.warn(
                            page.params().locate(key),
                            "this page cannot stand below itself in a book",
                            "name another page in " + key);
                } else {
                    parent.add(branch).isNamed = true;
                }
            }
        }
    }

    /** A path is tried from the page's folder and then from each above it, so a page may name a namesake. */
    private static Optional<Page> find(String name, Page from) {
        Site site = from.site();
        if (name.startsWith("/")) {
            return site.page(name);
        }
        String folder = from.kind().isBranch() ? from.path() : UrlPaths.parent(from.path());
        Stream<String> folders = Stream.iterate(
                UrlPaths.join(folder), above -> !above.isEmpty(), above -> UrlPaths.join(UrlPaths.parent(above)));
        return Stream.concat(folders, Stream.of(""))
                .flatMap(above -> site.page("/" + UrlPaths.join(above, name)).stream())
                .filter(page -> !page.equals(from))
                .findFirst()
                .or(() -> site.page(name, from));
    }

    /** Drops the titles and the folders without text that nothing stands below any more. */
    private static void prune(Branch branch) {
        branch.children.forEach(PageTree::prune);
        branch.children.removeIf(child -> child.children.isEmpty()
                && child.page
                        .map(page -> child.hasLostChildren
                                && page.content().source().text().isBlank())
                        .orElse(true));
    }
}
