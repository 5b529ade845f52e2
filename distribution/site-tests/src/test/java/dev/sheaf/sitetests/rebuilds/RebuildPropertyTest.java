package dev.sheaf.sitetests.rebuilds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.model.PageOutput;
import dev.sheaf.api.model.Site;
import dev.sheaf.api.output.FileFilter;
import dev.sheaf.api.output.Output;
import dev.sheaf.api.output.OutputFilter;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.template.Layout;
import dev.sheaf.api.template.Template;
import dev.sheaf.api.template.TemplateEngine;
import dev.sheaf.api.text.Body;
import dev.sheaf.core.publish.OutputFolder;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.SimulatedDisk;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every state of a site that changes at random is built from nothing, and on top of the last state in each way that there is. */
class RebuildPropertyTest {
    /** {@code -Dsheaf.steps=500} makes a long sweep of it. */
    private static final int STEPS = Integer.getInteger("sheaf.steps", 24);

    @ParameterizedTest
    @CsvSource({"1, '', WINDOWS", "2, '', MACOS", "3, journal, MACOS", "4, handbook, WINDOWS"})
    void aRebuildEqualsACleanBuild(long seed, String theme, SimulatedDisk disk, @TempDir Path folder)
            throws IOException {
        RandomSite edits = new RandomSite(seed + Long.getLong("sheaf.seed", 0), theme);
        List<Copy> copies = List.of(
                new Copy("in new processes", TestSite.in(folder, ""), false),
                new Copy("in one process", disk.site("").inOneProcess(), false),
                new Copy("in memory", disk.site("").inOneProcess().set("renderToMemory", true), true));
        for (int step = 0; step < STEPS; step++) {
            edits.change();
            if (step % 3 == 1) {
                edits.change(); // Some builds follow two changes.
            } else if (step % 6 == 5) {
                Map<String, byte[]> first = edits.files();
                edits.change();
                for (Copy copy : copies) {
                    copy.buildWhileSaving(first, edits.files(), step / 6);
                }
            }
            String changes = edits.changes();
            Copy clean = new Copy("clean", TestSite.of(""), false);
            BuiltSite wanted = clean.build(edits.files()).assertSucceeded();
            for (Copy copy : copies) {
                BuiltSite got = copy.build(edits.files());
                String where = "step " + step + " " + copy.name + ", after " + changes;
                assertThat(got.problems().stream().map(Problem::message))
                        .as(where)
                        .isEqualTo(
                                wanted.problems().stream().map(Problem::message).toList());
                Map<String, String> output = copy.output(got);
                assertThat(output.keySet()).as(where).containsExactlyElementsOf(wanted.files());
                clean.output(wanted).forEach((file, text) -> assertThat(output.get(file))
                        .as("%s: %s", where, file)
                        .isEqualTo(text));
            }
        }
        copies.forEach(
                copy -> assertThat(copy.kept).as("pages kept %s", copy.name).isGreaterThan(STEPS * 8L));
    }

    /** One copy of the site. As a template engine that claims nothing, it can take part in a build without making it render all pages. */
    private static final class Copy implements TemplateEngine, PageGenerator, FileFilter, OutputFilter {
        private final String name;
        private final TestSite site;
        private final boolean isInMemory;
        private final AtomicReference<Map<String, byte[]>> toSave = new AtomicReference<>();
        private Map<String, byte[]> saved = Map.of();
        private volatile int moment;
        private long kept;

        Copy(String name, TestSite site, boolean isInMemory) {
            this.name = name;
            this.site = site.with(TemplateEngine.class, this);
            this.isInMemory = isInMemory;
        }

        BuiltSite build(Map<String, byte[]> files) {
            save(files);
            BuiltSite built = site.build();
            kept += built.count("pages unchanged");
            return built;
        }

        /** The later files are saved once the content is read, as the first page is written, or as the first resource is. */
        void buildWhileSaving(Map<String, byte[]> first, Map<String, byte[]> later, int turn) {
            moment = turn % 3;
            toSave.set(later);
            build(first);
            toSave.set(null);
        }

        private synchronized void save(Map<String, byte[]> files) {
            saved.keySet().stream().filter(path -> !files.containsKey(path)).forEach(site::delete);
            files.forEach((path, bytes) -> {
                if (saved.get(path) != bytes) {
                    site.file(path, bytes);
                }
            });
            saved = files;
        }

        private void reach(int point) {
            Map<String, byte[]> files = point == moment ? toSave.getAndSet(null) : null;
            if (files != null) {
                save(files);
            }
        }

        Map<String, String> output(BuiltSite built) throws IOException {
            Map<String, String> files = new TreeMap<>();
            if (isInMemory) {
                for (Map.Entry<String, Body> file :
                        ((OutputFolder) built.service(Output.class)).memory().entrySet()) {
                    files.put(file.getKey(), new String(file.getValue().bytes(), ISO_8859_1));
                }
            } else {
                built.files().forEach(file -> files.put(file, new String(built.bytes(file), ISO_8859_1)));
            }
            return files;
        }

        @Override
        public void generate(SiteDraft draft) {
            reach(0);
        }

        @Override
        public String filter(String text, Site language, PageOutput target) {
            reach(1);
            return text;
        }

        @Override
        public Body filter(String file, Body body, Location origin) {
            reach(2);
            return body;
        }

        @Override
        public Optional<String> claim(SourceFile file) {
            return Optional.empty();
        }

        @Override
        public Template compile(Layout layout) {
            throw new AssertionError("it claims no file");
        }
    }
}
