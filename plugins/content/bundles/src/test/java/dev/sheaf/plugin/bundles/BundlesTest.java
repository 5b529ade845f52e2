package dev.sheaf.plugin.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Resource;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import org.junit.jupiter.api.Test;

class BundlesTest {
    private static TestSite site(String txtar, String... emptyFiles) {
        TestSite site = TestSite.of(txtar)
                .layout(
                        "single.html",
                        Page.class,
                        page -> "page: " + page.content().html())
                .layout("list.html", Page.class, page -> "list: " + page.title());
        for (String file : emptyFiles) {
            site.file("content/" + file, "");
        }
        return site;
    }

    @Test
    void aLeafOwnsEverythingBelowItAndABranchOnlyPlainFiles() {
        BuiltSite built = site(
                        "",
                        "s/_index.html",
                        "s/cover.txt",
                        "s/one.html",
                        "s/leaf/index.html",
                        "s/leaf/deep/index.html",
                        "s/leaf/deep/x.txt")
                .build()
                .assertNoProblems();
        assertThat(built.page("/s").resources()).extracting(Resource::name).containsExactly("cover.txt");
        assertThat(built.page("/s/leaf").resources())
                .extracting(Resource::name)
                .containsExactly("deep/x.txt", "deep/index.html");
        assertThat(built.files())
                .containsExactly(
                        "index.html",
                        "s/cover.txt",
                        "s/index.html",
                        "s/leaf/deep/x.txt",
                        "s/leaf/index.html",
                        "s/one/index.html");
    }

    @Test
    void htmlContentPassesThroughAsWritten() {
        BuiltSite built = site("-- content/a.htm --\n---\ntitle: A\n---\n<b>*x* &amp; y</b>\n")
                .build()
                .assertNoProblems();
        assertThat(built.text("a/index.html")).isEqualToIgnoringNewLines("page: <b>*x* &amp; y</b>");
    }

    @Test
    void anIndexAtTheTopIsTheHomePageAndSwallowsNothing() {
        BuiltSite built = site("-- content/index.html --\n---\ntitle: Welcome\n---\n", "about.html")
                .build()
                .assertNoProblems();
        assertThat(built.text("index.html")).isEqualTo("list: Welcome");
        assertThat(built.files()).contains("about/index.html");
    }

    @Test
    void twoFilesForOnePageAreReported() {
        BuiltSite built = site("", "s/_index.html", "s/index.html", "s/a.htm", "s/a.html")
                .build()
                .assertWarning("content/s/index.html", "content/s/_index.html is the same page")
                .assertWarning("content/s/a.htm", "content/s/a.html is the same page");
        assertThat(built.problems()).hasSize(2);
        assertThat(built.files()).containsExactly("index.html", "s/a/index.html", "s/index.html");
    }

    @Test
    void aHeadlessBundleCanBeFoundButIsNeitherListedNorWritten() {
        BuiltSite built = site("-- content/parts/index.html --\n---\nheadless: true\n---\n", "parts/x.txt")
                .build()
                .assertNoProblems();
        assertThat(built.site().regularPages()).isEmpty();
        assertThat(built.files()).doesNotContain("parts/index.html");
        assertThat(built.page("/parts").relPermalink()).isEmpty();
        assertThat(built.page("/parts").resources()).extracting(Resource::name).containsExactly("x.txt");
    }

    @Test
    void theFirstEntryToSetSomethingWinsAndCountersAreApart() {
        BuiltSite built = site("""
                -- content/choir/index.html --
                ---
                resources:
                  - {src: "*-SOLO.txt", title: "Solo :counter", params: {icon: star}}
                  - {src: "*.txt", name: "part-:counter", title: "Part :counter", params: {icon: note, paper: A4}}
                ---
                """, "choir/alto.txt", "choir/bass-solo.txt", "choir/soprano.txt", "choir/week.csv")
                .build()
                .assertNoProblems();
        assertThat(built.page("/choir").resources().stream()
                        .map(file -> file.path() + " " + file.name() + " " + file.title() + " " + file.params()))
                .containsExactlyInAnyOrder(
                        "choir/alto.txt part-1 Part 1 {icon=note, paper=A4}",
                        "choir/bass-solo.txt part-2 Solo 1 {icon=star, paper=A4}",
                        "choir/soprano.txt part-3 Part 2 {icon=note, paper=A4}",
                        "choir/week.csv week.csv week.csv {}");
    }

    @Test
    void faultyEntriesAreShownInTheFrontMatter() {
        site("-- content/a/index.html --\n---\ntitle: A\nresources: [{name: x}, {src: a, titel: y}, {src: '[a'}]\n---\n")
                .build()
                .assertWarning("content/a/index.html:3", "has no src")
                .assertWarning("content/a/index.html:3", "did you mean \"title\"?")
                .assertError("content/a/index.html:3", "not a glob pattern");
    }

    @Test
    void ownKeysInResourcesAreReportedUnlessATemplateReadsTheList() {
        TestSite site = site("""
    -- content/a/index.html --
    ---
    resources: [{src: x.txt, alt: Cat}]
    ---
    """, "a/x.txt");
        assertThat(site.build().problems())
                .anyMatch(problem -> problem.message().contains("\"alt\" has no effect"));
        assertThat(site.file("layouts/partials/p.html", "{{ range $.Params.resources }}{{ .alt }}{{ end }}")
                        .build()
                        .problems())
                .noneMatch(problem -> problem.message().contains("\"alt\""));
    }
}
