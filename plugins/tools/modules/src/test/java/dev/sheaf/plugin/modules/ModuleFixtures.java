package dev.sheaf.plugin.modules;

import dev.sheaf.api.cache.Folders;
import dev.sheaf.testkit.SheafCommand;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.PersonIdent;

/** A site beside a file Maven repository and git repositories, worked through the command line. */
final class ModuleFixtures {
    private final Path top;
    private final Path own;
    private final Map<String, String> variables = new HashMap<>();

    ModuleFixtures(Path top) throws IOException {
        this(top, top);
    }

    /** Maven's and Git's libraries need the real disk for their repositories. What Sheaf itself reads and writes lies in {@code own}. */
    ModuleFixtures(Path top, Path own) throws IOException {
        this.top = top;
        this.own = own;
        variable("XDG_CACHE_HOME", path("home/.cache").toString());
        variable("HOME", path("home").toString());
        write("site/layouts/index.html", "{{ partial \"p.html\" . }}");
        write(
                "home/.m2/settings.xml",
                "<settings><localRepository>" + top.resolve("local")
                        + "</localRepository><mirrors><mirror><id>all</id><mirrorOf>*</mirrorOf><url>" + url("maven")
                        + "</url></mirror></mirrors></settings>");
    }

    void variable(String name, String value) {
        variables.put(name, value);
    }

    Path path(String name) {
        return (name.matches("(site|fork|member|home/\\.cache)(/.*)?") ? own : top).resolve(name);
    }

    String url(String name) {
        return "file://" + top.resolve(name).toUri().getPath().replaceFirst("/$", "");
    }

    void write(String name, String text) throws IOException {
        Files.writeString(FileTrees.withFolder(path(name)), text);
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    void config(String text) throws IOException {
        write("site/sheaf.toml", "disableKinds = ['taxonomy', 'term']\n" + text);
    }

    static String imports(String... paths) {
        return Stream.of(paths)
                .map(path -> "[[module.imports]]\npath = '" + path + "'\n")
                .collect(Collectors.joining());
    }

    /** Commits one file under a tag, and returns the commit. */
    String commit(String repository, String tag, String file, String text) throws Exception {
        write(repository + "/" + file, text);
        try (Git git = Git.init().setDirectory(path(repository).toFile()).call()) {
            git.add().addFilepattern(".").call();
            PersonIdent who = new PersonIdent("test", "test@example.org");
            String id = git.commit()
                    .setMessage(tag)
                    .setAuthor(who)
                    .setCommitter(who)
                    .setSign(false)
                    .call()
                    .name();
            git.tag()
                    .setName(tag)
                    .setTagger(who)
                    .setSigned(false)
                    .setForceUpdate(true)
                    .call();
            return id;
        }
    }

    void deploy(String artifact, String version, String dependencies, String file, String text) throws IOException {
        String base = "maven/org/example/" + artifact + "/" + version + "/" + artifact + "-" + version;
        write(
                base + ".pom",
                "<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>" + artifact
                        + "</artifactId><version>" + version + "</version><dependencies>" + dependencies
                        + "</dependencies></project>");
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(path(base + ".jar")))) {
            jar.putNextEntry(new ZipEntry(file));
            jar.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Checks the exit code, and returns what was printed. */
    String sheaf(int code, String... arguments) {
        return SheafCommand.run(code, path("site"), variables, arguments);
    }

    String home(String... arguments) throws IOException {
        sheaf(0, arguments);
        return read("site/public/index.html");
    }

    void delete(String... names) throws IOException {
        for (String name : names) {
            Folders.delete(path(name));
        }
    }
}
