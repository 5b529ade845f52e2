package dev.sheaf.plugin.video;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.plugin.Extensions;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.trace.Facts;
import dev.sheaf.api.trace.Query;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The installed ffmpeg and ffprobe. As a query it gives their version, so that pages with a clip follow an installation. */
final class Ffmpeg implements Query<Config, String> {
    private static final String INSTALL =
            "install ffmpeg with libx264, as by \"apt install ffmpeg\", \"brew install ffmpeg\" or \"winget install ffmpeg\"";

    /** A playlist names other files and hosts, whatever its own name is. So only containers are opened, and only as files. */
    private static final List<String> CONTAINERS_ONLY =
            List.of("-protocol_whitelist", "file", "-format_whitelist", "mov,avi,mpegts,matroska");

    private static final Pattern PART = Pattern.compile("^\\[[^]]* @ [^]]*] *");

    private final Config config;
    private final Optional<Programs> programs;
    private final Extensions extensions;
    private final Facts facts;
    private final VideoCache cache;
    private final Supplier<String> version;

    @Inject
    Ffmpeg(
            Config config,
            Optional<Programs> programs,
            Extensions extensions,
            Facts facts,
            VideoCache cache,
            Workers workers) {
        this.config = config;
        this.programs = programs.map(Programs::trusted);
        this.extensions = extensions;
        this.facts = facts;
        this.cache = cache;
        version = workers.once(() -> "ffmpeg's version", this::askVersion);
    }

    @Override
    public String name() {
        return "installed ffmpeg";
    }

    @Override
    public String answer(Config subject, String argument) {
        return version.get();
    }

    /** Its version and the options that it was built with; empty if it cannot be run. */
    String version() {
        return facts.ask(this, config, "");
    }

    private String askVersion() {
        try {
            return programs.filter(runner -> runner.find("ffprobe").isPresent())
                    .flatMap(runner -> runner.find("ffmpeg"))
                    .map(file -> cache.whileUnchanged(
                            file,
                            () -> new String(
                                    run("ffmpeg", List.of("-version"), Duration.ZERO)
                                            .output(),
                                    UTF_8)))
                    .orElse("");
        } catch (SiteException doesNotStart) {
            return "";
        }
    }

    /** Why no video can be converted, if that is so. */
    Optional<Problem> obstacle() {
        // A theme turns this plugin on, which must not fail a site that has turned one of these off.
        for (String plugin : List.of("images", "programs")) {
            if (!extensions.isEnabled(plugin)) {
                return obstacle("the plugin " + plugin + " is off", "take it out of plugins.disable");
            }
        }
        if (writesH264()) {
            return Optional.empty();
        }
        if (SafeMode.isOn(config.settings())) {
            return obstacle("--safe does not start ffmpeg", "build without --safe if you trust the site");
        }
        return obstacle(
                version().isEmpty() ? "no working ffmpeg and ffprobe are on the PATH" : "this ffmpeg lacks libx264",
                INSTALL);
    }

    private static Optional<Problem> obstacle(String cause, String hint) {
        return Optional.of(Problem.warning(
                Location.NOWHERE, "videos are not converted, and galleries leave them out, since " + cause, hint));
    }

    boolean writesH264() {
        return version().contains("--enable-libx264");
    }

    boolean mapsTones() {
        return version().contains("--enable-libzimg");
    }

    /** Runs ffmpeg or ffprobe on one file, for as long as {@code timeout} and {@code extra} together. */
    Programs.Result read(String program, Path input, List<String> arguments, Duration extra) {
        List<String> all = new ArrayList<>(List.of("-v", "error"));
        all.addAll(CONTAINERS_ONLY);
        all.addAll(List.of("-i", url(input)));
        all.addAll(arguments);
        return run(program, all, extra);
    }

    /** Without the scheme, a name with a colon would choose a protocol. */
    static String url(Path file) {
        return "file:" + file.toAbsolutePath();
    }

    private Programs.Result run(String program, List<String> arguments, Duration extra) {
        Programs.Result result = programs.orElseThrow()
                .allowing(extra)
                .run(new Programs.Call(program, arguments, new byte[0], Map.of(), config.siteFolder(), INSTALL));
        if (result.exitCode() != 0) {
            throw new SiteException(complaint(result).orElse(program + " ended with code " + result.exitCode()), null);
        }
        return result;
    }

    /** The first fault that it printed, without the addresses and paths that differ from run to run. */
    static Optional<String> complaint(Programs.Result result) {
        return result.errors()
                .lines()
                .findFirst()
                .map(line -> line.contains("not on whitelist")
                        ? "it holds no MP4, QuickTime, AVI, MTS, Matroska or WebM data"
                        : PART.matcher(line).replaceFirst("").replaceFirst("^file:.*: ", ""));
    }
}
