/** Reads what openhtmltopdf has laid out: its {@link dev.sheaf.plugin.pdf.layout.Boxes}, and the elements behind them. */
@NullMarked
package dev.sheaf.plugin.pdf.layout;

import org.jspecify.annotations.NullMarked;
