package dev.sheaf.core.cli;

import dev.sheaf.api.command.Command;
import dev.sheaf.api.data.Params;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The flags. Most only set the config key of their name. They are declared in code, since annotations slow start-up. */
final class Flags {
    /** {@code value} is empty for a switch, and ends in a comma for a list. */
    private record Flag(String letter, String name, String key, String value, String help) {
        Flag(String letter, String name, String value, String help) {
            this(letter, name, name, value, help);
        }
    }

    private static final List<Flag> SETTINGS = List.of(
            new Flag("d", "destination", "publishDir", "DIR", "the output folder, from the site's folder (public)"),
            new Flag("b", "baseURL", "URL", "where the site will be served"),
            new Flag("e", "environment", "NAME", "picks config/NAME (production)"),
            new Flag("t", "theme", "NAME,", "the themes"),
            new Flag("D", "buildDrafts", "", "include drafts"),
            new Flag("F", "buildFuture", "", "include pages dated in the future"),
            new Flag("E", "buildExpired", "", "include expired pages"),
            new Flag("c", "contentDir", "DIR", "the content folder"),
            new Flag("l", "layoutDir", "DIR", "the layouts folder"),
            new Flag("", "themesDir", "DIR", "where themes are"),
            new Flag("", "cacheDir", "DIR", "where state is kept between builds"),
            new Flag("", "config", "FILE,", "the config files; later ones win"),
            new Flag("", "configDir", "DIR", "the config folder (config)"),
            new Flag("", "clock", "TIME", "the time that counts as now"),
            new Flag("", "disableKinds", "KIND,", "kinds of page to leave out"),
            new Flag("", "renderSegments", "NAME,", "render only these segments of the site"),
            new Flag("", "ignoreVendorPaths", "GLOB", "modules not to take from _vendor"),
            new Flag("", "cleanDestinationDir", "", "delete output files that this build did not write"),
            new Flag("", "enableGitInfo", "", "read each page's last commit"),
            new Flag("", "panicOnWarning", "", "fail on warnings too"),
            new Flag("", "printI18nWarnings", "", "warn of missing translations"),
            new Flag("", "minify", "minify.minifyOutput", "", "minify the rendered pages, feeds and other formats"),
            new Flag("", "gc", "", "delete the cached files that this site no longer uses"),
            new Flag("", "shard", "imaging.shard", "I/N", "only fill slice I of N of the image cache"),
            new Flag("", "force", "", "render every page, whatever the last build recorded"),
            new Flag("M", "renderToMemory", "", "write no output"),
            new Flag("", "ignoreCache", "", "fetch remote files again"),
            new Flag("", "offline", "", "take remote files and modules only from the cache"),
            new Flag("", "noBuildLock", "", "do not wait for another build into the same folder"),
            new Flag("", "noTimes", "", ""),
            new Flag("", "noChmod", "", ""),
            new Flag("", "forceSyncStatic", "", ""),
            new Flag("", "logLevel", "LEVEL", ""),
            new Flag("", "templateMetrics", "", "print the time that each template took"),
            new Flag("", "templateMetricsHints", "", ""),
            new Flag("", "printPathWarnings", "", ""),
            new Flag("", "printUnusedTemplates", "", ""));

    private Flags() {}

    /** The flags that every command has. */
    static CommandSpec common(String name, boolean hasShortSource) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().sortOptions(false).width(110).longOptionsMaxWidth(30);
        spec.parser().overwrittenOptionsAllowed(true).expandAtFiles(false);
        spec.addOption(
                option(new Command.Flag("h", "help", "", "print this help")).build());
        spec.addOption(
                option(new Command.Flag(hasShortSource ? "s" : "", "source", "DIR", "the site's folder (this one)"))
                        .build());
        spec.addOption(option(new Command.Flag(
                        "", "safe", "", "distrust the site: no jars, jte, programs, network or outside folders"))
                .build());
        return spec.addOption(
                option(new Command.Flag("", "set", "KEY=VALUE", "set any config key to a TOML value, else to text"))
                        .type(String[].class)
                        .build());
    }

    static OptionSpec.Builder option(Command.Flag flag) {
        String[] names = flag.letter().isEmpty()
                ? new String[] {"--" + flag.name()}
                : new String[] {"-" + flag.letter(), "--" + flag.name()};
        return OptionSpec.builder(names)
                .description(flag.help())
                .hidden(flag.help().isEmpty())
                .paramLabel(flag.value())
                .type(flag.value().isEmpty() ? boolean.class : String.class);
    }

    static ParseResult parse(CommandLine line, List<String> words) {
        try {
            return line.parseArgs(words.toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            throw new WrongCall(
                    String.valueOf(e.getMessage()), "`" + line.getCommandName() + " --help` lists the flags");
        }
    }

    static CommandSpec spec() {
        CommandSpec spec = common("sheaf", true);
        spec.usageMessage().customSynopsis("sheaf [COMMAND] [FLAGS]");
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..1")
                .paramLabel("COMMAND")
                .type(String.class)
                .description(
                        "build    build the site (the default)",
                        "plugins  list the plugins: on or off, why, and what each adds",
                        "stop     end the resident process",
                        "version  print the version")
                .build());
        spec.addOption(option(new Command.Flag("w", "watch", "", "build again after each change"))
                .build());
        spec.addOption(option(new Command.Flag(
                        "", "poll", "INTERVAL", "with --watch: look for changes this often, such as 700ms"))
                .build());
        addSettings(spec);
        spec.addOption(option(new Command.Flag(
                        "", "resident", "", "build, check or explain in a process that stays (on a terminal)"))
                .build());
        return spec.addOption(option(new Command.Flag("", "no-resident", "", "do without that process"))
                .build());
    }

    static CommandSpec addSettings(CommandSpec spec) {
        for (Flag flag : SETTINGS) {
            OptionSpec.Builder option = option(
                    new Command.Flag(flag.letter(), flag.name(), flag.value().replace(",", ""), flag.help()));
            spec.addOption(
                    (flag.value().endsWith(",") ? option.type(String[].class).splitRegex(",") : option).build());
        }
        return spec.addOption(
                option(new Command.Flag("", "quiet", "", "print only problems")).build());
    }

    static Params settings(ParseResult parsed) {
        Params settings = Params.EMPTY;
        for (Flag flag : SETTINGS) {
            OptionSpec given = parsed.matchedOption("--" + flag.name());
            if (given != null) {
                Object value = given.getValue();
                settings = settings.with(flag.key(), value instanceof String[] list ? List.of(list) : value);
            }
        }
        return settings;
    }
}
