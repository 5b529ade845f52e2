package dev.sheaf.plugin.preprocess;

import dev.sheaf.api.cache.AtomicFiles;
import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.cache.Folders;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.source.FileNames;
import dev.sheaf.api.text.Glob;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.text.UrlPaths;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a command for each matching file, in a scratch folder that holds copies of the files that it names. */
final class CommandStep {
    private static final Pattern SHELL = Pattern.compile("(?i)(.*/)?((ba|da|z|k|fi)?sh|cmd|pwsh|powershell)(\\.exe)?");
    private final Programs programs;
    private final Dialect dialect;
    private final StepConfig recipe;
    private final Problems problems;
    private final Progress progress;

    @Inject
    CommandStep(Programs programs, Dialect dialect, StepConfig recipe, Problems problems, Progress progress) {
        this.programs = programs;
        this.dialect = dialect;
        this.recipe = recipe;
        this.problems = problems;
        this.progress = progress;
    }

    void run(Params entry, StepFiles files) {
        recipe.checkKeys(entry, "path", "pattern", "command", "needs");
        Location at = entry.locate("command");
        Function<Object, String> command =
                dialect.command(SourceText.at(at, CommandLine.mark(StepConfig.required(entry, "command"))));
        Glob pattern = Glob.of(StepConfig.required(entry, "pattern"));
        String path = entry.string("path", ".");
        String folder = files.name(path)
                .orElseThrow(() ->
                        new SiteException(entry.locate("path"), "the path \"" + path + "\" is outside the site", null));
        try {
            List<Glob> needs = entry.strings("needs").stream().map(Glob::of).toList();
            List<String> needed = needs.isEmpty()
                    ? List.of()
                    : files.below("").stream()
                            .filter(name -> needs.stream().anyMatch(glob -> glob.matches(name)))
                            .toList();
            for (String name : files.below(folder)) {
                if (pattern.matches(UrlPaths.name(name))) {
                    try {
                        process(name, runs(command, name), needed, files);
                    } catch (SiteException e) {
                        problems.report(e.problem().orAt(at).via("while preprocessing " + name));
                    }
                }
            }
        } catch (IOException e) {
            throw SiteException.io(entry.locate("path"), "preprocess " + path, e);
        }
    }

    private static List<CommandLine.Run> runs(Function<Object, String> command, String name) {
        if (CommandLine.hasMarks(name)) {
            throw new SiteException("the file's name holds a Unicode noncharacter", "rename it");
        }
        List<CommandLine.Run> runs = CommandLine.parse(command.apply(name.startsWith("-") ? "./" + name : name));
        if (!scripts(runs).isEmpty()
                && !scripts(runs)
                        .equals(scripts(
                                CommandLine.parse(command.apply("x/x" + name.replaceAll("[^./]+(?=.*\\.)", "y$0")))))) {
            throw new SiteException(
                    "the file's name would become part of a shell's script",
                    "pass it as an argument: sh -c 'tool \"$1\"' sh {{ . }}");
        }
        return runs;
    }

    private static List<String> scripts(List<CommandLine.Run> runs) {
        return runs.stream()
                .flatMap(run -> run.words().stream()
                        .dropWhile(word -> !SHELL.matcher(word).matches())
                        .dropWhile(word -> !word.matches("(?i)-[a-z]*c|/c|-command"))
                        .skip(1)
                        .limit(1))
                .toList();
    }

