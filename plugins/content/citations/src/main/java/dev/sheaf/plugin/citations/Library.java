package dev.sheaf.plugin.citations;

import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.plugin.citations.csl.Work;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The works that a page can cite. Of two files with one key, the first wins. */
record Library(List<Shelf> files) {
    /** The works of one file, each made when it is first cited. */
    record Shelf(String name, Map<String, Supplier<Work>> works, NavigableSet<String> sortedKeys) {
        Shelf(String name, Map<String, Supplier<Work>> works) {
            this(name, works, new TreeSet<>(String.CASE_INSENSITIVE_ORDER));
            sortedKeys.addAll(works.keySet());
        }
    }

    Optional<Work> find(String key) {
        String composed = Normalizer.normalize(key, Normalizer.Form.NFC);
        return files.stream()
                .map(file -> file.works().get(composed))
                .filter(Objects::nonNull)
                .findFirst()
                .map(Supplier::get);
    }

    List<String> keys() {
        return files.stream()
                .flatMap(file -> file.works().keySet().stream())
                .distinct()
                .toList();
    }

    @Nullable
    String didYouMean(String key) {
        return Hints.didYouMean(
                key,
                files.stream()
                        .flatMap(file -> Hints.neighbours(key, file.sortedKeys()).stream())
                        .toList());
    }

    /** Warns of a key that is not there. */
    void miss(String key, Location at, Problems problems) {
        if (files.isEmpty()) {
            problems.warn(
                    at,
                    "\"" + key + "\" is cited, but this page has no bibliography",
                    "save one as assets/" + Libraries.USUAL + ", or name it in citations.bibliography");
            return;
        }
        problems.warn(
                at,
                "\"" + key + "\" is not in " + files.stream().map(Shelf::name).collect(Collectors.joining(" or ")),
                Objects.requireNonNullElse(didYouMean(key), "add it there, or write \\@ if this is no citation"));
    }
}
