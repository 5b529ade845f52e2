package dev.sheaf.plugin.markdown;

import dev.sheaf.api.content.Element;
import dev.sheaf.api.content.Hooks;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Offers the elements of one text to the hooks, and numbers them. */
final class HookCalls {
    private final SourceText source;
    private final Page page;
    private final @Nullable Hooks hooks;
    private final Map<Class<?>, Boolean> wanted = new HashMap<>();
    private final Map<Class<?>, Integer> counts = new HashMap<>();

    HookCalls(SourceText source, Page page, @Nullable Hooks hooks) {
        this.source = source;
        this.page = page;
        this.hooks = hooks;
    }

    static HookCalls none(SourceText source, Page page) {
        return new HookCalls(source, page, null);
    }

    boolean areOff() {
        return hooks == null;
    }

    boolean want(Class<? extends Element> type) {
        Boolean known = wanted.get(type);
        if (known == null) {
            known = hooks != null && hooks.exist(type, page);
            wanted.put(type, known);
        }
        return known;
    }

    /** The context of the next element of a type. */
    Element.Context next(Class<? extends Element> type, int offset, Map<String, Object> attributes) {
        return new Element.Context(
                page,
                () -> source.locate(offset),
                counts.merge(type, 1, Integer::sum) - 1,
                Collections.unmodifiableMap(attributes));
    }

    /** Writes what a hook makes of an element, and tells whether one answered. */
    boolean render(Element element, StringBuilder out) {
        Optional<Html> html = hooks == null ? Optional.empty() : hooks.render(element);
        html.ifPresent(answer -> out.append(answer.text()));
        return html.isPresent();
    }
}
