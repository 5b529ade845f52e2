package dev.sheaf.plugin.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.Installed;
import dev.sheaf.testkit.TestSite;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreprocessTest {
    @TempDir
    Path folder;

    private TestSite site(String files) {
        return TestSite.in(folder, files)
                .variable("PATH", System.getenv("PATH"))
                .set("plugins.enable", List.of("preprocess"))
                .file("layouts/_default/single.html", "{{ .Content }}");
    }

    private TestSite diagrams(String command) {
        Installed.assume("dot");
        return site("-- .hugo-preproc.yaml --\nexec:\n  - path: content\n    pattern: '*.dot'\n    command: " + command
                        + "\n-- content/a/index.md --\nA\n")
                .file("content/a/it's a; $(b).dot", "digraph { one -> two }")
                .set("security.exec.allow", List.of("^dot$", "^cat$", "^sh$"));
    }

    @Test
    void mountsADiagramWithoutTouchingTheSiteAndCachesIt() {
        TestSite site = diagrams("dot -Tsvg {{ . }} -o {{ replace . \".dot\" \".svg\" -1 }}")
                .file("content/a/it's a; $(b).svg", "old");
        BuiltSite built = site.build().assertSucceeded();
        String svg = built.files().stream()
                .filter(name -> name.endsWith(".svg"))
                .findFirst()
                .orElseThrow();
        assertThat(built.text(svg)).contains("<svg", ">two<");
        assertThat(folder.resolve("content/a/it's a; $(b).svg")).hasContent("old");
        assertThat(built.count("commands run")).isEqualTo(1);
        assertThat(site.build().assertSucceeded().count("commands run")).isZero();
        assertThat(site.file("content/a/it's a; $(b).dot", "digraph { three }")
                        .build()
                        .text(svg))
                .contains(">three<");
        site.set("security.exec.allow", "none").build().assertError(".hugo-preproc.yaml:4", "security.exec.allow");
    }

    @Test
    void pipesAndRedirects() {
        assertThat(diagrams("cat \"{{ . }}\" | dot -Tsvg > static/{{ . | dir | base }}.svg")
                        .build()
                        .assertSucceeded()
                        .text("a.svg"))
                .contains(">one<");
    }

    @Test
    void namesFaults() {
        diagrams("dot {{ urlize . }}").build().assertError(".hugo-preproc.yaml:4", "urlize");
        diagrams("dot $HOME").build().assertError(".hugo-preproc.yaml:4", "needs a shell");
        diagrams("sh -c 'cat {{ base . }}'").build().assertError(".hugo-preproc.yaml:4", "shell's script");
        diagrams("dot {{ . }}")
                .file("content/bad.dot", "digraph {")
                .build()
                .assertError("content/bad.dot", "syntax error");
    }

    @Test
    void saysHowToTurnItOn() {
        TestSite.of("-- .hugo-preproc.yaml --\nexec: []\n")
                .build()
                .assertWarning(".hugo-preproc.yaml", "enable = [\"preprocess\"]");
    }

    @Test
    void makesFilesFromTheLog() throws Exception {
        TestSite site = site("""
        -- .hugo-preproc.yaml --
        git:
          - processors:
              - mode: head
                file: static/head.txt
                template: '{{ .Commit.Author.Name | upper }} {{ .Commit.Author.When.Format "2006" }} {{ len .Commit.Hash.String }} {{ .Stats }} {{ fields .Commit }}'
              - mode: each
                file: content/log/{{ .Commit.Message | lower }}.md
                template: '*{{ date "2006-01-02" .Commit.Committer.When }}*'
              - mode: all
                file: static/all.txt
                template: '{{ range .Commits }}{{ .Commit.Message }},{{ end }}{{ trunc 2 .Head.Commit.Message }}'
        """);
        PersonIdent author =
                new PersonIdent("Tester", "tester@example.org", Instant.parse("2020-02-03T10:00:00Z"), ZoneOffset.UTC);
        try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
            for (String message : List.of("First", "Second")) {
                site.file("notes.txt", message + "\n");
                git.add().addFilepattern("notes.txt").call();
                git.commit()
                        .setSign(false)
                        .setAuthor(author)
                        .setCommitter(author)
                        .setMessage(message)
                        .call();
                assertThat(site.build().assertSucceeded().text("all.txt")).startsWith(message);
            }
        }
        BuiltSite built = site.build().assertSucceeded();
        assertThat(built.count("files made from git")).isZero();
        assertThat(built.text("head.txt")).startsWith("TESTER 2020 40 [notes.txt | +1 -1] [Hash ");
        assertThat(built.text("all.txt")).isEqualTo("Second,First,Se");
        assertThat(built.text("log/first/index.html")).contains("<em>2020-02-03</em>");
        assertThat(folder.resolve("content/log")).doesNotExist();
    }
}
