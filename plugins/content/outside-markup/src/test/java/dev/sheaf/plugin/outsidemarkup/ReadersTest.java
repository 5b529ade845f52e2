package dev.sheaf.plugin.outsidemarkup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Installed;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadersTest {
    @TempDir
    Path folder;

    private TestSite site(String program, String files) {
        String path = System.getenv("PATH");
        Installed.assume(program);
        return TestSite.in(folder.resolve("site"), files)
                .variable("PATH", path)
                .file("layouts/_default/single.html", "{{ .Title }}|{{ .Content }}|{{ .TableOfContents }}")
                .file("layouts/shortcodes/hi.html", "<b>hi</b>");
    }

    @Test
    void readsAsciiDocWithIncludesWarningsAndAWholeSummary() {
        BuiltSite built = site("asciidoctor", """
        -- content/a/index.adoc --
        ---
        title: A
        ---
        :toc:

        == One

        Café {{< hi >}} {who}

        <!--more-->

        include::../../part.txt[]

        ==== Deep
        -- part.txt --
        Included.
        """)
                .set("security.exec.allow", "^asciidoctor$")
                .set("markup.asciidocExt.workingFolderCurrent", true)
                .set("markup.asciidocExt.attributes.who", "Ann")
                .build();
        built.assertSucceeded().assertWarning("content/a/index.adoc:14", "out of sequence");
        assertThat(built.text("a/index.html"))
                .contains("Café <b>hi</b> Ann", "Included.", "<li><a href=\"#_one\">One</a>")
                .doesNotContain("id=\"toc\"", "SHEAF");
        String summary = built.page("/a").content().summary().text();
        assertThat(summary).doesNotContain("Included");
        assertThat(summary.split("</div>", -1)).hasSameSizeAs(summary.split("<div", -1));
    }

    @Test
    void readsRstChosenByMarkup() {
        BuiltSite built =
                site("rst2html", """
        -- content/a.md --
        ---
        markup: rst
        ---
        Bad *start

        One
        ===

        .. include:: part.txt
        -- part.txt --
        Included.
        """).set("security.exec.allow", "^rst2html").build();
        built.assertSucceeded().assertWarning("content/a.md:4", "emphasis");
        assertThat(built.text("a/index.html"))
                .contains("Included.", "<li><a href=\"#one\">One</a>")
                .doesNotContain("<body>");
    }

    @Test
    void readsOrgWithoutAnySettingAndCachesIt() {
        TestSite site = site("pandoc", """
        -- content/a.org --
        #+TITLE: Notes
        #+DATE: <2020-06-26 Fri>
        #+TAGS[]: x y

        First /part/ {{< hi >}}
        # more
        * One
        #+INCLUDE: "part.txt"
        -- part.txt --
        Hidden
        """);
        BuiltSite built = site.build().assertSucceeded().assertWarning("content/a.org", "include");
        assertThat(built.text("a/index.html"))
                .contains("Notes|", "<h2 id=\"headline-1\">One</h2>", "href=\"#headline-1\"")
                .doesNotContain("Hidden");
        assertThat(built.page("/a").content().summary().text()).isEqualTo("<p>First <em>part</em> <b>hi</b></p>");
        assertThat(built.page("/a").params().strings("tags")).containsExactly("x", "y");
        assertThat(built.count("texts converted")).isEqualTo(1);
        assertThat(site.build().assertWarning("content/a.org", "include").count("texts converted"))
                .isZero();
    }

    @Test
    void runsPandocOnlyIfAllowedAndInstalled() {
        TestSite site = site("pandoc", "-- content/a.pdc --\nH~2~O\n");
        site.build().assertError("content/a.pdc", "security.exec.allow");
        assertThat(site.set("security.exec.allow", "^pandoc$").build().text("a/index.html"))
                .contains("H<sub>2</sub>O");
        site.variable("PATH", "").build().assertError("content/a.pdc", "apt install pandoc");
    }

    @Test
    void asciidoctorFollowsNoLinkOutOfTheSite() throws IOException {
        TestSite site = site("asciidoctor", "-- content/a.adoc --\n:name: link\n\ninclude::{name}.txt[]\n")
                .file("content/b.adoc", "[opts=inline]\nimage::link.svg[]\n")
                .file("../secret.txt", "<svg>MARKER</svg>")
                .set("security.exec.allow", "^asciidoctor$");
        Files.createSymbolicLink(site.folder().resolve("link.txt"), folder.resolve("secret.txt"));
        Files.createSymbolicLink(site.folder().resolve("link.svg"), folder.resolve("secret.txt"));
        site.build()
                .assertError("content/a.adoc", "link.txt", "outside the site")
                .assertError("content/b.adoc", "link.svg", "outside the site");
    }

    @Test
    void docutilsReadsNothingOutsideHoweverItIsAsked() {
        String include = ".. include:: part.txt\n\n.. include:: <isonum.txt>\n\n";
        site("rst2html", "-- part.txt --\nMine.\n")
                .file("content/a.rst", include + ".. raw:: html\n   :*file*: ../secret.txt\n")
                .file("../secret.txt", "MARKER")
                .set("security.exec.allow", "^rst2html")
                .build()
                .assertError("content/a.rst", "secret.txt", "outside the site");
    }

    @Test
    void refusesIncludesFromOutsideTheSite() {
        TestSite.of(
                        "-- content/a.adoc --\ninclude::../x.txt[]\n-- content/b.rst --\n\n.. include:: ../x.txt\n-- layouts/_default/single.html --\n{{ .Content }}")
                .build()
                .assertError("content/a.adoc:1", "outside the site")
                .assertError("content/b.rst:2", "outside the site");
    }
}
