package dev.sheaf.theme.handbook;

import dev.sheaf.api.model.Page;
import java.util.List;

/**
 * An entry of the menu.
 *
 * @param isOpen whether the current page is this one or lies below it
 * @param size how many pages are directly below it, shown or not
 */
public record Branch(Page page, boolean isCurrent, boolean isOpen, int size, List<Branch> shown) {}
