package dev.sheaf.sitetests.rebuilds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.plugin.data.api.SiteData;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.OnEveryDisk;
import dev.sheaf.testkit.SimulatedDisk;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;

@OnEveryDisk
class IncrementalTest {
    @Parameter
    SimulatedDisk disk;

    private static final String SITE = """
    -- hugo.toml --
    baseURL = "https://example.org/"
    disableKinds = ["taxonomy", "term", "rss", "sitemap"]
    -- content/a.md --
    ---
    title: A
    ---
    One
    -- content/b.md --
    ---
    title: B
    ---
    Two
    -- layouts/page.html --
    {{ .Content }}
    -- layouts/home.html --
    {{ range .Pages }}{{ .Title }}{{ end }}
    """;

    private static TestSite edit(TestSite site, String text) {
        return site.file("content/a.md", "---\ntitle: A\n---\n" + text);
    }

    private TestSite built(String page) {
        TestSite site = disk.site(SITE).file("layouts/page.html", page).set("clock", "2030-01-01T10:00:00Z");
        site.build().assertSucceeded();
        return site;
    }

    @Test
    void aBodyEditRendersOnlyItsPageAndTouchesNoOtherFile() throws IOException {
        TestSite site = built("{{ .Content }} {{ now.Year }}").file("static/s.txt", "s");
        site.build();
        Object before = Files.readAttributes(site.folder().resolve("public/s.txt"), BasicFileAttributes.class)
                .fileKey();
        BuiltSite again = edit(site, "Three").build().assertNoProblems();
        assertThat(again.text("a/index.html")).contains("Three");
        assertThat(List.of(again.count("pages"), again.count("pages unchanged")))
                .containsExactly(1L, 2L);
        assertThat(site.set("force", true).build().count("pages")).isEqualTo(3);
        assertThat(Files.readAttributes(site.folder().resolve("public/s.txt"), BasicFileAttributes.class)
                        .fileKey())
                .isEqualTo(before);
    }

    @Test
    void aShortcodeThatCountsItsCallsBringsNoOtherPageAlong() {
        TestSite site = disk.site(SITE)
                .file("layouts/_shortcodes/n.html", "{{ .Page.Store.Add `n` 1 }}{{ .Page.Store.Get `n` }}")
                .file("layouts/home.html", "Home")
                .file("layouts/section.html", "{{ range site.RegularPages }}{{ .Plain }}{{ end }}")
                .file("content/z/_index.md", "")
                .file("content/b.md", "{{< n >}}{{< n >}}")
                .set("disableKinds", List.of("rss", "sitemap", "taxonomy"))
                .threads(1);
        site.build().assertNoProblems();
        BuiltSite again = edit(site, "{{< n >}}").build();
        assertThat(again.text("z/index.html").strip().split("\\s+")).containsExactlyInAnyOrder("1", "12");
        assertThat(again.count("pages")).isEqualTo(2);
    }

    @Test
    void aSharedValueThatEachEditChangesCostsASecondAttemptOnlyOnce() {
        AtomicInteger attempts = new AtomicInteger();
        TestSite site = disk.site(SITE)
                .file(
                        "layouts/page.html",
                        "{{ if eq .Title `A` }}{{ site.Store.Set `sign` (substr .Plain 0 1) }}{{ end }}{{ .Content }}")
                .file("layouts/home.html", "Home")
                .file("layouts/home.rss.xml", "<sign>{{ site.Store.Get `sign` }}</sign>")
                .set("disableKinds", List.of("sitemap", "taxonomy"))
                .with(PageGenerator.class, new PageGenerator() {
                    @Override
                    public void generate(SiteDraft draft) {
                        attempts.incrementAndGet();
                    }
                })
                .inOneProcess();
        List<List<Number>> attemptsAndPages = new ArrayList<>();
        for (int step = 1; step <= 5; step++) {
            int sign = Math.min(step, 3);
            BuiltSite built = edit(site, sign + " in edit " + step).build();
            assertThat(built.text("index.xml")).isEqualTo("<sign>" + sign + "</sign>");
            attemptsAndPages.add(List.of(attempts.getAndSet(0), (int) built.count("pages")));
        }
        assertThat(attemptsAndPages)
                .containsExactly(List.of(1, 4), List.of(2, 2), List.of(1, 2), List.of(1, 2), List.of(1, 1));
    }

    @Test
    void aSettingThatChangesOnlyItsTypeRendersAgain() {
        TestSite site = built("{{ if site.Params.comments }}on{{ else }}off{{ end }}");
        assertThat(site.set("params.comments", "false").build().text("a/index.html"))
                .isEqualTo("on");
        assertThat(site.set("params.comments", false).build().text("a/index.html"))
                .isEqualTo("off");
    }

    @Test
    void aDataFileThatIsSavedDuringABuildShowsInTheNext() {
        TestSite site = disk.site(SITE)
                .file("layouts/page.html", "{{ site.Data.shop.price }}")
                .file("data/shop.yaml", "price: old");
        site.with(PageGenerator.class, new PageGenerator() {
            private boolean hasSaved;

            @Override
            public void generate(SiteDraft draft) {
                if (!hasSaved) {
                    assertThat(draft.site().get(SiteData.class).find("shop", "price"))
                            .contains("old");
                    site.file("data/shop.yaml", "price: newer");
                    hasSaved = true;
                }
            }
        });
        assertThat(site.build().text("a/index.html")).isEqualTo("old");
        assertThat(site.build().text("a/index.html")).isEqualTo("newer");
    }

