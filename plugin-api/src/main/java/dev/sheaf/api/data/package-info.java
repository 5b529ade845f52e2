/**
 * Structured data: config, front matter and data files. Begin with {@link DataFormat}.
 *
 * <p>A value is null, a {@code Boolean}, {@code Long}, {@code Double} or {@code String}, a {@code ZonedDateTime}, {@code
 * LocalDateTime}, {@code LocalDate} or {@code LocalTime}, or a {@code List} or string-keyed {@code Map} of values.
 */
@NullMarked
package dev.sheaf.api.data;

import org.jspecify.annotations.NullMarked;
