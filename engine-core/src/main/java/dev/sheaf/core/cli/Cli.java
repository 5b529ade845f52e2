package dev.sheaf.core.cli;

import dev.sheaf.api.problem.Hints;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.core.Build;
import dev.sheaf.core.config.BuildRequest;
import dev.sheaf.core.plugin.PluginCatalog;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** Runs one command. The exit code is 0 on success, 1 for a fault in the site and 2 for a wrong call. */
public final class Cli {
    private static final List<String> COMMANDS = List.of("build", "plugins", "version", "help");

    private final Path workingFolder;
    private final Map<String, String> variables;
    private final PrintStream out;
    private final PrintStream err;

    public Cli(Path workingFolder, Map<String, String> variables, PrintStream out, PrintStream err) {
        this.workingFolder = workingFolder;
        this.variables = variables;
        this.out = out;
        this.err = err;
    }

    public int run(String... arguments) {
        CommandLine line = new CommandLine(Flags.spec());
        ParseResult parsed;
        try {
            parsed = line.parseArgs(arguments);
        } catch (CommandLine.ParameterException e) {
            return wrongCall(String.valueOf(e.getMessage()), null);
        }
        String command = parsed.hasMatchedOption("--help") ? "help" : parsed.matchedPositionalValue(0, "build");
        List<String> assignments = List.of(parsed.matchedOptionValue("--set", new String[0]));
        for (String assignment : assignments) {
            if (assignment.indexOf('=') < 1) {
                return wrongCall("--set needs KEY=VALUE, not \"" + assignment + "\"", "for example, --set title=Notes");
            }
        }
        boolean isQuiet = parsed.matchedOptionValue("--quiet", false);
        Consumer<String> say = isQuiet ? text -> {} : out::println;
        BuildRequest request = new BuildRequest(
                workingFolder.resolve(parsed.matchedOptionValue("--source", "")),
                Flags.settings(parsed),
                assignments,
                variables,
                Runtime.getRuntime().availableProcessors(),
                Cli.class.getClassLoader(),
                List.of(),
                say);
        switch (command) {
            case "help" -> out.print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            case "version" -> out.println("sheaf " + PluginCatalog.sheafVersion());
            case "build", "plugins" -> {
                return onSite(request, command.equals("build"));
            }
            default -> {
                return wrongCall("there is no command \"" + command + "\"", Hints.choices(command, COMMANDS));
            }
        }
        return 0;
    }

    private int wrongCall(String message, @Nullable String hint) {
        err.println(Problem.error(
                Location.NOWHERE, message, Objects.requireNonNullElse(hint, "`sheaf --help` lists the flags")));
        return 2;
    }

    private int onSite(BuildRequest request, boolean builds) {
        long start = System.nanoTime();
        try (Build build = new Build(request)) {
            if (!builds) {
                build.configure().ifPresent(setup -> out.print(PluginTable.of(build.catalog(), setup.choice())));
            } else if (isNoSite(request)) {
                return wrongCall(
                        "there is no site in " + request.siteFolder().normalize(),
                        "name a folder that has sheaf.toml or content with -s");
            } else {
                build.run();
            }
            build.problems().forEach(err::println);
            if (builds && !build.hasFailed()) {
                request.listener()
                        .accept(String.format(
                                Locale.ROOT,
                                "Built %s in %.1f s",
                                build.configure().orElseThrow().config().outputFolder(),
                                (System.nanoTime() - start) / 1e9));
                build.counts().forEach((what, count) -> request.listener()
                        .accept(String.format(Locale.ROOT, "%,8d %s", count, what)));
            }
            return build.hasFailed() ? 1 : 0;
        } catch (SiteException e) {
            err.println(e.problem());
            return 1;
        }
    }

    private static boolean isNoSite(BuildRequest request) {
        try (Stream<Path> entries = Files.list(request.siteFolder())) {
            return !request.flags().has("config")
                    && entries.map(entry -> String.valueOf(entry.getFileName()))
                            .noneMatch(
                                    name -> name.matches("(sheaf|hugo|config)\\.\\w+|config|content|layouts|static"));
        } catch (IOException e) {
            return true;
        }
    }
}
