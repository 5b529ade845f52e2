package dev.sheaf.plugin.epub.container;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * All that goes into an EPUB file.
 *
 * @param terms the values of Dublin Core's elements, such as {@code title} and {@code creator}. Blank ones are left out
 * @param accessibility the values of schema.org's properties, such as {@code accessMode}
 * @param direction {@code ltr} or {@code rtl}
 * @param items the XHTML documents among them are in reading order
 */
public record Publication(
        String identifier,
        Instant modified,
        Map<String, List<String>> terms,
        Map<String, List<String>> accessibility,
        String direction,
        List<Item> items) {}
