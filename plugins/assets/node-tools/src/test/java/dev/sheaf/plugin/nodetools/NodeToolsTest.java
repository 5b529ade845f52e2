package dev.sheaf.plugin.nodetools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testkit.BuiltSite;
import dev.sheaf.testkit.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its tools are shell scripts")
class NodeToolsTest {
    @TempDir
    Path folder;

    private TestSite site(String tool, String script, String call) throws IOException {
        TestSite site = TestSite.in(folder, """
            -- assets/c/m.css --
            @import "tailwindcss";
            @import "./a.css";
            @import "a.css";
            @import "a.css" print;
            /*
            @import "gone.css";
            */
            -- themes/t/assets/c/a.css --
            a{}
            -- themes/t/postcss.config.js --
            """)
                .set("theme", "t")
                .variable("PATH", "/usr/bin:/bin")
                .file("node_modules/.bin/" + tool, "#!/bin/sh\n" + script)
                .file("layouts/index.html", "{{ (resources.Get `c/m.css` | " + call + ").Content | safeHTML }}");
        Files.setPosixFilePermissions(
                folder.resolve("node_modules/.bin/" + tool), PosixFilePermissions.fromString("rwx------"));
        return site;
    }

    @Test
    void givesPostCssItsConfigVariablesAndImports() throws IOException {
        Path config = folder.resolve("themes/t/postcss.config.js");
        assertThat(site(
                                "postcss",
                                "echo $* $HUGO_ENVIRONMENT $HUGO_FILE_POSTCSS_CONFIG_JS; cat",
                                "postCSS (dict `inlineImports` true `no-map` true `use` `x y`)")
                        .build()
                        .text("index.html"))
                .startsWith("--config " + config + " --no-map --use=x --use=y production " + config)
                .contains("\"tailwindcss\";\na{}\n@import \"a.css\" print;");
    }

    @Test
    void blamesTheImportedFile() throws IOException {
        site("postcss", "echo '> 2 | bad' >&2; exit 1", "postCSS (dict `inlineImports` true)")
                .build()
                .assertError("themes/t/assets/c/a.css:1", "bad");
    }

    @Test
    void tailwindInlinesByDefault() throws IOException {
        TestSite site = site("tailwindcss", "echo $*; cat", "css.TailwindCSS (dict `minify` true)");
        assertThat(site.build().text("index.html")).contains("--minify", "a{}");
        site.delete("themes/t/assets/c/a.css").build().assertError("assets/c/m.css:2", "./a.css");
    }

    @Test
    void babelNeedsLeaveAndPublishesItsMap() throws IOException {
        TestSite site = site(
                "babel",
                "echo $*; echo '//# sourceMappingURL=data:application/json;base64,e30='",
                "babel (dict `sourceMap` `external` `noComments` true)");
        site.build().assertError("layouts/index.html", "security.exec.allow");
        BuiltSite built = site.set("security.exec.allow", List.of("^babel$")).build();
        assertThat(built.text("index.html")).contains("--no-comments", "sourceMappingURL=m.css.map");
        assertThat(built.text("c/m.css.map")).isEqualTo("{}");
    }

    @Test
    void theImportContextBeatsTheAssets() throws IOException {
        assertThat(site(
                                "tailwindcss",
                                "cat",
                                "css.TailwindCSS (dict `importContext` (slice (resources.FromString `c/a.css` `b{}`)))")
                        .build()
                        .text("index.html"))
                .containsOnlyOnce("b{}")
                .doesNotContain("a{}");
    }
}
