package dev.sheaf.plugin.gotemplates.run;

import dev.sheaf.api.function.Casts;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.template.Block;
import dev.sheaf.api.text.Html;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.plugin.gotemplates.api.Deferral;
import dev.sheaf.plugin.gotemplates.escape.Context;
import dev.sheaf.plugin.gotemplates.escape.Escaper;
import dev.sheaf.plugin.gotemplates.escape.Scanner;
import dev.sheaf.plugin.gotemplates.run.Instruction.Flow;
import dev.sheaf.plugin.gotemplates.syntax.Statement;
import dev.sheaf.plugin.gotemplates.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Compiles the statements of one body, following the context through them. */
final class BodyCompiler {
    private static final Set<String> PARTIAL_CALLS =
            Set.of("partial", "partials.Include", "partialCached", "partials.IncludeCached");

    private final Linker linker;
    private final SourceText source;
    private final Variables variables = new Variables();
    private final TermCompiler terms;
    private final List<Expression> returns = new ArrayList<>();
    /** The contexts in which the innermost loop's body is left early. */
    private List<Context> jumps = new ArrayList<>();

    private Context context;

    BodyCompiler(Linker linker, SourceText source, Context start) {
        this.linker = linker;
        this.source = source;
        this.terms = new TermCompiler(linker, source, variables);
        this.context = start;
    }

    void compile(List<Statement> statements, Routine routine) {
        Instruction body = sequence(statements);
        routine.body = returns.isEmpty() ? body : returning(body);
        routine.slots = variables.count();
        routine.end = context;
    }

    /** As in Hugo, a body's only {@code return} counts even in a branch that was not taken. Of several, one must be reached. */
    private Instruction returning(Instruction body) {
        Instruction fallback = giving(returns.size() == 1 ? returns.get(0) : (frame, dot) -> Html.EMPTY);
        return (frame, dot) -> body.run(frame, dot) == Flow.RETURN || frame.execution.hasReturnedToDecorator
                ? Flow.RETURN
                : fallback.run(frame, dot);
    }

    private static Instruction giving(Expression value) {
        return (frame, dot) -> {
            frame.execution.result = value.value(frame, dot);
            frame.execution.hasResult = true;
            return Flow.RETURN;
        };
    }

    private Instruction sequence(List<Statement> statements) {
        Instruction[] steps =
                variables.scoped(() -> statements.stream().map(this::statement).toArray(Instruction[]::new));
        if (steps.length <= 1) {
            return steps.length == 0 ? Instruction.NOTHING : steps[0];
        }
        return (frame, dot) -> {
            for (Instruction step : steps) {
                Flow flow = step.run(frame, dot);
                if (flow != Flow.NEXT) {
                    return flow;
                }
            }
            return Flow.NEXT;
        };
    }

    private Instruction statement(Statement statement) {
        if (statement instanceof Statement.Text text) {
            Scanner.Scanned scanned =
                    Scanner.scan(text.text(), context, offset -> source.locate(text.offset() + offset));
            String written = scanned.text();
            context = scanned.after();
            return (frame, dot) -> {
                frame.execution.out.append(written);
                return Flow.NEXT;
            };
        }
        if (statement instanceof Statement.Action action) {
            return action(action.pipeline());
        }
        if (statement instanceof Statement.Choice choice) {
            return variables.scoped(() -> choice(choice));
        }
        if (statement instanceof Statement.Range range) {
            return variables.scoped(() -> range(range));
        }
        if (statement instanceof Statement.Include include) {
            return include(include);
        }
        if (statement instanceof Statement.Jump jump) {
            jumps.add(context);
            Flow flow = jump.leavesLoop() ? Flow.BREAK : Flow.CONTINUE;
            return (frame, dot) -> flow;
        }
        Term value = ((Statement.Return) statement).value();
        if (value == null) {
            return (frame, dot) -> Flow.RETURN;
        }
        Expression result = terms.compile(value);
        returns.add(result);
        return giving(result);
    }

    private Instruction action(Term.Pipeline pipeline) {
        Expression value = terms.compile(pipeline);
        if (!pipeline.variables().isEmpty()) {
            return (frame, dot) -> {
                value.value(frame, dot);
                return Flow.NEXT;
            };
        }
        Escaper escaper = located(
                pipeline.offset(),
                () -> Escaper.of(context, TermCompiler.spelling(pipeline.last().head())));
        context = context.afterValue();
        return (frame, dot) -> {
            String text = escaper.escape(value.value(frame, dot));
            frame.execution.out.append(text);
            return Flow.NEXT;
        };
    }

