package dev.sheaf.theme.journal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.assemble.PageGenerator;
import dev.sheaf.api.assemble.SiteDraft;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Kind;
import dev.sheaf.api.model.MediaType;
import dev.sheaf.api.model.Page;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JournalTest {
    private static TestSite site() throws IOException {
        ByteArrayOutputStream photo = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(
                new java.awt.image.BufferedImage(60, 40, java.awt.image.BufferedImage.TYPE_INT_RGB), "jpeg", photo);
        return TestSite.of("""
                -- sheaf.toml --
                baseURL = "https://example.org/blog/"
                title = "Notes"
                theme = "journal"
                -- content/about.md --
                ---
                title: About
                ---
                ## Undated
                -- content/posts/new/index.md --
                ---
                title: New <b>
                date: 2024-02-01
                tags: [light]
                cover: hill.jpg
                coverAlt: A hill
                toc: true
                ---
                ## Morning
                -- content/posts/old.md --
                ---
                title: Old
                date: 2024-01-01
                ---
                Salt & light.
                """).file("content/posts/new/hill.jpg", photo.toByteArray());
    }

    @Test
    void postHasItsCoverContentsTagsAndNeighbour() throws IOException {
        assertThat(site().build().assertNoProblems().text("posts/new/index.html"))
                .contains(
                        "<h1 class=\"p-name\">New &lt;b&gt;</h1>",
                        "<picture",
                        "alt=\"A hill\"",
                        "href=\"#morning\"",
                        "February 1, 2024")
                .contains("rel=\"tag\" href=\"/blog/tags/light/\"", "rel=\"prev\" href=\"/blog/posts/old/\"")
                .doesNotContain("rel=\"next\"", "<script>", "<script src");
    }

    @Test
    void plainPageShowsNothingThatItLacks() throws IOException {
        BuiltSite built = site().build().assertNoProblems();
        assertThat(built.text("about/index.html"))
                .contains("aria-current=\"page\">About", "href=\"/blog/posts/\" aria-current=\"false\">Posts")
                .doesNotContain("<time", "<img", "class=\"toc\"", "class=\"neighbours\"");
    }

    @Test
    void pageOfKind404GetsItsLayout() throws IOException {
        Format format = new Format(
                "404",
                MediaType.of("text/html", "html"),
                "404",
                "",
                "",
                "",
                0,
                site().build().page("/about").outputs().get(0).format().traits());
        BuiltSite built = site().with(PageGenerator.class, new PageGenerator() {
                    @Override
                    public void generate(SiteDraft draft) {
                        draft.addStandalone(new Kind("404"), format);
                    }
                })
                .build();
        assertThat(built.text("404.html")).contains("Page not found", "class=\"masthead\"");
    }

    @Test
    void figureIsResponsiveOnlyWithSrcset() throws IOException {
        String text = "---\ntitle: A\n---\n{{< figure src=\"hill.jpg\" caption=\"A *hill*\" >}}";
        TestSite site = site().file("content/posts/new/index.md", text);
        assertThat(site.build().text("posts/new/index.html")).contains("<figure class=\"figure\"><picture");
        assertThat(site.set("plugins.disable", List.of("srcset")).build().text("posts/new/index.html"))
                .contains("<figure><img src=\"/blog/posts/new/hill.jpg\"", "<p>A <em>hill</em></p>");
    }

    @Test
    void homeIsPaginated() throws IOException {
        BuiltSite built = site().set("pagination.pagerSize", 1).build().assertNoProblems();
        assertThat(built.text("index.html")).contains("href=\"/blog/page/2/\"").doesNotContain("/posts/old/");
        assertThat(built.text("page/2/index.html")).contains("Page 2 of 2", "Salt &amp; light.");
    }

    @Test
    void configuredMenuGoesByWeightAndReportsMissingPages() throws IOException {
        BuiltSite built = site().set(
                        "menus.main",
                        List.of(
                                Map.of("name", "Last", "url", "/tags/"),
                                Map.of("pageRef", "/about", "weight", 1),
                                Map.of("pageRef", "/gone")))
                .build();
        built.assertWarning("", "/gone");
        assertThat(built.text("index.html"))
                .containsSubsequence("/blog/about/", ">About<", "/blog/tags/", ">Last<")
                .doesNotContain(">Posts<");
    }

    @Test
    void siteReplacesOnePartial() throws IOException {
        BuiltSite built = site().layout("_partials/colophon.html", Page.class, page -> "Mine")
                .build();
        assertThat(built.assertNoProblems().text("index.html")).contains("Mine", "RSS feed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"srcset", "images", "taxonomies", "pagination", "rss", "sitemap", "aliases"})
    void worksWithout(String plugin) throws IOException {
        List<String> off = plugin.equals("images") ? List.of("images", "scrimage", "srcset") : List.of(plugin);
        BuiltSite built = site().set("plugins.disable", off).build().assertNoProblems();
        String post = built.text("posts/new/index.html");
        assertThat(built.text("index.html")).contains("/blog/posts/new/", "/blog/posts/old/");
        assertThat(post).contains("alt=\"A hill\"");
        assertThat(post.contains("<picture")).isEqualTo(!off.contains("srcset"));
        assertThat(post.contains("rel=\"tag\"")).isEqualTo(!off.contains("taxonomies"));
        assertThat(post.contains("index.xml")).isEqualTo(!off.contains("rss"));
    }
}
