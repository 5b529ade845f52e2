package dev.sheaf.embed;

/**
 * What a build did.
 *
 * @param problems its errors and warnings
 * @param counts the figures of its summary, by name, such as {@code pages}
 */
public record BuildResult(List<Problem> problems, Map<String, Long> counts) {
    public BuildResult {
        problems = List.copyOf(problems);
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    }

    /** Whether there was no error. */
    public boolean succeeded() {
        return problems.stream().noneMatch(problem -> problem.severity() == Severity.ERROR);
    }
}
