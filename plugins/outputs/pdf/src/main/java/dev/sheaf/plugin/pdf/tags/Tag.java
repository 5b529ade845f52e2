package dev.sheaf.plugin.pdf.tags;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An element of a PDF's structure. */
final class Tag implements Kid {
    /** One of the standard structure types, such as {@code P}. */
    final String role;

    /** What it stands for, unless only the rules of PDF ask for it. */
    final @Nullable Element element;

    List<Kid> kids = new ArrayList<>();

    /** The columns and rows that a cell covers. */
    int columns = 1;

    int rows = 1;

    /** What a header cell is the header of: {@code Row} or {@code Column}. */
    String scope = "";

    Tag(String role, @Nullable Element element) {
        this.role = role;
        this.element = element;
    }

    static Tag around(String role, List<? extends Kid> kids) {
        Tag tag = new Tag(role, null);
        tag.kids.addAll(kids);
        return tag;
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return element == null ? "" : element.getAttribute(name).strip();
    }

    /** The kids that have one of these roles. */
    List<Tag> kids(String... roles) {
        List<String> wanted = List.of(roles);
        return kids.stream()
                .filter(kid -> kid instanceof Tag tag && wanted.contains(tag.role))
                .map(Tag.class::cast)
                .toList();
    }
}
