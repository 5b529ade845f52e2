package dev.sheaf.plugin.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlbumFilesTest {
    private static byte[] jpeg() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(120, 80, BufferedImage.TYPE_INT_RGB), "jpg", out);
        return out.toByteArray();
    }

    private static TestSite site(String albumFile) throws IOException {
        TestSite site = TestSite.of("""
                -- config.toml --
                defaultContentLanguage = "de"
                languages = {de = {weight = 1}, en = {weight = 2}}
                plugins.enable = ["gallery"]
                -- layouts/all.html --
                {{ .Title }}|{{ with gallery.Cover . }}{{ .RelPermalink }}{{ end }}|{{ .Content }}
                """).file("content/rome/" + albumFile, """
                title: Rom
                photos:
                - {file: a.jpg, hidden: true, caption: Geheim}
                - {file: c.jpg, caption: Das Forum}
                """);
        for (String name : List.of("a", "b", "c")) {
            site.file("content/rome/photos/" + name + ".jpg", jpeg());
        }
        return site;
    }

    private static List<String> originals(BuiltSite built) {
        return built.files().stream()
                .filter(file -> file.matches("(?i).*\\.(jpg|yml|txt)") && !file.contains("_hu_"))
                .toList();
    }

    @Test
    void anIndexFileOfAnotherLanguageIsATranslation() throws IOException {
        BuiltSite built = site("album.yml")
                .file("content/rome/index.en.md", "---\ntitle: Rome\n---\nHello {{< gallery >}}")
                .file("content/rome/route.txt", "")
                .build()
                .assertNoProblems();
        assertThat(built.text("rome/index.html"))
                .startsWith("Rom|/rome/photos/c_hu_")
                .contains("Das Forum");
        assertThat(built.text("en/rome/index.html"))
                .startsWith("Rome|/rome/photos/c_hu_")
                .contains("Hello", "b_hu_");
        assertThat(originals(built)).containsExactly("rome/route.txt");
        assertThat(built.files()).noneMatch(file -> file.contains("/a_hu_"));
    }

    @Test
    void aSpreadsheetsWordForTrueHidesAPhoto() throws IOException {
        BuiltSite built = site("album.yml")
                .file("content/rome/album.yml", "photos: [{file: a.jpg, hidden: WAHR}, {file: b.jpg, hidden: FALSCH}]")
                .build()
                .assertNoProblems();
        assertThat(built.files()).noneMatch(file -> file.contains("/a_hu_")).anyMatch(file -> file.contains("/b_hu_"));
    }

    @Test
    void aTranslatedAlbumFileHoldsOnlyWhatDiffers() throws IOException {
        BuiltSite built = site("album.yml")
                .file(
                        "content/rome/album.en.yml",
                        "title: Rome\nphotos: [{file: c.jpg, caption: The Forum}, {file: a.jpg, caption: Secret}]")
                .build()
                .assertNoProblems();
        assertThat(built.text("rome/index.html")).startsWith("Rom|").contains("Das Forum");
        assertThat(built.text("en/rome/index.html"))
                .startsWith("Rome|")
                .contains("The Forum")
                .doesNotContain("Secret", "/a_hu_");
        assertThat(originals(built)).isEmpty();
    }

    @Test
    void anOrdinaryBundlePublishesNeitherHiddenPhotosNorTheAlbumFile() throws IOException {
        assertThat(originals(site("album.yml")
                        .file("content/rome/index.md", "")
                        .build()
                        .assertNoProblems()))
                .containsExactlyInAnyOrder("rome/photos/b.jpg", "rome/photos/c.jpg");
    }

    @Test
    void aSectionInAnotherLanguageIsReported() throws IOException {
        BuiltSite built = site("album.yml")
                .file("content/rome/_index.en.md", "")
                .build()
                .assertWarning("content/rome/album.yml", "no page in the language de", "index.en.md");
        assertThat(originals(built)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"album.YML", "Album.yml"})
    void namesMayHaveAnyLetterCase(String name) throws IOException {
        for (String settings : List.of("HugoPhotoSwipe.YML", "content/hugophotoswipe.YML")) {
            BuiltSite built =
                    site(name).file(settings, "dim_max_large: 60").build().assertNoProblems();
            assertThat(built.text("rome/index.html")).startsWith("Rom|").contains("data-pswp-width=\"60\"");
            assertThat(originals(built)).noneMatch(file -> file.startsWith("rome/"));
        }
    }

    @Test
    void theCoverIsThePagesPicture() throws IOException {
        TestSite site = site("album.yml");
        String index = "content/rome/index.md";
        assertThat(site.file(index, "{{< gallery sort=\"name\" >}}").build().text("rome/index.html"))
                .startsWith("Rom|/rome/photos/b_hu_");
        assertThat(site.file(index, "---\ncover: photos/b.jpg\n---\n").build().text("rome/index.html"))
                .startsWith("Rom|/rome/photos/b_hu_");
        assertThat(site.file(index, "---\nfeatured_image: false\n---\n").build().text("rome/index.html"))
                .startsWith("Rom||");
    }
}
