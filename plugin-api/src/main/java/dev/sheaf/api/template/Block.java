package dev.sheaf.api.template;

import dev.sheaf.api.text.Html;
import org.jspecify.annotations.Nullable;

/** A named part of a base template that a layout fills, in either's language. */
@FunctionalInterface
public interface Block {
    Html render(@Nullable Object data);
}
