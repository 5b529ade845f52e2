package dev.sheaf.plugin.diagrams;

import dev.sheaf.api.problem.SiteException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.function.Function;
import net.sourceforge.plantuml.SourceStringReader;

/**
 * PlantUML in a class loader of its own. Its security profile is a static field, which a program that embeds Sheaf may have set
 * otherwise. It would also hand formulas to any JLaTeXMath that it finds, and that reads files.
 */
final class PlantUml implements Engine.Library {
    private final Function<String, List<String>> sandbox;

    @SuppressWarnings("unchecked")
    PlantUml() {
        ClassLoader loader =
                new URLClassLoader(
                        new URL[] {jarOf(PlantUmlSandbox.class), jarOf(SourceStringReader.class)},
                        ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                        // Even in its sandbox, PlantUML would start an installed dot to describe it.
                        if (name.equals(ProcessBuilder.class.getName())) {
                            throw new ClassNotFoundException("PlantUML may start no program");
                        }
                        return super.loadClass(name, resolve);
                    }
                };
        try {
            sandbox = (Function<String, List<String>>) loader.loadClass(PlantUmlSandbox.class.getName())
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static URL jarOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @Override
    public List<String> draw(DiagramText diagram) {
        List<String> answer = sandbox.apply(diagram.text());
        if (answer.get(0).isEmpty()) {
            return answer.subList(1, answer.size());
        }
        throw new SiteException(
                diagram.place(Integer.parseInt(answer.get(1))),
                "PlantUML cannot draw this diagram: " + answer.get(0),
                "https://plantuml.com has the syntax" + Engine.OR_AS_CODE);
    }
}
