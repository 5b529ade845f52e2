package dev.sheaf.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.plugin.Service;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.Body;
import dev.sheaf.core.Build;
import dev.sheaf.core.publish.OutputFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The outcome of a {@link TestSite}'s build. The assertions return it, so that they can be chained. */
@API(status = API.Status.STABLE, since = "0.1")
public final class BuiltSite {
    private final Build build;
    private final Path output;

    BuiltSite(Build build, Path output) {
        this.build = build;
        this.output = output;
    }

    public List<Problem> problems() {
        return build.problems();
    }

    /** There may be warnings, but no error. */
    public BuiltSite assertSucceeded() {
        assertThat(problems())
                .filteredOn(problem -> problem.severity() == Severity.ERROR)
                .as("errors")
                .isEmpty();
        return this;
    }

    /**
     * The build succeeded and rendered so many files of pages.
     * To test a rebuild, put {@code incremental} on the class path, or {@code graph} with {@code renderToMemory} in one process.
     * If your plugin ships templates, use {@link TestSite#in}: to a site in memory they always look changed.
     */
    public BuiltSite assertRendered(long pages) {
        assertSucceeded();
        assertThat(count("pages")).as("pages rendered").isEqualTo(pages);
        return this;
    }

    public BuiltSite assertNoProblems() {
        assertThat(problems()).as("problems").isEmpty();
        return this;
    }

    /** There is an error whose place begins with {@code place} and whose text, with its hint, holds all the words. */
    public BuiltSite assertError(String place, String... words) {
        return assertProblem(Severity.ERROR, place, words);
    }

    /** Like {@link #assertError}, for a warning. */
    public BuiltSite assertWarning(String place, String... words) {
        return assertProblem(Severity.WARNING, place, words);
    }

    private BuiltSite assertProblem(Severity severity, String place, String... words) {
        assertThat(problems())
                .as("a problem (%s) at %s with %s", severity, place, List.of(words))
                .anyMatch(problem -> problem.severity() == severity
                        && problem.at().toString().startsWith(place)
                        && Arrays.stream(words).allMatch(problem.toString()::contains));
        return this;
    }

    /** The paths of all files in the output folder, in order. */
    public List<String> files() {
        if (!Files.isDirectory(output)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(output)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> FileNames.relative(output, file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An output file's bytes, also under {@code renderToMemory}. The test fails if there is no such file. */
    public byte[] bytes(String path) {
        try {
            Body inMemory = build.configure().isPresent() && service(Output.class) instanceof OutputFolder folder
                    ? folder.memory().get(path)
                    : null;
            return inMemory != null ? inMemory.bytes() : Files.readAllBytes(output.resolve(path));
        } catch (IOException e) {
            throw new AssertionError("there is no " + path + " among " + files() + "; problems: " + problems(), e);
        }
    }

    /** An output file's text. The test fails if there is no such file. */
    public String text(String path) {
        return new String(bytes(path), StandardCharsets.UTF_8);
    }

    /** A figure of the summary, such as {@code pages}; 0 if nothing counted it. */
    public long count(String what) {
        return build.counts().getOrDefault(what, 0L);
    }

    /** The first language's site. */
    public Site site() {
        assertThat(build.sites()).as("sites; problems: %s", problems()).isNotEmpty();
        return build.sites().get(0);
    }

    /** A page of the first language. The test fails if there is none. */
    public Page page(String reference) {
        return site().page(reference)
                .orElseThrow(() -> new AssertionError("there is no page " + reference + "; problems: " + problems()));
    }

    /** One of the core's services, or a plugin's {@link Service}. */
    public <T> T service(Class<T> type) {
        return build.configure()
                .orElseThrow(() -> new AssertionError(problems()))
                .host()
                .service(type);
    }
}
