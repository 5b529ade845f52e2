package dev.sheaf.plugin.gotemplates.api;

import dev.sheaf.api.problem.SiteException;

/** A value that stands for a fault, which {@code try} treats as if it had been thrown. */
public interface Failed {
    /** The fault. Whoever asks takes on handling it. */
    SiteException take();
}