    private void process(String name, List<CommandLine.Run> runs, List<String> needed, StepFiles files)
            throws IOException {
        Set<String> named = new TreeSet<>(needed);
        named.add(name);
        List<String> key = new ArrayList<>(List.of("v1"));
        for (CommandLine.Run run : runs) {
            Stream.concat(run.words().stream(), Stream.of(run.from(), run.to()))
                    .flatMap(word -> Stream.of(word, word.replaceFirst("^(-[\\w-]*=|-\\w)", "")))
                    .forEach(word -> files.name(word).ifPresent(named::add));
            // A program that is no longer allowed or installed has another key, and so is reported.
            Path program = programs.find(run.words().get(0)).orElse(null);
            key.addAll(run.words());
            key.addAll(List.of(
                    run.from(),
                    run.to(),
                    run.pipesOn() + " "
                            + (program == null ? "" : Files.size(program) + " " + Files.getLastModifiedTime(program))));
        }
        Map<String, byte[]> inputs = new TreeMap<>();
        for (String each : named) {
            files.read(each).ifPresent(bytes -> inputs.put(each, bytes));
        }
        inputs.forEach((each, bytes) -> key.addAll(List.of(each, Digests.of(bytes))));
        files.add(DiskCache.key(key.toArray(String[]::new)), () -> {
            Path scratch = files.scratch();
            try {
                stage(scratch, named, inputs, files.site());
                execute(runs, scratch, name, files);
                return changed(scratch, inputs);
            } finally {
                Folders.delete(scratch);
            }
        });
    }

    private static void stage(Path scratch, Set<String> named, Map<String, byte[]> inputs, Path site)
            throws IOException {
        for (String name : named) {
            Path folder = site.resolve(name);
            while (!Files.isDirectory(folder)) {
                folder = Objects.requireNonNull(folder.getParent());
            }
            Files.createDirectories(scratch.resolve(site.relativize(folder)));
        }
        for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
            AtomicFiles.write(scratch.resolve(input.getKey()), input.getValue());
        }
        if (Files.isDirectory(site.resolve("node_modules")) && !Files.exists(scratch.resolve("node_modules"))) {
            Files.createSymbolicLink(scratch.resolve("node_modules"), site.resolve("node_modules"));
        }
    }

    private void execute(List<CommandLine.Run> runs, Path scratch, String name, StepFiles files) throws IOException {
        Function<String, Path> inScratch = file -> scratch.resolve(
                files.name(file).orElseThrow(() -> new SiteException("\"" + file + "\" is outside the site", null)));
        byte[] piped = new byte[0];
        for (CommandLine.Run run : runs) {
            String program = run.words().get(0);
            Programs.Result result = programs.run(new Programs.Call(
                    program,
                    run.words().subList(1, run.words().size()),
                    run.from().isEmpty() ? piped : Files.readAllBytes(inScratch.apply(run.from())),
                    Map.of(),
                    scratch,
                    program.equals("dot")
                            ? "install Graphviz: apt install graphviz or brew install graphviz"
                            : "install it, and put it on the PATH"));
            progress.count("commands run", 1);
            if (result.exitCode() != 0) {
                throw new SiteException(
                        Location.of(name),
                        program + " failed with exit code " + result.exitCode() + ": " + result.errors(),
                        "if it reads files that the command does not name, list them under needs");
            }
            if (!result.errors().isEmpty()) {
                progress.say(name + ": " + result.errors());
            }
            piped = run.pipesOn() && run.to().isEmpty() ? result.output() : new byte[0];
            if (!run.to().isEmpty() && !run.to().equals("/dev/null")) {
                AtomicFiles.write(inScratch.apply(run.to()), result.output());
            } else if (run.to().isEmpty() && !run.pipesOn() && result.output().length > 0) {
                progress.say(new String(result.output(), StandardCharsets.UTF_8).stripTrailing());
            }
        }
    }

    private static Map<String, byte[]> changed(Path scratch, Map<String, byte[]> inputs) throws IOException {
        Map<String, byte[]> outputs = new TreeMap<>();
        try (Stream<Path> all =
                Files.find(scratch, Integer.MAX_VALUE, (file, attributes) -> attributes.isRegularFile())) {
            for (Path file : all.toList()) {
                String name = FileNames.relative(scratch, file);
                byte[] bytes = Files.readAllBytes(file);
                if (!Arrays.equals(bytes, inputs.get(name))) {
                    outputs.put(name, bytes);
                }
            }
        }
        return outputs;
    }
}
