package dev.sheaf.theme.handbook;

/** Where a page's file can be edited: a facet of the pages that have an {@code editURL} and a file. */
public record EditLink(String url) {}
