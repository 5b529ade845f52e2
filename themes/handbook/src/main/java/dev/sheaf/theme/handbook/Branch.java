package dev.sheaf.theme.handbook;

import dev.sheaf.api.model.Faceted;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.trace.Fingerprint;
import dev.sheaf.api.trace.Identity;
import dev.sheaf.plugin.manual.api.Contents;
import java.util.List;
import java.util.Optional;

/** An entry of the menu: a page, or from a {@code SUMMARY.md} a part's title, a rule or a chapter that is not written yet. */
public final class Branch implements Faceted {
    private final PageTree.Node node;
    private final boolean isCurrent;
    private final boolean isOpen;
    private final List<Branch> shown;

    Branch(PageTree.Node node, boolean isCurrent, boolean isOpen, List<Branch> shown) {
        this.node = node;
        this.isCurrent = isCurrent;
        this.isOpen = isOpen;
        this.shown = shown;
    }

    /** Its page; for an entry that has none, the nearest above it. */
    public Page page() {
        return node.page;
    }

    public String title() {
        return node.isPage() ? Labels.name(node.page) : node.title;
    }

    /** Empty if it leads nowhere. */
    public String url() {
        return node.isPage() ? node.page.relPermalink() : "";
    }

    public boolean isPart() {
        return node.type == Contents.Type.PART;
    }

    public boolean isRule() {
        return node.type == Contents.Type.SEPARATOR;
    }

    public boolean isCurrent() {
        return isCurrent;
    }

    /** Whether the current page is this one or lies below it. */
    public boolean isOpen() {
        return isOpen;
    }

    public List<Branch> shown() {
        return shown;
    }

    /** How many pages are directly below it, shown or not. Whoever asks is rendered again when the number changes. */
    public int size() {
        return (Integer) OutlineQuery.ask(node.page, OutlineQuery.SIZE);
    }

    /** Whether some of the entries directly below it are not shown. */
    public boolean isCut() {
        return shown.size() < node.children.size();
    }

    /** From build to build it is compared without its size, which most pages do not show. */
    @Override
    public <T> Optional<T> find(Class<T> facet) {
        return facet == Identity.class
                ? Optional.of(facet.cast(new Identity(
                        node.page.path(),
                        Fingerprint.of(List.of(node.page, node.type, node.title, isCurrent, isOpen, isCut(), shown)))))
                : Optional.empty();
    }
}
