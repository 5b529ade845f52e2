/**
 * Functions and members for templates that have no types, such as Go's. Such a template reaches only what is published
 * here, never Java reflection. Begin with {@link TemplateLibrary}.
 *
 * <p>A template's values are the data values (with whole numbers as {@code Long} and times as {@code ZonedDateTime}),
 * {@code Duration}, {@code Html}, {@link Safe}, {@link Absent}, any {@code List} or {@code Map}, and objects whose type has
 * members. A function or member may also return an {@code Integer} or an {@code Optional}, which the engine converts.
 */
@NullMarked
package dev.sheaf.api.function;

import org.jspecify.annotations.NullMarked;
