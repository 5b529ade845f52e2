package dev.sheaf.plugin.gotemplates.run;

import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.gotemplates.escape.Escaper;
import org.jspecify.annotations.Nullable;

/** A {@code with partial}: a decorator's call if the partial uses {@code inner}, and otherwise an ordinary {@code with}. */
record Decoration(Workshop workshop, String function, Operands operands, Instruction body, Escaper escaper, Location at)
        implements Expression {
    /** Stands for the value of a partial that has already run the body, and whose output is written. */
    static final Object DONE = new Object();

    @Override
    public @Nullable Object value(Frame frame, @Nullable Object dot) {
        @Nullable Object[] values = operands.values(frame, dot);
        if (!(values[0] instanceof String name) || !decorates(name)) {
            return workshop.words().call(function, values, at);
        }
        CallStack stack = frame.execution.stack;
        stack.offered = new Execution.Decorated(body, frame, dot);
        try {
            String text = escaper.escape(workshop.words().call(function, values, at));
            frame.execution.out.append(text);
            return DONE;
        } finally {
            stack.offered = null;
        }
    }

    private boolean decorates(String name) {
        try {
            return workshop.partial(name).compiled().get() instanceof GoTemplate partial && partial.usesInner();
        } catch (SiteException e) {
            throw Calls.failure(e, function, at);
        }
    }

    /** {@code templates.Inner}. */
    static Expression inner(Operands operands, Location at) {
        return (frame, dot) -> {
            Execution.Decorated block = frame.execution.inner;
            if (block == null) {
                throw new SiteException(
                        at,
                        "inner has no block to show",
                        "call this partial as {{ with partial \"name\" . }}...{{ end }}");
            }
            Execution caller = block.frame().execution;
            String text = caller.capture(
                    block.body(),
                    block.frame(),
                    operands.count() == 0 ? block.dot() : operands.last().value(frame, dot));
            if (caller.hasResult) {
                caller.hasResult = false;
                caller.hasReturnedToDecorator = true;
                return caller.result;
            }
            return caller.template.wrap(text);
        };
    }
}
