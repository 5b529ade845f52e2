package dev.sheaf.api.image;

/** A facet of a processed picture's resource, for commands that write the result themselves and should leave nothing else behind. */
@FunctionalInterface
public interface Uncached {
    /** The file's bytes, made anew at each call and kept nowhere. */
    byte[] bytes();
}
