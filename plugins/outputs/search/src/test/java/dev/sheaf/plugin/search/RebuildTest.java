package dev.sheaf.plugin.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Page;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildTest {
    @TempDir
    Path folder;

    @Test
    void theIndexFollowsTextsAndTitlesAndIsOtherwiseLeftAlone() {
        TestSite site = TestSite.in(folder, """
            -- content/a.md --
            ---
            title: Ridge
            weight: 1
            ---
            Heather
            -- content/b.md --
            ---
            title: Vale
            ---
            Clover
            """)
                .set("plugins.enable", List.of("search"))
                .layout("list.html", Page.class, page -> "<head></head>list")
                .layout(
                        "single.html",
                        Page.class,
                        page -> "<head></head><main>" + page.content().html() + "</main>");
        site.build().assertNoProblems();
        BuiltSite built =
                site.file("content/b.md", "---\ntitle: Vale\n---\nThistle").build();
        assertThat(built.count("pages")).isOne();
        assertThat(index(built)).contains("Heather", "Thistle").doesNotContain("Clover");
        built = site.file("content/b.md", "---\ntitle: Dale\n---\nThistle").build();
        assertThat(built.count("pages")).isLessThan(2);
        assertThat(index(built)).contains("Dale").doesNotContain("Vale");
        assertThat(index(site.build())).isEqualTo(index(built));
        built = site.file("content/b.md", "---\ntitle: Dale\nsearch: false\n---\nThistle")
                .build();
        assertThat(built.count("pages")).isOne();
        assertThat(index(built)).contains("Heather").doesNotContain("Thistle");
    }

    @Test
    void seededEditsOfManyPagesGiveTheIndexOfACleanBuild() {
        Random random = new Random(1);
        Map<String, String> files = new TreeMap<>();
        IntStream.range(0, 300).forEach(number -> files.put("content/p" + number + ".md", page(random)));
        TestSite site = manyPages(files);
        BuiltSite built = site.build();
        for (int edit = 0; edit < 6; edit++) {
            String name = "content/p" + (edit % 2 == 0 ? random.nextInt(300) : 300 + edit) + ".md";
            files.put(name, page(random));
            Set<String> before = new HashSet<>(built.files());
            built = site.file(name, files.get(name)).build().assertNoProblems();
            assertThat(built.files())
                    .filteredOn(file -> file.contains("/page-") && !before.contains(file))
                    .hasSize(1);
        }
        assertThat(index(built)).isEqualTo(index(manyPages(files).build()));
    }

    private static TestSite manyPages(Map<String, String> files) {
        TestSite site = TestSite.of("-- layouts/all.html --\n<main>{{ .Content }}</main>")
                .set("plugins.enable", List.of("search"))
                .set("defaultContentLanguage", "de");
        files.forEach(site::file);
        return site;
    }

    private static String page(Random random) {
        List<String> stock = List.of("Erde", "Schatten", "Erdschatten", "Größe", "E-Mail", "physik110", "東京", "und");
        Supplier<String> words = () -> random.ints(1 + random.nextInt(12), 0, stock.size())
                .mapToObj(stock::get)
                .collect(Collectors.joining(" "));
        return "---\ntitle: " + words.get() + "\ntags: [" + words.get() + "]\n---\n" + words.get()
                + ("\n## " + words.get() + "\n" + words.get()).repeat(random.nextInt(3));
    }

    private static String index(BuiltSite built) {
        return built.files().stream()
                .filter(file -> file.startsWith("sheaf/search/"))
                .sorted()
                .map(built::text)
                .collect(Collectors.joining());
    }
}
