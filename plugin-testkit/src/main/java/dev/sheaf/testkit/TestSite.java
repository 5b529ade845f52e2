package dev.sheaf.testkit;

import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.data.Params;
import dev.sheaf.core.Build;
import dev.sheaf.core.Workspace;
import dev.sheaf.core.config.BuildRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pf4j.ExtensionPoint;

/**
 * A site written as one text, in which each file begins with a line {@code -- path --}. It is built with the plugins on
 * the test's class path. Without a config file its base URL is {@code https://example.org/}.
 */
@API(status = API.Status.STABLE, since = "0.1")
public final class TestSite {
    private static final Pattern HEADER = Pattern.compile("(?m)^-- (.+?) --(?:\\n|\\z)");
    private static final Pattern CONFIG = Pattern.compile("(?m)^-- (?:(?:sheaf|hugo|config)\\.\\w+|config/.+) --$");

    private final Path folder;
    private final JavaTemplates templates = new JavaTemplates();
    private final List<ExtensionPoint> extensions = new ArrayList<>(List.of(templates));
    private final Map<String, String> variables = new HashMap<>();
    private Params flags = Params.EMPTY;
    private int threads = 2;
    private @Nullable Workspace workspace;

    private TestSite(Path folder, String files) {
        this.folder = folder;
        variables.put("XDG_CACHE_HOME", folder.resolve(".cache").toString());
        if (!CONFIG.matcher(files).find()) {
            file("config.toml", "baseURL = \"https://example.org/\"\n");
        }
        List<MatchResult> headers = HEADER.matcher(files).results().toList();
        for (int i = 0; i < headers.size(); i++) {
            file(
                    headers.get(i).group(1),
                    files.substring(
                            headers.get(i).end(),
                            i + 1 < headers.size() ? headers.get(i + 1).start() : files.length()));
        }
    }

    /** A site in memory. */
    public static TestSite of(String files) {
        return SimulatedDisk.LINUX.site(files);
    }

    /** A site in a real folder, for plugins that run programs or load jars. */
    public static TestSite in(Path folder, String files) {
        return new TestSite(folder, files);
    }

    public Path folder() {
        return folder;
    }

    /** Adds or replaces a file. */
    public TestSite file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds or replaces a file. */
    public TestSite file(String path, byte[] bytes) {
        try {
            Path file = folder.resolve(path);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, bytes);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Deletes a file, or a folder with all in it. */
    public TestSite delete(String path) {
        try {
            Folders.delete(folder.resolve(path));
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Overrides a dotted config key, as {@code --set} does. */
    public TestSite set(String key, Object value) {
        flags = flags.with(key, value);
        return this;
    }

    /** Sets an environment variable. The build sees none of the real ones. */
    public TestSite variable(String name, String value) {
        variables.put(name, value);
        return this;
    }

    public TestSite threads(int count) {
        threads = count;
        return this;
    }

    /** Lets the following builds share one workspace, as those of the server do. Otherwise each is like a new process. */
    public TestSite inOneProcess() {
        workspace = new Workspace(Thread.currentThread().getContextClassLoader());
        return this;
    }

    /** Adds a template written in Java at a path below {@code layouts}. What it returns is printed without escaping. */
    public <T> TestSite layout(String path, Class<T> dataType, Function<T, ?> template) {
        return file(
                "layouts/" + path + JavaTemplates.SUFFIX, templates.add(data -> template.apply(dataType.cast(data))));
    }

    /** Adds an extension, which comes before those of the plugins. */
    public <T extends ExtensionPoint> TestSite with(Class<T> point, T extension) {
        extensions.add(point.cast(extension));
        return this;
    }

    /** Builds the site as it is now. The output and the caches of earlier builds are still there. */
    public BuiltSite build() {
        ClassLoader plugins = Thread.currentThread().getContextClassLoader();
        Build build = new Build(
                workspace == null ? new Workspace(plugins) : workspace,
                new BuildRequest(
                        folder,
                        flags,
                        List.of(),
                        Map.copyOf(variables),
                        threads,
                        plugins,
                        List.copyOf(extensions),
                        line -> {}));
        build.run();
        return new BuiltSite(
                build,
                build.configure().map(setup -> setup.config().outputFolder()).orElse(folder.resolve("public")));
    }
}
