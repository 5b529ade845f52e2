package dev.sheaf.plugin.pagination.api;

import dev.sheaf.api.model.Pages;

/** Pages that share a key, such as a year. */
public record PageGroup(Object key, Pages pages) {}
