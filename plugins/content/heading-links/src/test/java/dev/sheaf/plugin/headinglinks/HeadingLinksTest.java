package dev.sheaf.plugin.headinglinks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadingLinksTest {
    private static TestSite site(String text) {
        return TestSite.of("")
                .set("plugins.enable", List.of("heading-links"))
                .set("disableKinds", List.of("home", "section"))
                .file("layouts/page.html", "<!doctype html><meta charset=utf-8><head></head>{{ .Content }}")
                .file("content/a.md", text);
    }

    private static String html(TestSite site) {
        return site.build().assertNoProblems().text("a/index.html");
    }

    @Test
    void onlyTheHeadingsOfThePagesOwnTextGetALink() {
        BuiltSite built = site("## Größe\n\nText\n\n### Two {.wide #second}")
                .file("layouts/page.html", "<head></head>{{ .TableOfContents }}<h2 id=\"side\">Side</h2>{{ .Content }}")
                .file("layouts/home.html", "{{ range .RegularPages }}{{ .Summary }}{{ end }}")
                .set("disableKinds", List.of())
                .set("headingLinks.label", "To \"here\"")
                .build()
                .assertNoProblems();
        String page = built.text("a/index.html");
        assertThat(page)
                .contains(
                        "Größe<a class=\"sheaf-heading-link\" href=\"#größe\" aria-label=\"To &#34;here&#34;\"",
                        "Two<a class=\"sheaf-heading-link\" href=\"#second\"",
                        "Side</h2>",
                        "heading-links.css");
        assertThat(page.substring(page.indexOf("<nav"), page.indexOf("</nav>"))).doesNotContain("sheaf");
        assertThat(built.text("index.html")).contains("Größe").doesNotContain("sheaf");
    }

    @Test
    void aThemesHeadingsGetALinkUnlessTheyHaveOne() {
        String hook = "layouts/_markup/render-heading.html";
        TestSite site = site("## Größe");
        assertThat(html(site.file(hook, "<h2\n class=x id=\"{{ .Anchor }}\">{{ .Text }}</h2>")))
                .contains("sheaf-heading-link");
        assertThat(html(site.file(hook, "<h2 id=\"{{ .Anchor }}\"><a href=\"#{{ .Anchor }}\">{{ .Text }}</a></h2>")))
                .doesNotContain("sheaf");
    }
}
