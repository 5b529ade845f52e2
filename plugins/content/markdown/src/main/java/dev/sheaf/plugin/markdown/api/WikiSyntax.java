package dev.sheaf.plugin.markdown.api;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.text.Html;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.pf4j.ExtensionPoint;

/**
 * Turns on {@code [[links]]}, {@code ![[embeds]]}, {@code ^block-ids}, {@code ==highlights==} and {@code %%comments%%} in Markdown,
 * and says where links lead. Only the first extension is used, on many threads at once.
 */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
public interface WikiSyntax extends ExtensionPoint {
    /** The text that a wiki link without one shows. Asked while a text is parsed, so it must not read any page. */
    String label(String target, boolean isEmbed);

    /** What a link stands for; nothing leaves an ordinary one as it is. Asked before the render hooks are. */
    Optional<Meaning> resolve(Reference link);

    /** The URL of the picture that an embed names, for a preview of the text. It reports nothing and renders nothing. */
    Optional<String> picture(Reference embed);

    /**
     * A link or an image as it is written.
     *
     * @param target what stands before the bar of a wiki link, or the destination of an ordinary one
     * @param text what it shows, without markup
     * @param isWiki whether it stands in double brackets
     * @param isEmbed whether it begins with an exclamation mark
     * @param size the {@code width} and {@code height} of an embed that ends in {@code |300} or {@code |300x200}
     */
    record Reference(
            Page page,
            Supplier<Location> location,
            String target,
            String text,
            boolean isWiki,
            boolean isEmbed,
            Map<String, Object> size) {}

    /** What takes a link's place. */
    sealed interface Meaning {}

    /** An ordinary link or image, which is offered to the render hooks. */
    record Address(String destination, boolean isImage) implements Meaning {}

    /** Finished markup. A block cuts its paragraph in two. */
    record Finished(Html html, boolean isBlock) implements Meaning {}
}
