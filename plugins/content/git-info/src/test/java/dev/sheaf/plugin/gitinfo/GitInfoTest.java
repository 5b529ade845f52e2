package dev.sheaf.plugin.gitinfo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.plugin.gitinfo.api.QuietSystem;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitInfoTest {
    private static final String SITE = """
            -- hugo.toml --
            enableGitInfo = true
            -- layouts/list.html --
            .
            -- content/new.md --
            -- layouts/single.html --
            {{ with .GitInfo }}{{ .AbbreviatedHash }}|{{ .Subject }}|{{ .Body }}|{{ .AuthorName }}|{{ .AuthorEmail }}|{{ .Parent.Subject }}|
            {{- range .Ancestors.Reverse }}[{{ .Subject }}]{{ end }}{{ end }}|{{ .Lastmod.Format "2006-01-02 15 Z07" }}|{{ .CodeOwners }}
            """;

    @TempDir
    Path top;

    private String commit(Git git, String file, String message, String date) throws IOException, GitAPIException {
        Files.createDirectories(top.resolve(file).getParent());
        Files.writeString(top.resolve(file), message);
        git.add().addFilepattern(file).call();
        PersonIdent author =
                new PersonIdent("old", "old@example.org", Instant.parse(date + "T10:00:00Z"), ZoneOffset.ofHours(2));
        return git.commit()
                .setMessage(message)
                .setAuthor(author)
                .setCommitter(author)
                .setSign(false)
                .call()
                .name();
    }

    @Test
    void aSiteInASubfolderGetsEachFilesHistoryAndOwners() throws IOException, GitAPIException {
        QuietSystem.install();
        String hash;
        try (Git git = Git.init().setDirectory(top.toFile()).call()) {
            commit(git, "site/content/a.md", "One", "2021-01-01");
            commit(git, "site/content/a.md", "Two", "2021-02-01");
            hash = commit(git, "site/content/a.md", "Three\n\nWhy.\n", "2021-03-01");
            commit(git, "site/content/docs/b.md", "Other", "2021-04-01");
        }
        Files.writeString(top.resolve(".mailmap"), "# names\nWriter <writer@example.org> <OLD@example.org>\n");
        Files.writeString(
                top.resolve("CODEOWNERS"), "* @all\n/site/content/docs/ @docs @more # note\n/site/content/* @top\n");
        TestSite site = TestSite.in(Files.createDirectories(top.resolve("site")), SITE);
        BuiltSite built = site.build().assertNoProblems();
        assertThat(built.text("a/index.html").strip())
                .isEqualTo(hash.substring(0, 7)
                        + "|Three|Why.|Writer|writer@example.org|Two|[One][Two]|2021-03-01 12 &#43;02|[@top]");
        assertThat(built.text("docs/b/index.html")).contains("|Other|", "|2021-04-01", "[@docs @more]");
        assertThat(built.text("new/index.html")).startsWith("|0001-01-01");
        assertThat(site.set("enableGitInfo", false).build().text("a/index.html").strip())
                .isEqualTo("|0001-01-01 00 Z|[]");
    }

    @Test
    void aLaterBuildSeesEditsOfTheMailmapAndTheOwners() throws IOException, GitAPIException {
        QuietSystem.install();
        try (Git git = Git.init().setDirectory(top.toFile()).call()) {
            commit(git, "content/a.md", "One", "2021-01-01");
        }
        TestSite site = TestSite.in(top, SITE);
        assertThat(site.build().text("a/index.html")).contains("|old|", "|[]");
        assertThat(site.build().count("pages")).isZero();
        for (String name : List.of("Writer", "Editor in chief")) {
            site.file(".mailmap", name + " <old@example.org>");
            assertThat(site.build().text("a/index.html")).contains("|" + name + "|");
        }
        assertThat(site.file(".github/CODEOWNERS", "* @a").build().text("a/index.html"))
                .contains("[@a]");
        assertThat(site.file(".github/CODEOWNERS", "* @bb").build().text("a/index.html"))
                .contains("[@bb]");
        assertThat(site.file("CODEOWNERS", "* @c").build().text("a/index.html")).contains("[@c]");
        assertThat(site.delete("CODEOWNERS").build().text("a/index.html")).contains("[@bb]");
    }

    @Test
    void aSiteOutsideARepositoryIsTold() {
        TestSite.of(SITE).build().assertSucceeded().assertWarning("hugo.toml:1:1", "in no git repository");
    }

    @Test
    void aDamagedRepositoryIsAnError() throws IOException {
        Files.createDirectory(top.resolve(".git"));
        TestSite.in(top, SITE).build().assertError("hugo.toml:1:1", "cannot read the git repository");
    }

    @Test
    void aCommitRendersOnlyThePagesThatItChanged() throws IOException, GitAPIException {
        QuietSystem.install();
        TestSite site = TestSite.in(top, """
                -- config.toml --
                enableGitInfo = true
                disableKinds = ["home", "section"]
                -- layouts/single.html --
                {{ with .GitInfo }}{{ .Subject }}{{ end }}
                -- content/c.md --
                Three
                """).inOneProcess();
        try (Git git = Git.init().setDirectory(top.toFile()).call()) {
            commit(git, "content/a.md", "One", "2021-01-01");
            commit(git, "content/b.md", "Two", "2021-02-01");
            site.build().assertRendered(3);
            commit(git, "content/c.md", "Three\n", "2021-03-01");
        }
        assertThat(site.build().assertRendered(1).text("c/index.html")).isEqualToIgnoringWhitespace("Three");
    }

    /** JGit makes no partial clones. */
    private TestSite clone(String name, String option) throws Exception {
        QuietSystem.install();
        try (Git git = Git.init().setDirectory(top.toFile()).call()) {
            commit(git, "content/a.md", "One", "2021-01-01");
            commit(git, "content/a.md", "Two", "2021-02-01");
            commit(git, "content/b.md", "Three", "2021-03-01");
            git.getRepository().getConfig().setBoolean("uploadpack", null, "allowFilter", true);
            git.getRepository().getConfig().save();
        }
        Path clone = top.resolve(name);
        assertThat(new ProcessBuilder("git", "clone", "-q", option, top.toUri().toString(), clone.toString())
                        .start()
                        .waitFor())
                .isZero();
        return TestSite.in(clone, SITE).variable("PATH", System.getenv("PATH"));
    }

    @Test
    void aTreelessCloneGetsItsTreesUnlessTheBuildIsOffline() throws Exception {
        TestSite site = clone("treeless", "--filter=tree:0").set("offline", true);
        assertThat(site.build()
                        .assertSucceeded()
                        .assertWarning("hugo.toml:1", "treeless", "offline")
                        .text("a/index.html"))
                .startsWith("|0001");
        assertThat(site.set("offline", false).build().assertNoProblems().text("a/index.html"))
                .contains("|Two|", "[One]", "|2021-02-01");
        assertThat(site.set("offline", true).build().assertNoProblems().text("a/index.html"))
                .contains("|Two|");
    }

    @Test
    void aBloblessCloneHoldsAllThatIsNeeded() throws Exception {
        TestSite site = clone("blobless", "--filter=blob:none").set("offline", true);
        assertThat(site.build().assertNoProblems().text("a/index.html")).contains("|Two|", "[One]");
    }

    @Test
    void aShallowCloneIsTold() throws Exception {
        assertThat(clone("shallow", "--depth=1")
                        .build()
                        .assertWarning("hugo.toml:1", "shallow")
                        .text("a/index.html"))
                .contains("|Three|");
    }
}
