package dev.sheaf.plugin.markdown.api;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.text.Html;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Lets Markdown read blocks that Hugo does not. Called while a text is parsed and rendered, on many threads at once.
 *
 * <p>A container is a line such as {@code === "Linux"}, with the lines below it that are indented by four spaces.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface BlockSyntax extends ExtensionPoint {
    /** Whether a fence's attributes count without braces too, and a comma ends its language: {@code rust,ignore title="a.rs"}. */
    default boolean readsBareAttributes() {
        return false;
    }

    /** Whether an alert's type may hold digits, hyphens and any letters, and be followed by a bar: {@code [!my-note|wide]}. */
    default boolean readsAnyAlertType() {
        return false;
    }

    /**
     * The title, as Markdown, of the container that a line opens; nothing if it opens none. Asked only for lines that begin with
     * {@code =}, {@code !} or {@code ?}.
     */
    default Optional<String> containerTitle(String line) {
        return Optional.empty();
    }

    /** Renders those of its containers that follow each other with nothing between. */
    default Html render(List<Container> containers) {
        return Html.EMPTY;
    }

    /** A container whose title and body are rendered. */
    record Container(Element.Context context, String line, Html title, Html body) {}
}