    private Instruction choice(Statement.Choice choice) {
        Context start = context;
        int count = choice.arms().size();
        Expression[] tests = new Expression[count];
        Instruction[] bodies = new Instruction[count];
        boolean[] setsDot = new boolean[count];
        List<Context> ends = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Statement.Arm arm = choice.arms().get(i);
            Term.Command call = arm.test().last();
            String function = TermCompiler.spelling(call.head());
            boolean mayDecorate = arm.setsDot()
                    && PARTIAL_CALLS.contains(function)
                    && !call.arguments().isEmpty()
                    && arm.test().variables().isEmpty();
            if (mayDecorate) {
                Operands operands = terms.operands(call);
                bodies[i] = sequence(arm.body());
                tests[i] = new Decoration(
                        linker.workshop(),
                        function,
                        operands,
                        bodies[i],
                        markupEscaper(start),
                        source.locate(call.offset()));
            } else {
                tests[i] = terms.compile(arm.test());
                bodies[i] = sequence(arm.body());
            }
            setsDot[i] = arm.setsDot();
            ends.add(context);
            context = start;
        }
        Instruction otherwise = sequence(choice.otherwise());
        join(ends, choice.arms().get(0).test().offset());
        return (frame, dot) -> {
            for (int i = 0; i < tests.length; i++) {
                Object value = tests[i].value(frame, dot);
                if (setsDot[i] && value instanceof Deferral deferral) {
                    frame.execution.out.append(
                            deferral.postpone(frame.execution.template.detach(bodies[i], frame, deferral.data())));
                    return Flow.NEXT;
                }
                if (Casts.isTrue(value)) {
                    return value == Decoration.DONE ? Flow.NEXT : bodies[i].run(frame, setsDot[i] ? value : dot);
                }
            }
            return otherwise.run(frame, dot);
        };
    }

    private Instruction range(Statement.Range range) {
        Term.Pipeline pipeline = range.items();
        Expression items = terms.compile(pipeline.last());
        int[] slots = {-1, -1};
        int next = slots.length - pipeline.variables().size();
        for (Term.Variable variable : pipeline.variables()) {
            slots[next] = pipeline.declares() ? variables.declare(variable.name()) : variables.find(variable.name());
            if (slots[next++] < 0) {
                throw variables.undefined(variable.name(), source.locate(variable.offset()));
            }
        }
        Context start = context;
        List<Context> outerJumps = jumps;
        List<Context> ends = new ArrayList<>();
        jumps = ends;
        Instruction body = sequence(range.body());
        jumps = outerJumps;
        ends.add(context);
        located(pipeline.offset(), () -> start.join(context)); // The next pass begins where this one ends.
        context = start;
        Instruction otherwise = sequence(range.otherwise());
        join(ends, pipeline.offset());
        return new Loop(
                items,
                slots[0],
                slots[1],
                body,
                otherwise,
                source.locate(pipeline.last().offset()));
    }

    private Instruction include(Statement.Include include) {
        String name = include.name();
        Location at = source.locate(include.offset());
        Expression data = terms.compile(include.data());
        Escaper escaper = markupEscaper(context);
        Routine routine;
        try {
            routine = linker.routine(name, context).orElse(null);
        } catch (SiteException e) {
            throw Calls.failure(e, name, at);
        }
        context = routine == null ? context : routine.end;
        Workshop workshop = linker.workshop();
        return (frame, dot) -> {
            Object value = data.value(frame, dot);
            Execution execution = frame.execution;
            Block block = execution.blocks.get(name);
            try {
                if (block == null && routine != null) {
                    execution.stack.run(routine, value, execution);
                } else {
                    String text = escaper.escape(
                            block != null
                                    ? block.render(value)
                                    : workshop.included(name, linker::names).render(value));
                    execution.out.append(text);
                }
            } catch (SiteException e) {
                throw Calls.failure(e, name, at);
            }
            return Flow.NEXT;
        };
    }

    /** For what another template has rendered. Since few such calls print anything, an unsafe place is a fault only then. */
    private static Escaper markupEscaper(Context place) {
        try {
            return Escaper.of(place, "");
        } catch (SiteException e) {
            return value -> {
                throw e;
            };
        }
    }

    private void join(List<Context> others, int offset) {
        for (Context other : others) {
            context = located(offset, () -> other.join(context));
        }
    }

    private <T> T located(int offset, Supplier<T> work) {
        try {
            return work.get();
        } catch (SiteException e) {
            throw e.orAt(source.locate(offset));
        }
    }
}
