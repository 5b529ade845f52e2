package dev.sheaf.api.model;

import dev.sheaf.api.text.Html;
import java.util.List;

/**
 * A heading with the lower ones that follow it.
 *
 * @param level 1 to 6
 */
public record Heading(int level, String id, Html title, List<Heading> children) {
    public Heading {
        children = List.copyOf(children);
    }
}