    @Test
    void aPageIsKeptThoughItsFileWasCopiedOverItself() {
        TestSite site = built("{{ .Content }}");
        assertThat(site.file("public/a/index.html", site.build().bytes("a/index.html"))
                        .build()
                        .count("pages"))
                .isZero();
    }

    @Test
    void theClockCountsOnlyAsFarAsItIsShown() {
        TestSite site = built("{{ now.Year }} {{ now.Format `Jan` }}");
        assertThat(site.set("clock", "2030-01-20T10:00:00Z").build().count("pages"))
                .isZero();
        assertThat(site.set("clock", "2030-02-20T10:00:00Z").build().text("a/index.html"))
                .isEqualTo("2030 Feb");
        assertThat(built("{{ now.Unix }}")
                        .set("clock", "2030-01-01T10:00:01Z")
                        .build()
                        .count("pages"))
                .isEqualTo(2);
    }

    @Test
    void filesVariablesAndChanceAreNoticed() {
        TestSite site = built("{{ readFile `note.txt` }}|{{ getenv `CI` }}");
        assertThat(site.file("note.txt", "n").build().text("a/index.html")).isEqualTo("n|");
        assertThat(site.variable("CI", "yes").build().text("b/index.html")).isEqualTo("n|yes");
        assertThat(site.build().count("pages")).isZero();
        assertThat(built("{{ math.Rand }}").build().count("pages")).isEqualTo(2);
    }

    @Test
    void outputsThatWereChangedOrDeletedAreWrittenAgain() {
        TestSite site = built("{{ .Content }}{{ (resources.FromString `x.css` `p{}`).RelPermalink }}");
        BuiltSite again =
                site.file("public/index.html", "defaced").delete("public/x.css").build();
        assertThat(again.text("index.html")).startsWith("AB");
        assertThat(again.text("x.css")).isEqualTo("p{}");
    }

    @Test
    void onlySheafsOwnFilesAreDeleted() {
        TestSite site = built("{{ .Content }}").file("public/CNAME", "mine").file("public/b/index.html", "mine now");
        assertThat(site.delete("content/a.md").delete("content/b.md").build().files())
                .containsExactly("CNAME", "b/index.html", "index.html");
        assertThat(site.folder().resolve("public/a")).doesNotExist();
    }

    @Test
    void keptPagesRepeatTheirWarningsAndErrorsAreNeverKept() {
        built("{{ warnf `mind %s` .Title }}").build().assertWarning("layouts/page.html:1", "mind B");
        TestSite site = built("{{ if in .Content `Bad` }}{{ errorf `no` }}{{ end }}x");
        edit(site, "Bad").build();
        site.build().assertError("layouts/page.html", "no");
    }

    @Test
    void aCacheThatCannotBeWrittenFailsNoBuild() {
        disk.site(SITE)
                .file("taken", "a file")
                .set("cacheDir", "taken")
                .build()
                .assertSucceeded()
                .assertWarning("", "a cache cannot be written");
    }

    @Test
    void keptPagesStayInTheSearchIndex() {
        TestSite site = disk.site(SITE).set("plugins.enable", List.of("search"));
        site.build();
        BuiltSite again = edit(site, "Three").build();
        assertThat(again.count("pages")).isEqualTo(1);
        assertThat(again.files().stream()
                        .filter(file -> file.startsWith("sheaf/search/en/terms-"))
                        .map(again::text))
                .singleElement()
                .asString()
                .contains("three", "two")
                .doesNotContain("one");
    }

    @Test
    void aFileThatPagesDisagreeOnFollowsTheFirstThatStillAsksForIt() {
        TestSite site = disk.site(SITE)
                .file("assets/t.txt", "{{ .Title }}")
                .file(
                        "layouts/page.html",
                        "{{ if not (in .RawContent `off`) }}{{ (resources.Get `t.txt` | resources.ExecuteAsTemplate `t.txt` .).RelPermalink }}{{ end }}-");
        assertThat(site.build().text("t.txt")).isEqualTo("A");
        assertThat(edit(site, "off").build().text("t.txt")).isEqualTo("B");
        assertThat(edit(site, "on").build().text("t.txt")).isEqualTo("A");
    }

    @Test
    void whatOnePageHandsToOthersReachesThem() {
        TestSite site = disk.site(SITE)
                .threads(1)
                .file("layouts/page.html", "{{ partialCached `p` .Content }}")
                .file("layouts/_partials/p.html", "{{ . }}");
        site.build();
        assertThat(edit(site, "Three").build().text("b/index.html")).contains("Three");
    }

    @Test
    void aFormattedClockCountsAsFarAsItsLayoutShowsIt() {
        TestSite site = built("{{ now | time.Format `2006` }} {{ dateFormat `:date_long` (time.Now) }}");
        assertThat(site.set("clock", "2030-01-01T10:00:05Z").build().count("pages"))
                .isZero();
        assertThat(site.set("clock", "2030-02-20T12:00:00Z").build().text("a/index.html"))
                .isEqualTo("2030 February 20, 2030");
        for (String page : List.of(
                "{{ now | time.Format `:time_medium` }}", "{{ time.Format `2006` ($t := now) }}{{ $t.Unix }}")) {
            assertThat(built(page).set("clock", "2030-01-01T10:00:05Z").build().count("pages"))
                    .isEqualTo(2);
        }
    }
}
