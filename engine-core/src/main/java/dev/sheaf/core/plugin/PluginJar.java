package dev.sheaf.core.plugin;

import dev.sheaf.api.cache.AtomicFiles;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pf4j.DefaultPluginDescriptor;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.processor.ExtensionStorage;

/** One plugin's jar or class folder, read without loading any of its classes. */
public final class PluginJar {
    static final String DESCRIPTOR = "META-INF/sheaf/plugin.properties";

    private final Path location;
    private final Path root;
    private final boolean isBundled;
    private final Properties properties = new Properties();
    private final Map<String, Set<String>> extensions = new TreeMap<>();
    private final PluginDescriptor descriptor;

    PluginJar(Path location, Path root, boolean isBundled, String sheafVersion) throws IOException {
        this.location = location;
        this.root = root;
        this.isBundled = isBundled;
        properties.load(new StringReader(Files.readString(root.resolve(DESCRIPTOR))));
        if (text("plugin.id").isEmpty()) {
            throw new IOException(DESCRIPTOR + " has no plugin.id");
        }
        DefaultPluginDescriptor described = new DefaultPluginDescriptor(
                text("plugin.id"),
                text("plugin.description"),
                "",
                properties.getProperty("plugin.version", sheafVersion).strip(),
                properties.getProperty("plugin.requires", "*").strip(),
                "",
                "");
        list("plugin.dependencies").forEach(dependency -> described.addDependency(new PluginDependency(dependency)));
        descriptor = described;
        Path services = root.resolve("META-INF/services");
        if (Files.isDirectory(services)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(services)) {
                for (Path file : files) {
                    Set<String> classes = new LinkedHashSet<>();
                    ExtensionStorage.read(new StringReader(Files.readString(file)), classes);
                    extensions.put(file.getFileName().toString(), classes);
                }
            }
        }
    }

    private String text(String key) {
        return properties.getProperty(key, "").strip();
    }

    /** A descriptor entry that holds names with commas between them. */
    public List<String> list(String key) {
        return Arrays.stream(text(key).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public String id() {
        return descriptor.getPluginId();
    }

    public PluginDescriptor descriptor() {
        return descriptor;
    }

    public boolean isDefault() {
        return text("sheaf.default").equals("true");
    }

    public boolean isTheme() {
        return text("sheaf.theme").equals("true");
    }

    /** The classes listed for each extension point, by the point's class name. */
    public Map<String, Set<String>> extensions() {
        return Collections.unmodifiableMap(extensions);
    }

    /** The folder of its layouts, assets and default settings, which may not exist. */
    public Path files() {
        return root.resolve("META-INF/sheaf/files");
    }

    Path location() {
        return location;
    }

    boolean isBundled() {
        return isBundled;
    }

    /** Itself, copies of the jars in its {@code lib/}, and the jars in {@code NAME.lib/} beside it. */
    List<Path> classPath(Path copies) throws IOException {
        List<Path> entries = new ArrayList<>(List.of(location));
        for (Path inner : jarsIn(root.resolve("lib"))) {
            byte[] bytes = Files.readAllBytes(inner);
            Path copy = copies.resolve(Integer.toHexString(Arrays.hashCode(bytes)) + "-" + inner.getFileName());
            if (!Files.exists(copy) || !Arrays.equals(bytes, Files.readAllBytes(copy))) {
                AtomicFiles.write(copy, bytes);
            }
            entries.add(copy);
        }
        entries.addAll(jarsIn(location.resolveSibling(location.toString().replaceFirst("(\\.jar)?$", ".lib"))));
        return entries;
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().filter(f -> f.toString().endsWith(".jar")).toList();
        }
    }
}
