package dev.sheaf.plugin.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.assemble.PageEditor;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.model.Site;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.OnEveryDisk;
import dev.sheaf.testkit.SimulatedDisk;
import dev.sheaf.testkit.TestSite;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages a, b and c print nothing of each other. The home page reads one thing, and the tests see which changes render it. */
@OnEveryDisk
class WhatIsRenderedTest {
    private final Set<String> rendered = ConcurrentHashMap.newKeySet();
    private final TestSite site;

    WhatIsRenderedTest(SimulatedDisk disk) {
        site = disk.site("""
            -- content/a/index.md --
            ---
            title: A
            mood: calm
            weight: 1
            ---
            Text
            -- content/b.md --
            ---
            title: B
            weight: 2
            ---
            -- assets/s.css --
            a{}
            """).inOneProcess().set("renderToMemory", true);
    }

    private BuiltSite built;

    private void homeReads(Function<Site, Object> read) {
        site.layout("page.html", Page.class, page -> rendered.add(page.path()) + "")
                .layout("home.html", Page.class, page -> rendered.add("/") + " " + read.apply(page.site()));
        assertThat(rebuild()).containsExactlyInAnyOrder("/", "/a", "/b");
    }

    private Set<String> rebuild() {
        rendered.clear();
        built = site.build();
        return rendered;
    }

    private Set<String> afterA(String frontMatter, String text) {
        site.file("content/a/index.md", "---\n" + frontMatter.replace("; ", "\n") + "\n---\n" + text + "\n");
        return rebuild();
    }

    private static Page a(Site site) {
        return site.page("/a").orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title  | title: Z; mood: calm; weight: 1            | true
            title  | title: A; mood: wild; weight: 1            | false
            mood   | title: A; mood: wild; weight: 1            | true
            mood   | title: Z; mood: calm; weight: 1            | false
            mood   | title: A; weight: 1                        | true
            absent | title: A; mood: calm; weight: 1; absent: 1 | true
            absent | title: A; mood: calm; weight: 1; other: 1  | false
            all    | title: A; mood: calm; weight: 1; other: 1  | true
            order  | title: Z; mood: calm; weight: 1            | false
            order  | title: A; mood: calm; weight: 3            | true
            count  | title: A; mood: calm; weight: 3            | false
            link   | title: Z; mood: calm; weight: 1            | false
            link   | title: A; mood: calm; weight: 1; slug: x   | true
            """)
    void frontMatterCountsFieldByField(String read, String frontMatter, boolean isRendered) {
        homeReads(site -> switch (read) {
            case "title" -> a(site).title();
            case "all" -> a(site).params().toString();
            case "order" -> site.regularPages().get(0).path();
            case "count" -> site.regularPages().size();
            case "link" -> a(site).relPermalink();
            default -> String.valueOf(a(site).params().get(read));
        });
        assertThat(afterA(frontMatter, "Text").contains("/")).isEqualTo(isRendered);
        assertThat(rendered).doesNotContain("/b");
    }

    @Test
    void aListThatIsFetchedAndNotUsedIsNotRead() {
        homeReads(site -> site.regularPages() == null);
        site.file("content/c.md", "New");
        assertThat(rebuild()).containsExactly("/c");
    }

    @Test
    void aLookUpThatFoundNothingCounts() {
        homeReads(site -> site.page("/c").isPresent());
        site.file("content/d.md", "New");
        assertThat(rebuild()).containsExactly("/d");
        site.file("content/c.md", "New");
        assertThat(rebuild()).containsExactlyInAnyOrder("/", "/c");
    }

    @Test
    void aNewTemplateRendersThePagesThatNowFindIt() {
        homeReads(site -> "");
        site.layout("_partials/unused.html", Page.class, page -> "").layout("section.html", Page.class, page -> "");
        assertThat(rebuild()).isEmpty();
        site.layout("b/page.html", Page.class, page -> rendered.add("own"));
        assertThat(rebuild()).containsExactly("own");
    }

    @Test
    void aFileOfABundleCountsByNameForWhoListsItAndByBytesForWhoReadsIt() {
        site.file("content/a/x.txt", "one");
        homeReads(site -> a(site).resources().require("x.txt").relPermalink());
        site.file("content/a/x.txt", "three");
        assertThat(rebuild()).isEmpty();
        site.file("content/a/y.txt", "new");
        assertThat(rebuild()).containsExactly("/");
        site.layout(
                "home.html",
                Page.class,
                page -> rendered.add("/")
                        + a(page.site()).resources().require("x.txt").text());
        rebuild();
        site.file("content/a/x.txt", "eleven");
        assertThat(rebuild()).containsExactly("/");
    }

    @Test
    void anErrorOnOnePageCostsTheOthersNothing() {
        homeReads(
                site -> a(site).params().integer("weight", 0) + a(site).params().integer("mood2", 0));
        afterA("title: A; weight: 1; mood2: calm", "Text");
        built.assertError("content/a/index.md", "whole number");
        rebuild();
        built.assertError("content/a/index.md", "whole number");
        assertThat(afterA("title: A; weight: 1; mood2: 2", "Text")).containsExactly("/");
        built.assertNoProblems();
    }

    @Test
    void anExtensionThatMayNotRecordItsReadsMakesFrontMatterRenderEverything() {
        site.with(PageEditor.class, page -> {});
        homeReads(site -> "");
        assertThat(afterA("title: A; mood: calm; weight: 1", "Another text")).isEmpty();
        assertThat(afterA("title: A; mood: wild; weight: 1", "Another text")).hasSize(3);
        site.file("assets/s.css", "b{color:red}");
        assertThat(rebuild()).hasSize(3);
    }
}
