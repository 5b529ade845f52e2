package dev.sheaf.plugin.markdown.api;

import dev.sheaf.api.model.Site;
import dev.sheaf.api.plugin.Service;
import dev.sheaf.api.text.SourceText;
import java.util.List;
import org.apiguardian.api.API;

/** Finds things in Markdown as it is written, with a site's settings; a service. It runs no shortcode, filter or hook. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface MarkdownSource extends Service {
    /** The text without its {@code %%comments%%}. One that never ends takes the rest of the text, and draws a warning. */
    SourceText withoutComments(SourceText text, Site site);

    Landmarks landmarks(SourceText text, Site site);

    /** The brackets, outside code, that a parenthesis follows and that still make no link. */
    List<FailedLink> failedLinks(SourceText text, Site site);

    /**
     * The parts of a text that a link can name.
     *
     * @param sections each heading with all up to the next of its level or a higher one
     * @param blocks those that have a {@code ^block-id}
     * @param definitions Markdown that defines the text's link labels and footnotes, which a part needs to stand alone
     */
    record Landmarks(List<Landmark> sections, List<Landmark> blocks, String definitions) {}

    /**
     * One part of a text, between two offsets.
     *
     * @param name a heading's text as it is written, or a block's id without its caret
     * @param id its id in the HTML
     */
    record Landmark(String name, String id, int from, int to) {}

    /** The offsets of a link's or image's first character, and of its opening parenthesis. */
    record FailedLink(int start, int parenthesis, boolean isImage) {}
}
