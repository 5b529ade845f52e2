package dev.sheaf.plugin.gitinfo;

import dev.sheaf.api.config.Links;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.trace.Trace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/**
 * A {@code CODEOWNERS} file, whose patterns are those of {@code .gitignore}.
 *
 * @param base the folder that the patterns start from
 */
record OwnerRules(Path base, List<Rule> rules) {
    record Rule(FastIgnoreRule pattern, boolean reachesDown, List<String> owners) {
        boolean fits(String path) {
            return pattern.isMatch(path, false, !reachesDown);
        }
    }

    /** The file in the first of these folders that has one, at its top or in one of the usual subfolders. */
    static OwnerRules find(List<Path> bases) {
        for (Path base : bases) {
            for (String name : List.of("CODEOWNERS", ".github/CODEOWNERS", "docs/CODEOWNERS", ".gitlab/CODEOWNERS")) {
                Path file = base.resolve(name);
                Trace.file(file);
                if (Files.isRegularFile(file) && Links.real(file).startsWith(base)) {
                    return new OwnerRules(
                            base,
                            SourceText.read(name, file)
                                    .text()
                                    .lines()
                                    .map(line ->
                                            line.replaceFirst("(^|\\s)#.*", "").strip())
                                    .filter(line -> !line.isEmpty() && !line.matches("\\^?\\[.*"))
                                    .map(OwnerRules::rule)
                                    .toList());
                }
            }
        }
        return new OwnerRules(bases.get(0), List.of());
    }

    /** Unlike in {@code .gitignore}, {@code docs/*} leaves out the subfolders of {@code docs}. */
    private static Rule rule(String line) {
        List<String> words = List.of(line.split("(?<!\\\\)\\s+"));
        return new Rule(new FastIgnoreRule(words.get(0)), !words.get(0).endsWith("/*"), words.subList(1, words.size()));
    }

    /** The last rule that fits decides. */
    List<String> ownersOf(Path file) {
        if (!file.getFileSystem().equals(base.getFileSystem()) || !file.startsWith(base)) {
            return List.of();
        }
        String path = FileNames.relative(base, file);
        return rules.stream()
                .filter(rule -> rule.fits(path))
                .reduce((earlier, later) -> later)
                .map(Rule::owners)
                .orElse(List.of());
    }
}
