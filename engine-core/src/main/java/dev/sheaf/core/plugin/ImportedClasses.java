package dev.sheaf.core.plugin;

import dev.sheaf.api.problem.PluginFaults;
import dev.sheaf.api.problem.SiteException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;

/** Knows the classes that imported plugins have loaded, and so finds the plugin in a stack trace, whatever called it. */
final class ImportedClasses implements PluginFaults {
    private static final int MOST_CAUSES = 20;

    /** Several plugins may have a class of one name, such as that of a library. */
    private final Map<String, Set<String>> pluginsByClass = new ConcurrentHashMap<>();

    void add(String className, String pluginId) {
        pluginsByClass
                .computeIfAbsent(className, name -> new ConcurrentSkipListSet<>())
                .add(pluginId);
    }

    @Override
    public Optional<SiteException> blame(Throwable thrown, String caller) {
        if (thrown instanceof SiteException || thrown instanceof CancellationException) {
            return Optional.empty();
        }
        List<Throwable> chain = Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        List<StackTraceElement> frames = chain.stream()
                .flatMap(link -> Stream.of(link.getStackTrace())
                        .takeWhile(frame ->
                                caller.isEmpty() || !frame.getClassName().startsWith(caller)))
                .filter(frame -> pluginsByClass.containsKey(frame.getClassName()))
                .toList();
        // A class that lacks a method, or has returned null, has no frame, but the message names it.
        boolean isNamed = thrown instanceof LinkageError || thrown instanceof NullPointerException;
        Stream<String> named = isNamed ? Stream.of(thrown.toString().split(" ")) : Stream.empty();
        Throwable root = chain.get(chain.size() - 1);
        String cause = thrown + (thrown.toString().contains(root.toString()) ? "" : ", caused by " + root);
        return Stream.concat(named, frames.stream().map(StackTraceElement::getClassName))
                .flatMap(name -> Stream.ofNullable(pluginsByClass.get(name)))
                .min(Comparator.comparingInt(Set::size))
                .map(ids -> new SiteException(
                        "the plugin \"" + String.join("\" or \"", ids) + "\" failed: " + cause,
                        (thrown instanceof LinkageError ? "use a release of it made for this Sheaf" : "tell its author")
                                + ", or add it to plugins.disable"))
                .map(fault -> frames.isEmpty() ? fault : fault.via("at " + frames.get(0)));
    }
}
