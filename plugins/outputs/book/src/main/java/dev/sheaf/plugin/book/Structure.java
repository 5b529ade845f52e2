package dev.sheaf.plugin.book;

import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.book.api.Division;
import dev.sheaf.plugin.book.api.Manuscript;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which pages a book has, in what order, and as what. */
final class Structure {
    private final List<Division> divisions = new ArrayList<>();
    private final Set<Page> seen = new HashSet<>();

    private Structure() {}

    static List<Division> of(Page root) {
        Structure structure = new Structure();
        if (Manuscript.children(root).isEmpty() || !root.content().html().text().isBlank()) {
            structure.divisions.add(alone(root));
        }
        structure.gather(root, 0);
        return structure.divisions;
    }

    static Division alone(Page page) {
        return new Division(Chapter.idOf(page), Optional.of(page), titleOf(page), Division.Role.CHAPTER, 0, "", false);
    }

    private void gather(Page parent, int level) {
        for (Page page : Manuscript.children(parent)) {
            if (seen.add(page)) {
                Division.Role role = level == 0 ? Division.Role.CHAPTER : Division.Role.SECTION;
                divisions.add(
                        new Division(Chapter.idOf(page), Optional.of(page), titleOf(page), role, level, "", false));
                if (page.kind().isBranch()) {
                    gather(page, level + 1);
                }
            }
        }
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
}
