package dev.sheaf.plugin.wikilinks;

import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.markdown.api.WikiSyntax.Reference;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a link names.
 *
 * @param name a note or a file; empty for the note that holds the link
 * @param query what follows a question mark in an ordinary link, with that mark
 * @param fragment all after the first {@code #}: headings, each below the one before, or a block's id with its caret
 */
record Target(String name, String query, String fragment) {
    static Target ofWikiLink(String written) {
        String[] parts = written.split("#", 2);
        return new Target(parts[0].strip(), "", parts.length > 1 ? parts[1].strip() : "");
    }

    static Target of(Reference link) {
        Target written = ofWikiLink(link.target());
        if (link.isWiki()) {
            return written;
        }
        String path = written.name.split("\\?", 2)[0];
        return new Target(
                UrlPaths.decode(path), written.name.substring(path.length()), UrlPaths.decode(written.fragment));
    }

    List<String> steps() {
        return Stream.of(fragment.split("#"))
                .map(String::strip)
                .filter(step -> !step.isEmpty())
                .toList();
    }

    /** What a file's URL keeps of the link. */
    String suffix() {
        return query + (fragment.isEmpty() ? "" : "#" + UrlPaths.encode(fragment));
    }
}
