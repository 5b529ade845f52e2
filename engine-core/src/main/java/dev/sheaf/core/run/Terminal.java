package dev.sheaf.core.run;

/** Where a build's lines go. */
@FunctionalInterface
public interface Terminal {
    void line(String text);

    /** Whether a person is watching, so that {@link #status} can be redrawn. */
    default boolean isInteractive() {
        return false;
    }

    /** Replaces the last, unfinished line; empty text clears it. */
    default void status(String text) {}
}
