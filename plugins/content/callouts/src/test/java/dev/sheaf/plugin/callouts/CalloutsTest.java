package dev.sheaf.plugin.callouts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalloutsTest {
    private static TestSite site(String text) {
        return TestSite.of("")
                .set("plugins.enable", List.of("callouts"))
                .set("disableKinds", List.of("home", "section"))
                .file("layouts/page.html", "<!doctype html><meta charset=utf-8><head></head>{{ .Content }}")
                .file("content/a.md", text);
    }

    private static String html(TestSite site) {
        return site.build().assertNoProblems().text("a/index.html");
    }

    @Test
    void anAlertBecomesACalloutAndOnlyItsPageLinksTheStyles() {
        BuiltSite built = site("> [!WARNING]\n> Mind the *gap*.")
                .file("content/b.md", "> A quotation with `class=\"sheaf-callout`.")
                .set("baseURL", "https://example.org/docs/")
                .build()
                .assertNoProblems();
        assertThat(built.text("a/index.html"))
                .contains(
                        "<link rel=\"stylesheet\" href=\"/docs/sheaf/callouts.css\"></head>",
                        "<section class=\"sheaf-callout sheaf-callout-warning\" data-callout=\"warning\" role=\"note\">",
                        "<p class=\"sheaf-callout-title\">Warning</p>\n<p>Mind the <em>gap</em>.</p>");
        assertThat(built.text("b/index.html")).contains("<blockquote>").doesNotContain("callouts.css");
        assertThat(built.files()).contains("sheaf/callouts.css");
    }

    @Test
    void calloutsHaveOwnTitlesFoldAndNest() {
        assertThat(html(site("> [!faq]- Is *this* folded?\n> > [!my-own|wide]+\n> > Inner")
                        .set("markup.goldmark.renderer.hardWraps", true)))
                .containsSubsequence(
                        "sheaf-callout-question\" data-callout=\"faq\">",
                        "Is <em>this</em> folded?</summary>",
                        "sheaf-callout-note\" data-callout=\"my-own\" open>",
                        ">My own</summary>\n<p>Inner</p>",
                        "</details>",
                        "</details>");
    }

    @Test
    void titlesFollowTheLanguageAndTheSettings() {
        assertThat(html(site("> [!NOTE]\n\n> [!cite]\n\n> [!tip]")
                        .set("defaultContentLanguage", "de")
                        .set("languageCode", "de")
                        .set("callouts.labels.tip", "<Kniff>")))
                .contains(">Hinweis<", ">Zitat<", ">&lt;Kniff&gt;<");
    }

    @Test
    void theBlocksOfMkDocsAreCalloutsToo() {
        assertThat(html(site("!!! tip \"Try `it`\"\n\n    One\n\n    Two\n\n???+ note\n    Three\n\n!!! Wow")))
                .containsSubsequence(
                        "Try <code>it</code></p>\n<p>One</p>\n<p>Two</p>",
                        "</section>",
                        " open>",
                        "<p>Three</p>",
                        "</details>",
                        "<p>!!! Wow</p>");
    }

    @Test
    void aHookOfTheSiteKeepsAlertsOnlyIfItKnowsThem() {
        String hook = "layouts/_markup/render-blockquote.html";
        TestSite site = site("> [!NOTE]\n> One\n\n> Two");
        assertThat(html(site.file(hook, "<q class=\"{{ .AlertType }}\">{{ .Text }}</q>")))
                .contains("<q class=\"note\">")
                .doesNotContain("sheaf-callout");
        assertThat(html(site.file(hook, "<q>{{ .Text }}</q>"))).contains("sheaf-callout-note", "<q><p>Two");
    }

    @Test
    void withoutThePluginAllOfItIsText() {
        assertThat(html(site("> [!NOTE]\n> One\n\n!!! note").set("plugins.enable", List.of())))
                .contains("<blockquote>\n<p>[!NOTE]", "<p>!!! note</p>");
    }
}
