package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an author hides stays out of everything that a theme and its plugins make. */
class RuledOutTest {
    private static byte[] jpeg() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(120, 80, BufferedImage.TYPE_INT_RGB), "jpg", out);
        return out.toByteArray();
    }

    private static TestSite post(String frontMatter, String text) throws IOException {
        return TestSite.of("-- sheaf.toml --\nbaseURL = 'https://example.org/'\ntheme = 'journal'\n")
                .file("content/posts/coast/index.md", "---\ntitle: The coast\n" + frontMatter + "\n---\n" + text)
                .file("content/posts/coast/bay.jpg", jpeg())
                .file("content/posts/coast/cliffs.jpg", jpeg());
    }

    private static void assertPictureIsCliffs(BuiltSite built) {
        assertThat(built.text("index.html")).contains("class=\"thumb\"", "/cliffs_hu_");
        assertThat(built.text("feed.json")).contains("\"image\":\"https://example.org/posts/coast/cliffs_hu_");
        assertThat(built.text("posts/coast/index.html"))
                .contains("\"og:image\" content=\"https://example.org/posts/coast/cliffs_hu_");
    }

    @Test
    void aFormatThatTheSiteDoesNotAllowIsRefused() {
        TestSite site = TestSite.of("""
                -- sheaf.toml --
                theme = 'journal'
                -- content/a.html --
                <p>A</p>
                -- content/b.md --
                ---
                markup: html
                ---
                B
                -- content/c.md --
                C
                """);
        site.build().assertSucceeded();
        BuiltSite built =
                site.set("security.allowContent", List.of("! ^text/html$")).build();
        built.assertError("content/a.html", "does not allow text/html").assertError("content/b.md", "text/html");
        assertThat(built.problems()).hasSize(2);
    }

    @Test
    void thePhotoOfTheTextIsTheCardTheCoverAndThePreview() throws IOException {
        BuiltSite built = post("", "We set out at dawn.\n\n![Chalk](cliffs.jpg \"The headland\")")
                .build()
                .assertNoProblems();
        assertPictureIsCliffs(built);
        assertThat(built.text("posts/coast/index.html"))
                .containsPattern("class=\"cover\"><picture[^>]*><source [^>]*cliffs_hu_");
    }

    @Test
    void aTextThatOpensWithItsPhotoGetsNoCopyOfItAbove() throws IOException {
        BuiltSite built =
                post("", "![Chalk](cliffs.jpg \"The headland\")").build().assertNoProblems();
        assertPictureIsCliffs(built);
        assertThat(built.text("posts/coast/index.html")).doesNotContain("class=\"cover\"");
    }

    @Test
    void theCoverCanBeLeftOffThePageAlone() throws IOException {
        BuiltSite built = post("showCover: false", "At dawn.\n\n![Chalk](cliffs.jpg)")
                .build()
                .assertNoProblems();
        assertPictureIsCliffs(built);
        assertThat(built.text("posts/coast/index.html")).doesNotContain("class=\"cover\"");
    }

    @Test
    void aHiddenPhotoIsNowhere() throws IOException {
        BuiltSite built = post("resources: [{src: bay.jpg, params: {hidden: true}}]", "")
                .build()
                .assertNoProblems();
        assertPictureIsCliffs(built);
        assertThat(built.files()).noneMatch(file -> file.contains("bay"));
    }

    @Test
    void aPageThatDeclinesHasNoPicture() throws IOException {
        BuiltSite built = post("featured_image: false", "").build().assertNoProblems();
        assertThat(built.text("index.html") + built.text("feed.json") + built.text("posts/coast/index.html"))
                .doesNotContain(".jpg");
    }

    private static TestSite pages(String theme) {
        return TestSite.of("""
                -- sheaf.toml --
                baseURL = "https://example.org/"
                plugins.enable = ["search", "json-feed", "pdf"]
                outputs.home = ["html", "rss", "jsonfeed", "book"]
                -- content/docs/open.md --
                {"title": "Open", "tags": ["t"]}
                -- content/docs/secret.md --
                {"title": "Secret", "tags": ["t"], "hidden": true}
                -- content/secrets/_index.md --
                {"title": "Secrets", "hidden": true}
                -- content/secrets/inner.md --
                {"title": "Inner secret", "tags": ["t"]}
                """).set("theme", theme);
    }

    @ParameterizedTest
    @ValueSource(strings = {"journal", "handbook", "portfolio"})
    void aHiddenPageHasItsUrlAndIsOfferedNowhere(String theme) throws IOException {
        BuiltSite built = pages(theme).build().assertNoProblems();
        assertThat(built.files()).contains("docs/secret/index.html");
        assertThat(built.text("secrets/index.html")).contains("/secrets/inner/");
        assertThat(built.files().stream()
                        .filter(file -> file.matches(".*\\.(html|xml|json)") && !file.contains("secret")))
                .contains("index.xml", "feed.json", "sitemap.xml", "tags/t/index.html")
                .anyMatch(file -> file.startsWith("sheaf/search/en/page-"))
                .allSatisfy(file -> assertThat(built.text(file)).as(file).doesNotContainIgnoringCase("secret"));
        try (PDDocument book = Loader.loadPDF(built.bytes("book.pdf"))) {
            assertThat(new PDFTextStripper().getText(book)).contains("Open").doesNotContainIgnoringCase("secret");
        }
    }

    @Test
    void aHiddenPageMayAskToBeInSearchTheSitemapAndTheBook() throws IOException {
        BuiltSite built = pages("handbook")
                .file(
                        "content/docs/secret.md",
                        "---\n{title: Secret, hidden: true, search: true, excludeFromBook: false, sitemap: {disable: false}}\n---\n")
                .build();
        assertThat(built.text("sitemap.xml")).contains("/docs/secret/");
        assertThat(built.files())
                .anyMatch(file ->
                        file.contains("search/en/page-") && built.text(file).contains("Secret"));
        try (PDDocument book = Loader.loadPDF(built.bytes("book.pdf"))) {
            assertThat(new PDFTextStripper().getText(book)).contains("Secret");
        }
    }

    @Test
    void underAHugoThemeTheFeedAndTheSitemapFollowHugo() {
        BuiltSite built =
                TestSite.of("-- content/secret.md --\n{\"hidden\": true}\n").build();
        assertThat(List.of(built.text("index.xml"), built.text("sitemap.xml")))
                .allMatch(text -> text.contains("/secret/"));
    }
}
