package dev.sheaf.plugin.diagrams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.api.problem.SiteException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.typedarrays.NativeArrayBuffer;

/** Graphviz as Viz.js compiled it to JavaScript, loaded into Rhino. It reaches no file, no font and no Java class. */
final class Graphviz extends ContextFactory implements Engine.Library {
    private static final String SCRIPT = "/META-INF/resources/webjars/viz.js-graphviz-java/2.1.3/full.render.js";
    private static final String ENTRY = """
            var instance = Viz.Module({TOTAL_MEMORY: 32 << 20, print: function () {}, printErr: function () {}});
            (function (source) {
              try {
                return Viz.render(instance, source, {format: 'svg', engine: 'dot', files: []});
              } catch (e) {
                // Graphviz's own messages are plain errors. All else is a crash.
                if (e.name !== 'Error') throw e;
                return e.message;
              }
            })""";

    /** Comments and quoted names, which may hold a brace, or else the brace that opens the graph. */
    private static final Pattern OPENING =
            Pattern.compile("(?s)/\\*.*?\\*/|(?://|#)[^\\n]*+|\"(?:[^\"\\\\]++|\\\\.)*+\"|(\\{)");

    /** What a diagram says itself comes later, and wins. The stand-ins for Helvetica are nearer to its widths than those for Times. */
    private static final String DEFAULTS =
            "graph[bgcolor=transparent,fontname=Helvetica];node[fontname=Helvetica];edge[fontname=Helvetica];";

    private static final Pattern LINE = Pattern.compile(" in line (\\d{1,9})");

    private final Scriptable scope;
    private final Function entry;
    private final byte[] memory;
    private final byte[] freshMemory;

    Graphviz() {
        try (Context context = enterContext();
                InputStream script = Objects.requireNonNull(Graphviz.class.getResourceAsStream(SCRIPT))) {
            scope = context.initSafeStandardObjects();
            scope.put(
                    "atob",
                    scope,
                    new LambdaFunction(
                            scope,
                            "atob",
                            1,
                            (in, where, self, arguments) -> new String(
                                    Base64.getDecoder().decode(Context.toString(arguments[0])), ISO_8859_1)));
            context.evaluateString(scope, "var Viz = {};", "setup", 1, null);
            context.evaluateString(scope, new String(script.readAllBytes(), StandardCharsets.UTF_8), "viz", 1, null);
            entry = (Function) context.evaluateString(scope, ENTRY, "entry", 1, null);
            memory = ((NativeArrayBuffer) context.evaluateString(scope, "instance.HEAPU8.buffer", "memory", 1, null))
                    .getBuffer();
            freshMemory = memory.clone();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected boolean hasFeature(Context context, int feature) {
        return feature == Context.FEATURE_LITTLE_ENDIAN || super.hasFeature(context, feature);
    }

    @Override
    protected Context makeContext() {
        Context context = super.makeContext();
        context.setLanguageVersion(Context.VERSION_ES6);
        // Some of the functions are too long for a Java method.
        context.setInterpretedMode(true);
        context.setMaximumInterpreterStackDepth(20_000);
        context.setInstructionObserverThreshold(1_000_000);
        return context;
    }

    @Override
    protected void observeInstructionCount(Context context, int count) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    @Override
    public List<String> draw(DiagramText diagram) {
        // Graphviz keeps counters and random numbers from graph to graph, which would make a drawing depend on earlier
        // ones.
        System.arraycopy(freshMemory, 0, memory, 0, memory.length);
        String answer;
        try (Context context = enterContext()) {
            answer = Context.toString(entry.call(context, scope, scope, new Object[] {withDefaults(diagram.text())}));
        }
        if (answer.startsWith("<?xml")) {
            return List.of(answer);
        }
        Matcher line = LINE.matcher(answer);
        throw new SiteException(
                diagram.place(line.find() ? Integer.parseInt(line.group(1)) : 0),
                "Graphviz cannot draw this diagram: "
                        + line.replaceAll("")
                                .lines()
                                .findFirst()
                                .orElse("it holds no graph")
                                .strip(),
                "a graph looks like digraph { a -> b }" + Engine.OR_AS_CODE);
    }

    private static String withDefaults(String source) {
        Matcher token = OPENING.matcher(source);
        while (token.find()) {
            if (token.group(1) != null) {
                return source.substring(0, token.end()) + DEFAULTS + source.substring(token.end());
            }
        }
        return source;
    }
}
