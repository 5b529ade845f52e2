package dev.sheaf.plugin.modules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.testkit.OnEveryDisk;
import dev.sheaf.testkit.SimulatedDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

@OnEveryDisk
class ModulesTest {
    @Parameter
    SimulatedDisk disk;

    private static final String PARTIAL = "layouts/partials/p.html";
    private ModuleFixtures shop;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        shop = new ModuleFixtures(folder, disk.create());
    }

    @Test
    void pinsAnArtifactWithItsDependenciesAndRefusesAChange() throws Exception {
        String needs =
                "<dependency><groupId>org.example</groupId><artifactId>%s</artifactId><version>1</version><scope>%s</scope></dependency>";
        String dependencies = needs.formatted("lib", "runtime") + needs.formatted("absent", "provided");
        shop.deploy("lib", "1", "", "a.txt", "a");
        shop.deploy("look", "1.0", dependencies, PARTIAL, "one");
        shop.config(ModuleFixtures.imports("org.example:look:1.0"));
        assertThat(shop.home()).isEqualTo("one");
        assertThat(shop.read("site/sheaf.lock"))
                .contains(
                        "format 1",
                        Digests.of(Files.readAllBytes(shop.path("local/org/example/look/1.0/look-1.0.jar"))));
        assertThat(FileTrees.names(shop.path("home/.cache/sheaf/modules-v1")))
                .anyMatch(name -> name.endsWith("/look.lib/org.example-lib-1.jar"))
                .hasSize(2);

        shop.deploy("look", "1.0", dependencies, PARTIAL, "two");
        shop.delete("local");
        assertThat(shop.home()).isEqualTo("one");
        shop.delete("home/.cache");
        assertThat(shop.sheaf(1, "--offline")).contains("offline");
        assertThat(shop.sheaf(1)).contains("sheaf.lock", "has changed");
        shop.sheaf(0, "mod", "get", "org.example:look");
        assertThat(shop.home()).isEqualTo("two");
    }

    @Test
    void buildsFromTheVendorFolderAloneAndRefusesAnEditThere() throws Exception {
        shop.commit("look", "v1.0.0", PARTIAL, "one");
        shop.commit("look", "v1.1.0", PARTIAL, "two");
        shop.config("");
        shop.sheaf(0, "mod", "get", shop.url("look") + "@v1.0.0");
        shop.sheaf(0, "mod", "vendor");
        shop.delete("look", "home/.cache");
        assertThat(shop.home("--offline")).isEqualTo("one");
        assertThat(shop.sheaf(0, "mod", "verify")).contains("verified: 1");
        shop.write(
                "site/_vendor/sheaf/"
                        + FileTrees.names(shop.path("site/_vendor/sheaf")).get(1),
                "edited");
        assertThat(shop.sheaf(1, "mod", "verify")).contains("has changed in _vendor");
        assertThat(shop.sheaf(1)).contains("has changed in _vendor");
    }

    @Test
    void refusesAMovedTagAndTidiesTheLock() throws Exception {
        String first = shop.commit("look", "v1", PARTIAL, "one");
        shop.config(ModuleFixtures.imports(shop.url("look")) + "version = 'v1'");
        assertThat(shop.sheaf(1, "--offline")).contains("offline");
        assertThat(shop.home()).isEqualTo("one");
        shop.commit("look", "v1", PARTIAL, "two");
        shop.delete("home/.cache");
        assertThat(shop.sheaf(1)).contains("has changed in its repository");
        shop.config(ModuleFixtures.imports(shop.url("look") + "#" + first));
        assertThat(shop.home()).isEqualTo("one");
        shop.sheaf(0, "mod", "tidy");
        assertThat(shop.read("site/sheaf.lock")).contains(first).doesNotContain(" v1 ");
        shop.write("site/sheaf.lock", "format 2\n");
        assertThat(shop.sheaf(1)).contains("sheaf.lock:1", "newer Sheaf");
    }

    @Test
    void showsConflictsAndCyclesAndLetsTheSiteSettleAVersion() throws Exception {
        shop.deploy("look", "1", "", PARTIAL, "one");
        shop.deploy("look", "2", "", PARTIAL, "two");
        shop.write("site/themes/a/config.toml", ModuleFixtures.imports("org.example:look:1"));
        shop.write("site/themes/b/config.toml", ModuleFixtures.imports("org.example:look:2"));
        shop.config(ModuleFixtures.imports("a", "b"));
        assertThat(shop.sheaf(1)).contains("site -> a wants 1, but site -> b wants 2");
        shop.config(ModuleFixtures.imports("a", "b", "org.example:look:2"));
        assertThat(shop.home()).isEqualTo("two");
        assertThat(shop.sheaf(0, "mod", "graph")).contains("site a\na org.example:look:2\nsite b\n");
        shop.write("site/themes/a/config.toml", ModuleFixtures.imports("b"));
        shop.write("site/themes/b/config.toml", ModuleFixtures.imports("a"));
        assertThat(shop.sheaf(1)).contains("cycle: site -> a -> b -> a");
    }

    @Test
    void followsGoModIntoSubfoldersAndReplacements() throws Exception {
        String first = shop.commit("kit", "look/v2.0.0", "look/" + PARTIAL, "one");
        shop.commit("kit", "look/v2.1.0", "look/" + PARTIAL, "two");
        String module = "example.org/me/kit/look/v2";
        shop.config("[module]\norigins = ['example.org/me/kit -> " + shop.url("kit") + "']\n"
                + ModuleFixtures.imports(module));
        shop.write("site/go.mod", "module site\nrequire (\n\t" + module + " v2.1.0 // indirect\n)\n");
        shop.write("site/go.sum", module + " v2.1.0 h1:AAAA\n");
        assertThat(shop.sheaf(1)).contains("go.sum:1");
        String listing = Digests.of("two") + "  " + module + "@v2.1.0/" + PARTIAL + "\n";
        shop.write(
                "site/go.sum",
                module + " v2.1.0 h1:"
                        + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Digests.of(listing))));
        assertThat(shop.home()).isEqualTo("two");
        shop.write("site/go.mod", "require " + module + " v2.0.0-20240101000000-" + first.substring(0, 12));
        assertThat(shop.home()).isEqualTo("one");
        shop.write("fork/" + PARTIAL, "fork");
        shop.write("site/go.mod", "\uFEFFreplace " + module + " => ../fork");
        assertThat(shop.home()).isEqualTo("fork");
        shop.write("member/" + PARTIAL, "member");
        shop.write("member/go.mod", "module " + module);
        shop.write("site/hugo.work", "use ../member");
        assertThat(shop.home("--set", "module.workspace=hugo.work")).isEqualTo("member");
        shop.write("site/_vendor/" + module + "/" + PARTIAL, "vendored");
        assertThat(shop.home()).isEqualTo("vendored");
    }
}
