package dev.sheaf.plugin.featuredimage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.model.Cover;
import dev.sheaf.api.model.Page;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import org.junit.jupiter.api.Test;

class CoverTest {
    @Test
    void onlyAPictureThatThePageHasChosenIsACover() {
        String svg = "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='2'/>";
        BuiltSite built = TestSite.of("""
                -- sheaf.toml --
                disableKinds = ["home", "taxonomy", "term"]
                plugins.enable = ["featured-image"]
                featuredImage.default = "logo.svg"
                -- content/chosen/index.md --
                +++
                featured_image = "a.svg"
                +++
                -- content/shown/index.md --
                ![](a.svg)
                -- content/bare.md --
                """)
                .file("content/chosen/a.svg", svg)
                .file("content/shown/a.svg", svg)
                .file("assets/logo.svg", svg)
                .layout("single.html", Page.class, page -> Cover.of(page)
                        .map(Cover::link)
                        .orElse("none"))
                .build();
        assertThat(built.text("chosen/index.html")).isEqualTo("a.svg");
        assertThat(built.text("shown/index.html")).isEqualTo("none");
        assertThat(built.text("bare/index.html")).isEqualTo("none");
    }
}
