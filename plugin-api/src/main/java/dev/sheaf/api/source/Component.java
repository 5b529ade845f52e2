package dev.sheaf.api.source;

import java.util.Locale;

/** The top folders of the mounted tree. */
public enum Component {
    CONTENT,
    LAYOUTS,
    ASSETS,
    STATIC,
    DATA,
    I18N,
    ARCHETYPES;

    /** The folder's usual name. */
    public String folder() {
        return name().toLowerCase(Locale.ROOT);
    }
}
