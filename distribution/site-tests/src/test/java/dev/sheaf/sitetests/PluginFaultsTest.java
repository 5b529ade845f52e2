package dev.sheaf.sitetests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.api.content.Shortcode;
import dev.sheaf.api.content.ShortcodeCall;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.text.Html;
import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.SheafCommand;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginFaultsTest {
    private static final String SITE = """
            -- sheaf.toml --
            module.imports = [{path = "faulty.jar"}]
            -- layouts/page.html --
            {{ .Content }}
            -- layouts/list.html --
            {{ range .Pages }}{{ .Summary }}{{ .Content }}{{ end }}
            -- content/a.md --
            One

            See [this](/b/).
            """;
    private static final String NAMED = "the plugin \"faulty\" failed: ";
    private static final String CAUSE = NAMED + "java.lang.IllegalStateException: no ink";

    @TempDir
    Path folder;

    /** A site that imports one extension, whose {@code fail()} throws. */
    private TestSite importing(String point, String typeArguments, String members) throws IOException {
        Path main = folder.resolve("faulty/src/main");
        OutsideJar.write(
                main.resolve("resources/META-INF/sheaf/plugin.properties"), "plugin.id=faulty\nsheaf.commands=ink");
        OutsideJar.write(main.resolve("resources/META-INF/services/dev.sheaf.api." + point), "Faulty");
        OutsideJar.write(main.resolve("java/Faulty.java"), """
                import dev.sheaf.api.content.*;
                import dev.sheaf.api.model.*;
                import dev.sheaf.api.text.*;
                import java.util.*;
                public class Faulty implements dev.sheaf.api.%s%s {
                    static <T> T fail() { throw new IllegalStateException("no ink"); }
                    %s
                }
                """.formatted(point, typeArguments, members));
        OutsideJar.pack(folder.resolve("faulty"), folder.resolve("site/faulty.jar"));
        return TestSite.in(folder.resolve("site"), SITE);
    }

    private TestSite shortcode(String body) throws IOException {
        return importing("content.Shortcode", "", """
                        public String name() { return "ink"; }
                        static class Table { static final Html ROW = fail(); }
                        static <E extends Exception> Html sneak(Exception e) throws E { throw (E) e; }
                        public Html expand(ShortcodeCall call) { %s }
                        """.formatted(body)).file("content/b.md", "Text\n\n{{< ink >}}");
    }

    @Test
    void aHookIsBlamedOnceHoweverManyPagesShowTheText() throws IOException {
        BuiltSite built = importing("content.RenderHook", "<Element.Link>", """
                        public Class<Element.Link> element() { return Element.Link.class; }
                        public Optional<Html> render(Element.Link link) { return fail(); }
                        """)
                .build()
                .assertError("content/a.md:3", CAUSE, "at Faulty.fail(Faulty.java:6)", "plugins.disable");
        assertThat(built.problems()).hasSize(1);
    }

    @Test
    void aClassThatCannotBeInitialisedShowsItsCause() throws IOException {
        shortcode("return Table.ROW;").build().assertError("content/b.md:3:1", NAMED, "no ink", "made for this Sheaf");
    }

    @Test
    void aNullIsBlamedOnThePluginThatReturnedIt() throws IOException {
        shortcode("return null;").build().assertError("content/b.md:3:1", NAMED, "Faulty returned null");
    }

    @Test
    void aFilterThatReturnsNullIsBlamedThoughLaterCodeWouldFail() throws IOException {
        importing(
                        "output.OutputFilter",
                        "",
                        "public String filter(String text, Site site, PageOutput to) { return null; }")
                .build()
                .assertError("content/a.md", NAMED, "Faulty returned null");
    }

    @Test
    void anUndeclaredExceptionIsBlamedToo() throws IOException {
        shortcode("return Faulty.<RuntimeException>sneak(new java.io.IOException(\"jam\"));")
                .build()
                .assertError("content/b.md:3:1", NAMED + "java.io.IOException: jam");
    }

    @Test
    void aMethodThatThePluginLacksIsBlamedOnIt() throws IOException {
        OutsideJar.write(
                folder.resolve("faulty/src/main/java/Shortcode.java"),
                "package dev.sheaf.api.content; public interface Shortcode { String name(); }");
        importing("content.Shortcode", "", "public String name() { return \"ink\"; }")
                .file("content/b.md", "{{< ink >}}")
                .build()
                .assertError("content/b.md:1:1", NAMED + "java.lang.AbstractMethodError");
    }

    @Test
    void aFunctionIsBlamedAtItsCall() throws IOException {
        importing("function.TemplateLibrary", "", """
                        public void register(dev.sheaf.api.function.Vocabulary words) {
                            words.members(Page.class, "Page").property("Ink", page -> fail());
                        }
                        """)
                .file("layouts/page.html", "\n{{ .Ink }}")
                .build()
                .assertError("layouts/page.html:2", CAUSE, "a.md");
    }

    @Test
    void aFacetIsBlamedAtTheLineOfAJteTemplate() throws IOException {
        importing("model.Facet", "<UUID>", """
                        public Class<UUID> type() { return UUID.class; }
                        public Optional<UUID> of(Faceted owner) { return fail(); }
                        """)
                .delete("layouts/page.html")
                .file("layouts/page.jte", "@param Page page\n${page.get(java.util.UUID.class).toString()}")
                .build()
                .assertError("layouts/page.jte:2", CAUSE, "a.md");
    }

    @Test
    void aFilterIsBlamedAtThePage() throws IOException {
        importing(
                        "output.OutputFilter",
                        "",
                        "public String filter(String text, Site site, PageOutput to) { return fail(); }")
                .build()
                .assertError("content/a.md", CAUSE);
    }

    @Test
    void anEditorIsBlamedAtThePage() throws IOException {
        importing("assemble.PageEditor", "", """
                        public void edit(dev.sheaf.api.assemble.PageDraft page) { if (page.file().isPresent()) { fail(); } }
                        """).build().assertError("content/a.md", CAUSE);
    }

    @Test
    void aStepIsBlamed() throws IOException {
        importing("output.BuildStep", "", """
                        public Moment moment() { return Moment.RENDERED; }
                        public void run(List<Site> sites) { fail(); }
                        """).build().assertError("", CAUSE);
    }

    @Test
    void aCommandIsBlamedForItsFailureButNotForAWrongCall() throws IOException {
        Path site = importing("command.Command", "", """
                        public String name() { return "ink"; }
                        public String description() { return ""; }
                        public String arguments() { return "WORD"; }
                        public void run(dev.sheaf.api.command.CommandCall call) {
                            if (call.arguments().isEmpty()) { throw call.wrongCall("name a colour", "such as red"); }
                            fail();
                        }
                        """).folder();
        Map<String, String> variables =
                Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString());
        assertThat(SheafCommand.run(1, site, variables, "ink", "red")).contains(CAUSE);
        assertThat(SheafCommand.run(2, site, variables, "ink"))
                .contains("name a colour")
                .doesNotContain(NAMED);
    }

    @Test
    void aBugOfNoImportedPluginIsThrownAsItIs() {
        RuntimeException bug = new IllegalStateException("no ink");
        TestSite site = TestSite.of(SITE)
                .file("sheaf.toml", "")
                .file("content/a.md", "{{< ink >}}")
                .with(Shortcode.class, new Shortcode() {
                    @Override
                    public String name() {
                        return "ink";
                    }

                    @Override
                    public Html expand(ShortcodeCall call) {
                        throw bug;
                    }
                });
        assertThatThrownBy(site.delete("layouts")
                        .layout("all.html", Page.class, page -> page.content().html())::build)
                .isSameAs(bug);
    }
}
