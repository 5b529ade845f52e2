package dev.sheaf.api.model;

/** Pages that share a key, such as a year. */
public record PageGroup(Object key, Pages pages) {}
