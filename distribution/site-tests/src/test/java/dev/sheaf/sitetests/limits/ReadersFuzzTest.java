package dev.sheaf.sitetests.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.Component;
import dev.sheaf.api.source.SourceFile;
import dev.sheaf.api.source.Sources;
import dev.sheaf.plugin.images.api.PhotoReader;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** A damaged file gives a result, or a problem with its place and a hint. One site holds all the tries of a reader. */
class ReadersFuzzTest {
    private static final int TRIES = 80;
    private static final String XML = "<¦>¦/¦\"¦'¦&¦&#0;¦:¦=¦ ¦\n¦\0¦-¦9¦e99¦NaN¦,¦<!--¦<![CDATA[¦<!DOCTYPE a [¦<?¦😀";
    private static final String MARKDOWN =
            "[¦]¦[[¦]]¦![[¦(¦)¦<¦>¦#¦^¦|¦\\¦/¦../¦%¦%2¦?¦:¦\n¦\n\n¦\n- ¦\t¦ ¦`¦\0¦😀¦{{#include ¦}}¦0¦9999999999";

    private final Random random = new Random(Long.parseLong(Fuzz.SEED));

    /** Puts pieces in, takes runs out or repeats them, and now and then cuts the end off. */
    private String damaged(String whole, String pieces) {
        String[] choices = pieces.split("¦");
        StringBuilder text = new StringBuilder(whole);
        for (int edit = random.nextInt(3); edit >= 0; edit--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(from, to);
                case 1 -> text.insert(from, text.substring(from, to));
                default -> text.insert(from, choices[random.nextInt(choices.length)]);
            }
        }
        return text.substring(0, random.nextInt(10) == 0 ? random.nextInt(text.length()) : text.length());
    }

    private static BuiltSite build(TestSite site, BiConsumer<TestSite, String> fillFolder) {
        for (int i = 0; i < TRIES; i++) {
            fillFolder.accept(site, "content/t" + i);
        }
        return site.build();
    }

    private static void assertClear(List<Problem> problems) {
        assertThat(problems).hasSizeGreaterThan(TRIES / 20);
        assertThat(problems)
                .filteredOn(problem -> !problem.at().file().startsWith("content/t")
                        || problem.at().line() < 1
                        || problem.hint() == null
                        || problem.toString().matches("(?s).*(java\\.|Exception|null(?!')).*"))
                .isEmpty();
    }

    @Test
    void aSidecarThatIsReadStillRejectsItsPhoto() {
        String rejected = ReaderSamples.RATED_TWICE.replace(">2<", ">-1<");
        BuiltSite built = build(ReaderSamples.site(), (site, folder) -> site.file(
                        folder + "/a.xmp", damaged(ReaderSamples.DARKTABLE, XML))
                .file(
                        folder + "/twice.xmp",
                        rejected.replace(
                                "<rdf:li>sea</rdf:li>",
                                damaged("<rdf:li>sea and sky and sand and sun</rdf:li>", XML))));
        List<Problem> problems = new ArrayList<>();
        for (SourceFile sidecar : built.service(Sources.class).list(Component.CONTENT)) {
            try {
                assertThat(built.service(PhotoReader.class).readSidecar(sidecar).rating())
                        .as("%s", sidecar.read())
                        .isBetween(-1, sidecar.name().equals("twice.xmp") ? -1 : 5);
            } catch (SiteException e) {
                problems.add(e.problem());
            }
        }
        assertClear(problems);
        assertThat(problems).hasSizeLessThan(TRIES * 19 / 10);
    }

    @Test
    void aTrackShowsNoHiddenPointAndNoWaypoint() {
        TestSite site = ReaderSamples.maps();
        BiConsumer<TestSite, String> fill = (same, folder) -> same.file(folder + "/index.md", "{{< photo-map >}}")
                .file(folder + "/a.gpx", damaged(ReaderSamples.GARMIN, XML));
        List<Problem> problems = build(site, fill).problems();
        assertClear(problems);
        problems.forEach(problem -> site.delete(problem.at().file()));
        assertThat(ReaderSamples.pages(site.build().assertNoProblems()).values())
                .anyMatch(json -> json.contains("[47.2,11.2]"))
                .noneMatch(json -> json.contains("[48.123,11.567]") || json.contains("7777") || json.contains("NaN"));
    }

    @Test
    void bibliographiesAndStyles() {
        assertClear(build(ReaderSamples.site("citations"), (site, folder) -> {
                    int which = random.nextInt(3);
                    String latex = "{¦}¦\\¦$¦^¦\"¦,¦#¦@¦%¦=¦ and ¦~¦\\em ¦\\'¦-¦9999999999¦\n¦😀";
                    String json = "[¦]¦{¦}¦\"¦,¦:¦-¦0¦99999999999¦.5¦<i>¦</b>¦\\¦😀";
                    site.file(
                                    folder + "/index.md",
                                    "---\ncsl: a.csl\nbibliography: [a.bib, a.json]\n---\n[@doe; @lee, p. 2; @roe_cells_2019]")
                            .file(
                                    folder + "/a.bib",
                                    which == 0 ? damaged(ReaderSamples.BIBTEX, latex) : ReaderSamples.BIBTEX)
                            .file(
                                    folder + "/a.json",
                                    which == 1 ? damaged(ReaderSamples.CSL_JSON, json) : ReaderSamples.CSL_JSON)
                            .file(
                                    folder + "/a.csl",
                                    which == 2 ? damaged(ReaderSamples.CSL_STYLE, XML) : ReaderSamples.CSL_STYLE);
                })
                .problems());
    }

    @Test
    void summariesAndIncludes() {
        assertClear(build(ReaderSamples.site("manual"), (site, folder) -> ReaderSamples.notes(site, folder)
                        .file(folder + "/SUMMARY.md", damaged(ReaderSamples.SUMMARY, MARKDOWN))
                        .file(
                                folder + "/a.md",
                                damaged("{{#include part.txt:2:3}} {{#include part.txt:mid}}", MARKDOWN))
                        .file(folder + "/part.txt", ReaderSamples.PART))
                .problems());
    }

    @Test
    void noWikiLinkBringsOutAComment() {
        BuiltSite built = build(ReaderSamples.site("wiki-links"), (site, folder) -> ReaderSamples.notes(site, folder)
                .file(folder + "/a.md", damaged(ReaderSamples.NOTE.replaceFirst("\\{\\{.*", ""), MARKDOWN)));
        assertClear(built.assertSucceeded().problems());
        assertThat(ReaderSamples.pages(built).values())
                .anyMatch(page -> page.contains("the head</a>") && page.contains("Bee"))
                .allSatisfy(page -> assertThat(page).doesNotContainIgnoringCase("secret"));
    }
}
