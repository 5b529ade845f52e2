package dev.sheaf.plugin.citations;

import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.Html;
import jakarta.inject.Inject;
import java.util.List;

/** Marks the place of a page's references. Its arguments are the keys of works to list though they are not cited, or {@code *}. */
final class BibliographyShortcode implements Shortcode {
    private final Libraries libraries;
    private final Problems problems;

    @Inject
    BibliographyShortcode(Libraries libraries, Problems problems) {
        this.libraries = libraries;
        this.problems = problems;
    }

    @Override
    public String name() {
        return "bibliography";
    }

    @Override
    public Html expand(ShortcodeCall call) {
        if (!call.named().isEmpty()) {
            throw new SiteException(
                    "bibliography takes no named arguments",
                    "give it keys, as in {{< bibliography smith2020 >}}, or \"*\" for all");
        }
        List<String> keys = call.positional().stream()
                .map(key -> key.toString().replaceFirst("^@", ""))
                .toList();
        Library library = libraries.of(call.page());
        keys.stream()
                .filter(key -> key.equals(References.ALL)
                        ? library.files().isEmpty()
                        : library.find(key).isEmpty())
                .forEach(key -> library.miss(key, call.location(), problems));
        return new Html("<div " + References.LIST + "=\"" + Html.escape(String.join(" ", keys)) + "\"></div>");
    }
}
