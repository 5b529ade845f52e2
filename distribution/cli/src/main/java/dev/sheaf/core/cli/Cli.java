package dev.sheaf.core.cli;

import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.config.SiteFolders;
import dev.sheaf.api.data.Params;
import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.ProblemText;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.core.Build;
import dev.sheaf.core.config.BuildRequest;
import dev.sheaf.core.plugin.PluginCatalog;
import dev.sheaf.core.run.Terminal;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Runs one command. The exit code is 0 on success, 1 for a fault in the site and 2 for a wrong call. */
public final class Cli {
    private static final List<String> COMMANDS = List.of("build", "plugins", "stop", "version", "help");

    private final Path workingFolder;
    private final Map<String, String> variables;
    private final PrintStream out;
    private final PrintStream err;
    private final boolean isInteractive;
    private final @Nullable Workspaces kept;

    /** {@code isInteractive} says whether {@code out} is a terminal. */
    public Cli(
            Path workingFolder,
            Map<String, String> variables,
            PrintStream out,
            PrintStream err,
            boolean isInteractive) {
        this(workingFolder, variables, out, err, isInteractive, null);
    }

    /** {@code kept} holds the workspaces of a resident process. */
    Cli(
            Path workingFolder,
            Map<String, String> variables,
            PrintStream out,
            PrintStream err,
            boolean isInteractive,
            @Nullable Workspaces kept) {
        this.kept = kept;
        this.workingFolder = workingFolder;
        this.variables = new HashMap<>(variables);
        // It is the launcher's, and would otherwise count as a setting of the site.
        this.variables.remove("SHEAF_RESIDENT");
        this.out = out;
        this.err = err;
        this.isInteractive = isInteractive;
    }

    public int run(String... arguments) {
        // The launcher has acted on these two, wherever they stand.
        List<String> words = Stream.of(arguments)
                .filter(word -> !word.equals("--resident") && !word.equals("--no-resident"))
                .toList();
        if (kept == null
                && List.of(arguments).lastIndexOf("--resident")
                        > List.of(arguments).lastIndexOf("--no-resident")) {
            err.println("note: no resident process took this command, so it runs by itself");
        }
        try {
            return words.isEmpty() || words.get(0).startsWith("-") || COMMANDS.contains(words.get(0))
                    ? runOwn(words)
                    : runPlugins(words);
        } catch (WrongCall e) {
            err.println(e.getMessage());
            return 2;
        } catch (SiteException e) {
            err.println(e.problem());
            return 1;
        } catch (InvalidPathException e) {
            err.println(SiteException.notAPath(e).problem());
            return 1;
        }
    }

    private int runOwn(List<String> words) {
        CommandLine line = new CommandLine(Flags.spec());
        ParseResult parsed = Flags.parse(line, words);
        String command = parsed.hasMatchedOption("--help") ? "help" : parsed.matchedPositionalValue(0, "build");
        BuildRequest request = request(
                parsed.matchedOptionValue("--source", ""),
                command.equals("help") ? Flags.settings(parsed).with("command", command) : Flags.settings(parsed),
                List.of(parsed.matchedOptionValue("--set", new String[0])),
                words);
        if (command.equals("build") && isNoSite(request)) {
            throw new WrongCall(
                    "there is no site in " + request.siteFolder().normalize(),
                    "name a folder that has sheaf.toml or content with -s");
        }
        if (command.equals("build") && parsed.matchedOptionValue("--watch", false)) {
            return watch(request, parsed);
        }
        if (parsed.hasMatchedOption("--poll")) {
            err.println("warning: --poll has no effect without --watch");
        }
        try (Build build = newBuild(request)) {
            switch (command) {
                case "build" -> {
                    return build(build, request.terminal());
                }
                case "plugins" ->
                    build.configure().ifPresent(setup -> out.print(PluginTable.of(build.catalog(), setup.choice())));
                // Where there can be one, the launcher stops it.
                case "stop" -> {
                    if (words.size() > 1) {
                        throw new WrongCall("stop takes no flags", "`sheaf stop` ends all your resident processes");
                    }
                    out.println("No resident process is running.");
                }
                case "version" -> out.println("sheaf " + build.catalog().version());
                case "help" -> {
                    out.printf(
                            "%s%nCommands of plugins, each with its own --help:%n",
                            line.getUsageMessage(CommandLine.Help.Ansi.OFF));
                    build.runCommand(commands -> PluginCommand.list(commands, out));
                    if (build.hasFailed()) {
                        out.printf(
                                "  %s (the site's config has a fault, so there is no more to tell)%n",
                                String.join(", ", pluginWords(build.catalog())));
                    }
                    return 0;
                }
                default ->
                    throw new WrongCall(
                            "there is no command \"" + command + "\" here",
                            "a plugin's command must come before any flag");
            }
            return finish(build);
        }
    }

