package dev.sheaf.plugin.gotemplates.run;

import org.jspecify.annotations.Nullable;

/** A compiled statement. */
@FunctionalInterface
interface Instruction {
    Instruction NOTHING = (frame, dot) -> Flow.NEXT;

    /** How control goes on. */
    enum Flow {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN
    }

    Flow run(Frame frame, @Nullable Object dot);
}
