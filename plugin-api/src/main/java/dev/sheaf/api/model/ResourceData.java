package dev.sheaf.api.model;

import java.util.Map;

/** What the maker of a resource says about it, such as {@code Integrity} or {@code StatusCode}: a facet, and {@code .Data} in Go templates. */
public record ResourceData(Map<String, Object> values) {}
