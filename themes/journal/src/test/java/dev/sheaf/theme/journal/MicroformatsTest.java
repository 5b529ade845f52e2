package dev.sheaf.theme.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the theme's pages with mf2py, from Debian's {@code python3-mf2py}. */
class MicroformatsTest {
    private static final String SCRIPT = """
    import json, mf2py, bs4
    def first(path):
        return mf2py.parse(doc=open(path, encoding='utf-8').read(), url='https://example.org/')['items'][0]
    post, feed = first('public/posts/a/index.html'), first('public/index.html')
    p = post['properties']
    print(post['type'], p['name'], p['url'], p['category'], p['published'][0][:10], p['content'][0]['value'].strip())
    print(p['author'][0]['type'], p['author'][0]['properties']['name'], p['author'][0]['properties']['url'])
    print(feed['type'], [(c['type'], c['properties']['name'], c['properties']['url']) for c in feed['children']])
    page = bs4.BeautifulSoup(open('public/posts/a/index.html', encoding='utf-8'), 'html5lib')
    print(json.loads(page.find('script').string)['@graph'][0]['headline'])
    """;

    @Test
    void postIsAnEntryWithACardAndListIsAFeed(@TempDir Path folder) throws Exception {
        assumeTrue(System.getenv("CI") != null || Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/mf2py")));
        ByteArrayOutputStream photo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(80, 80, BufferedImage.TYPE_INT_RGB), "png", photo);
        BuiltSite built = TestSite.in(folder, """
    -- sheaf.toml --
    baseURL = "https://example.org/"
    title = "Notes"
    theme = "journal"
    params.author = { name = "Editors", url = "/about/" }
    -- content/posts/a/index.md --
    ---
    title: A </script>
    date: 2024-02-01
    tags: [light]
    ---
    Salt.
    """)
                .file("content/posts/a/cover.png", photo.toByteArray())
                .build()
                .assertNoProblems();
        Process parser = new ProcessBuilder("/usr/bin/python3", "-c", SCRIPT)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(parser.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("""
    ['h-entry'] ['A </script>'] ['https://example.org/posts/a/'] ['light'] 2024-02-01 Salt.
    ['h-card'] ['Editors'] ['https://example.org/about/']
    ['h-feed'] [(['h-entry'], ['A </script>'], ['https://example.org/posts/a/'])]
    A </script>
    """);
        Matcher share = Pattern.compile("og:image\" content=\"https://example.org/([^\"]+\\.jpg)\"")
                .matcher(built.text("posts/a/index.html"));
        assertThat(share.find()).isTrue();
        BufferedImage card = ImageIO.read(new ByteArrayInputStream(built.bytes(share.group(1))));
        assertThat(List.of(card.getWidth(), card.getHeight())).containsExactly(80, 42);
    }
}
