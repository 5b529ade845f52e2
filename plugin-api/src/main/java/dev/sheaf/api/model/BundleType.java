package dev.sheaf.api.model;

/** How a page holds its files. */
public enum BundleType {
    /** A single file, or a generated page. */
    NONE,
    /** A regular page that owns its folder. */
    LEAF,
    /** A list page with a file of its own. */
    BRANCH
}
