package dev.sheaf.core.plugin;

import dev.sheaf.api.cache.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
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
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.pf4j.DefaultPluginDescriptor;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.processor.ExtensionStorage;

/** One plugin's jar or class folder, read without loading any of its classes. */
public final class PluginJar {
    static final String DESCRIPTOR = "META-INF/sheaf/plugin.properties";
    private static final String SERVICES = "META-INF/services/";
    private static final String FILES = "META-INF/sheaf/files";

    private final Path location;
    private final Supplier<Path> root;
    private boolean hasFiles;
    private final boolean isBundled;
    private final Properties properties = new Properties();
    private final Map<String, Set<String>> extensions = new TreeMap<>();
    private final PluginDescriptor descriptor;

    PluginJar(Path location, Supplier<Path> root, boolean isBundled, String sheafVersion) throws IOException {
        this.location = location;
        this.root = root;
        this.isBundled = isBundled;
        if (isBundled && !Files.isDirectory(location)) {
            readJar();
        } else {
            readFolder(root.get());
        }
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
    }

    /** The class loader has the jar's index already, so this is many times cheaper than opening it as a file system. */
    private void readJar() throws IOException {
        try (JarFile jar = new JarFile(location.toString(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                hasFiles |= name.startsWith(FILES);
                if (!entry.isDirectory() && (name.equals(DESCRIPTOR) || name.startsWith(SERVICES))) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        take(name, new String(in.readNBytes((int) entry.getSize()), StandardCharsets.UTF_8));
                    }
                }
            }
        }
    }

    private void readFolder(Path top) throws IOException {
        hasFiles = Files.isDirectory(top.resolve(FILES));
        take(DESCRIPTOR, Files.readString(top.resolve(DESCRIPTOR)));
        for (Path file : filesIn(top.resolve(SERVICES), "")) {
            take(SERVICES + file.getFileName(), Files.readString(file));
        }
        Set<String> indexed = new LinkedHashSet<>();
        for (Path index : filesIn(top.resolve("META-INF"), "extensions.idx")) {
            ExtensionStorage.read(Files.newBufferedReader(index), indexed);
        }
        extensions.values().forEach(indexed::removeAll);
        if (!indexed.isEmpty()) {
            throw new IOException("only PF4J's index lists " + indexed + "; list each extension in " + SERVICES);
        }
    }

    private void take(String name, String text) throws IOException {
        if (name.equals(DESCRIPTOR)) {
            properties.load(new StringReader(text));
        } else {
            ExtensionStorage.read(
                    new StringReader(text),
                    extensions.computeIfAbsent(name.substring(SERVICES.length()), key -> new LinkedHashSet<>()));
        }
    }

    private String text(String key) {
        return properties.getProperty(key, "").strip();
    }

    /** A descriptor entry that holds names with commas between them. */
    public List<String> list(String key) {
        String text = text(key);
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(","))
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
        return root.get().resolve(FILES);
    }

    public boolean hasFiles() {
        return hasFiles;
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
        for (Path inner : filesIn(root.get().resolve("lib"), ".jar")) {
            byte[] bytes = Files.readAllBytes(inner);
            Path copy = copies.resolve(Integer.toHexString(Arrays.hashCode(bytes)) + "-" + inner.getFileName());
            if (!Files.exists(copy) || !Arrays.equals(bytes, Files.readAllBytes(copy))) {
                AtomicFiles.write(copy, bytes);
            }
            entries.add(copy);
        }
        entries.addAll(
                filesIn(location.resolveSibling(location.toString().replaceFirst("(\\.jar)?$", ".lib")), ".jar"));
        return entries;
    }

    private static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().filter(f -> f.toString().endsWith(ending)).toList();
        }
    }
}
