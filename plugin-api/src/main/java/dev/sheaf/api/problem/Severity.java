package dev.sheaf.api.problem;

/** How much a problem matters. */
public enum Severity {
    /** The build succeeds. */
    WARNING,
    /** The build goes on as far as it can, to find more problems, and then fails. */
    ERROR
}