    /** The server's plugin has the watcher, so this is its command {@code watch}. */
    private int watch(BuildRequest request, ParseResult parsed) {
        try (Build build = new Build(request.with(Params.EMPTY.with("command", "watch")))) {
            build.runCommand(commands -> commands.stream()
                    .filter(command -> command.name().equals("watch"))
                    .findFirst()
                    .orElseThrow(() -> new SiteException(
                            "--watch needs the plugin server", "take \"server\" out of plugins.disable"))
                    .run(new PluginCommand(parsed, workingFolder, out)));
            return finish(build);
        }
    }

    private Build newBuild(BuildRequest request) {
        return kept == null ? new Build(request) : kept.newBuild(request);
    }

    private int build(Build build, Terminal terminal) {
        long start = System.nanoTime();
        build.run();
        ProblemText.condensed(build.problems()).forEach(err::println);
        int code = build.hasFailed() ? 1 : 0;
        if (code == 0) {
            Path output = build.configure().orElseThrow().config().outputFolder();
            // String.format is passed over, since its locale data is slow to load.
            terminal.line("Built " + output + " in " + Math.round((System.nanoTime() - start) / 1e8) / 10.0 + " s");
            build.counts().forEach((what, count) -> {
                String figure = count.toString().replaceAll("\\B(?=(\\d{3})+$)", ",");
                terminal.line(" ".repeat(Math.max(0, 8 - figure.length())) + figure + " " + what);
            });
        }
        return code;
    }

    /** A command's flags are known only once the site's plugins are, so the site is picked from the words first. */
    private int runPlugins(List<String> words) {
        String source = enclosingSite();
        List<String> assignments = new ArrayList<>();
        Params flags = Params.of(Map.of("command", words.get(0)));
        for (int i = 0; i < words.size(); i++) {
            String[] flag = words.get(i).split("=", 2);
            String value = flag.length > 1 ? flag[1] : i + 1 < words.size() ? words.get(i + 1) : "";
            if (flag[0].equals("--source")
                    || (flag[0].equals("-s") && Files.isDirectory(workingFolder.resolve(value)))) {
                source = value;
            } else if (flag[0].equals("--set")) {
                assignments.add(value);
            } else if (flag[0].matches(
                    "--(config|configDir|themesDir|theme|environment|cacheDir|contentDir|layoutDir)")) {
                flags = flags.with(
                        flag[0].substring(2), flag[0].matches("--(config|theme)") ? List.of(value.split(",")) : value);
            }
        }
        try (Build build = newBuild(request(source, flags, assignments, words))) {
            build.runCommand(commands -> {
                if (!pluginWords(build.catalog()).contains(words.get(0))) {
                    List<String> known = Stream.concat(COMMANDS.stream(), pluginWords(build.catalog()).stream())
                            .distinct()
                            .toList();
                    throw new WrongCall(
                            "there is no command \"" + words.get(0) + "\"", Hints.choices(words.get(0), known));
                }
                PluginCommand.run(commands, words, workingFolder, out);
            });
            return finish(build);
        }
    }

    /** Commands that work on files are often run beside them, deep in a site. Empty for the working folder. */
    private String enclosingSite() {
        for (Path folder = workingFolder; folder != null; folder = folder.getParent()) {
            if (SiteFolders.hasConfig(folder) && (folder.equals(workingFolder) || SiteFolders.hasSources(folder))) {
                return folder.equals(workingFolder) ? "" : folder.toString();
            }
        }
        return "";
    }

    private static List<String> pluginWords(PluginCatalog catalog) {
        return catalog.all().stream()
                .flatMap(plugin -> plugin.list("sheaf.commands").stream())
                .toList();
    }

    private BuildRequest request(String source, Params flags, List<String> assignments, List<String> words) {
        for (String assignment : assignments) {
            if (assignment.indexOf('=') < 1) {
                throw new WrongCall(
                        "--set needs KEY=VALUE, not \"" + assignment + "\"", "for example, --set title=Notes");
            }
        }
        return new BuildRequest(
                workingFolder.resolve(source),
                isOn("safe", words) ? flags.with(SafeMode.KEY, true) : flags,
                assignments,
                variables,
                Runtime.getRuntime().availableProcessors(),
                Cli.class.getClassLoader(),
                List.of(),
                isOn("quiet", words) ? text -> {} : new Screen(out, isInteractive));
    }

    private static boolean isOn(String flag, List<String> words) {
        return words.stream().anyMatch(word -> word.matches("--" + flag + "(=(?!(?i:false)$).*)?"));
    }

    private int finish(Build build) {
        build.problems().forEach(err::println);
        return build.hasFailed() ? 1 : 0;
    }

    private static boolean isNoSite(BuildRequest request) {
        return !Files.isDirectory(request.siteFolder())
                || !(request.flags().has("config") || SiteFolders.isSite(request.siteFolder()));
    }
}
