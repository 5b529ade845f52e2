package dev.sheaf.api.content;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.plugin.Service;
import dev.sheaf.api.text.Html;
import java.util.Optional;
import org.apiguardian.api.API;

/** Offers elements to hook templates and {@link RenderHook}s; a service for content readers. */
@API(status = API.Status.STABLE, since = "0.1")
public interface Hooks extends Service {
    /** Whether any hook might take such an element of this page. If none does, a reader need not build the element. */
    boolean exist(Class<? extends Element> type, Page page);

    /** What the first willing hook makes of the element. */
    Optional<Html> render(Element element);

    /** What the hooks and templates that follow one of the turn {@code FIRST} make of the element, for that one to wrap. */
    @API(status = API.Status.EXPERIMENTAL, since = "0.2")
    default Optional<Html> renderAfter(RenderHook<?> first, Element element) {
        return Optional.empty();
    }
}
