/** What every stage needs while it runs: threads, values computed once, the problems and the figures. */
@NullMarked
package dev.sheaf.core.run;

import org.jspecify.annotations.NullMarked;
