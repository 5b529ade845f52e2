/** The rules that hold the modules apart. {@code Rules} states them, and {@code Exceptions} names who may break one. */
@NullMarked
package dev.sheaf.architecture;

import org.jspecify.annotations.NullMarked;
