package dev.sheaf.plugin.citations.csl;

import java.util.List;

/**
 * One place in a text that cites one work or several.
 *
 * @param isNarrative whether the author is a part of the sentence, as in "Smith (2020) says"
 */
public record Citation(boolean isNarrative, List<Cite> cites) {
    /**
     * One work in a citation.
     *
     * @param prefix Markdown
     * @param suffix Markdown, which may begin with a page or the like
     */
    public record Cite(Work work, String prefix, String suffix, boolean hidesAuthor) {}
}
