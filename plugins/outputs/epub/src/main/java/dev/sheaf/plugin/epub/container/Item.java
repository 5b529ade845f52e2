package dev.sheaf.plugin.epub.container;

import dev.sheaf.api.text.Body;

/**
 * One file of a book.
 *
 * @param name its file name, which also serves as its id. All files lie in one folder
 * @param properties what the package document says of it, such as {@code nav} or {@code mathml}; may be empty
 */
public record Item(String name, String mediaType, String properties, Body body) {
    public static final String XHTML = "application/xhtml+xml";
    public static final String SVG = "image/svg+xml";
    public static final String COVER = "cover-image";

    public Item asCover() {
        return new Item(name, mediaType, COVER, body);
    }
}
