package dev.sheaf.plugin.jte;

import dev.sheaf.api.cache.AtomicFiles;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a theme's templates into classes, or into Java for the theme's own build to compile. */
public final class Precompiler {
    private Precompiler() {}

    /**
     * Takes the theme's id or {@code plugin.properties}, its {@code layouts} folder and an output folder.
     * Given the theme's class path too, it writes
     * classes; otherwise Java. Mistakes in templates are printed, and end the process with code 1.
     */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3 && arguments.length != 4) {
            throw new IllegalArgumentException("usage: Precompiler ID LAYOUTS OUTPUT [CLASSPATH]");
        }
        Path layouts = FileSystems.getDefault().getPath(arguments[1]);
        Path output = FileSystems.getDefault().getPath(arguments[2]);
        Properties descriptor = new Properties();
        if (arguments[0].endsWith("plugin.properties")) {
            descriptor.load(
                    new StringReader(Files.readString(layouts.getFileSystem().getPath(arguments[0]))));
        }
        String id = descriptor.getProperty("plugin.id", arguments[0]).strip();
        try {
            if (arguments.length == 3) {
                generate(id, layouts, output);
                return;
            }
            List<Problem> faults = compile(id, layouts, output, arguments[3]);
            faults.forEach(System.err::println);
            System.exit(faults.isEmpty() ? 0 : 1);
        } catch (SiteException e) {
            System.err.println(e.problem());
            System.exit(1);
        }
    }

    /** Writes classes for Java 17, against Sheaf and the given class path, and returns the templates' mistakes. */
    static List<Problem> compile(String id, Path layouts, Path output, String classPath) throws IOException {
        List<Problem> faults = new ArrayList<>();
        String path = classPath + System.getProperty("path.separator") + System.getProperty("java.class.path");
        Map<String, byte[]> classes = new Javac(
                        path, new ImplicitImports(Precompiler.class.getClassLoader()), "--release", "17")
                .compile(TemplateSource.packageOfTheme(id), sources(layouts), (source, fault) -> faults.add(fault));
        for (Map.Entry<String, byte[]> made : classes.entrySet()) {
            AtomicFiles.write(output.resolve(made.getKey().replace('.', '/') + ".class"), made.getValue());
        }
        return faults;
    }

    private static List<TemplateSource> sources(Path layouts) throws IOException {
        try (Stream<Path> found = Files.isDirectory(layouts) ? Files.walk(layouts) : Stream.empty()) {
            return found.filter(file ->
                            UrlPaths.extension(file.toString()).equals("jte") && !FileNames.isLitter(layouts, file))
                    .sorted()
                    .map(file -> {
                        String path = FileNames.relative(layouts, file);
                        String suffix = UrlPaths.extension(UrlPaths.withoutExtension(path));
                        Escaping escaping = Escaping.knows(suffix) ? Escaping.of(suffix) : Escaping.HTML;
                        return new TemplateSource(path, SourceText.read(file.toString(), file), escaping);
                    })
                    .toList();
        }
    }

    /** Leaves unchanged files alone, and deletes those of templates that have changed or gone. */
    static void generate(String id, Path layouts, Path output) throws IOException {
        String packageName = TemplateSource.packageOfTheme(id);
        Map<String, String> files = new TreeMap<>();
        files.put("package-info.java", "@org.jspecify.annotations.NullMarked\npackage " + packageName + ";\n");
        try (Translator translator =
                new Translator(packageName, new ImplicitImports(Precompiler.class.getClassLoader()))) {
            for (TemplateSource source : sources(layouts)) {
                Translator.Java java = translator.translate(source);
                files.put(java.className() + ".java", withPlaces(java));
            }
        }
        Path folder = Files.createDirectories(output.resolve(packageName.replace('.', '/')));
        try (Stream<Path> old = Files.list(folder)) {
            for (Path file : old.toList()) {
                if (!Files.readString(file).equals(files.get(file.getFileName().toString()))) {
                    Files.delete(file);
                }
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (!Files.exists(folder.resolve(file.getKey()))) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        }
    }

    /** Ends each line with its place in the template, which a compiler's message then leads to. */
    private static String withPlaces(Translator.Java java) {
        if (java.source().text().text().contains("\"\"\"")) {
            return java.code();
        }
        List<String> lines = java.code().lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> lines.get(i) + " // " + java.source().path() + ":" + java.templateLine(i + 1L) + "\n")
                .collect(Collectors.joining());
    }
}
