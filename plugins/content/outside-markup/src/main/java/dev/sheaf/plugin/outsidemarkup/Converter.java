package dev.sheaf.plugin.outsidemarkup;

import dev.sheaf.api.cache.Digests;
import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.plugin.Progress;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.text.SourceText;
import dev.sheaf.api.trace.Trace;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a markup program, keeps what it gave, and shows its messages at their places in the page. */
final class Converter {
    private static final Pattern PLACE =
            Pattern.compile("<stdin>:(?: line )?(\\d+):|(?:at|\\() ?line (\\d+),? column \\d+\\)?");
    private static final Pattern NEW_MESSAGE = Pattern.compile("\\n(?=asciidoctor: |\\[WARNING]|\\S+:\\d*: \\()");
    /** Pandoc's sandbox hides its own translations, which a fragment does not use. */
    private static final Pattern NOISE = Pattern.compile("Could not load translations|has no translation defined");

    private final Programs programs;
    private final Problems problems;
    private final Progress progress;
    private final DiskCache cache;

    @Inject
    Converter(Programs programs, Problems problems, Progress progress, Config config) {
        this.programs = programs;
        this.problems = problems;
        this.progress = progress;
        this.cache = config.caches().open(config.cacheFolder().resolve("outside-markup"));
    }

    /** Runs a program that the site must allow. {@code isPure} says that the result depends on the call alone. */
    String convert(Programs.Call call, SourceText source, boolean isPure) {
        return convert(programs, call, source, isPure);
    }

    /** Runs a program whose fixed arguments keep it from every file, and which therefore needs no allowance. */
    String convertSandboxed(Programs.Call call, SourceText source) {
        return convert(programs.trusted(), call, source, true);
    }

    private String convert(Programs runner, Programs.Call call, SourceText source, boolean isPure) {
        Optional<Path> found = runner.find(call.name());
        found.ifPresent(Trace::file);
        if (!isPure) {
            Trace.unrepeatable();
        }
        Optional<String> key = found.filter(program -> isPure)
                .map(program -> DiskCache.key(
                        "v1", stamp(program), String.join("\0", call.arguments()), Digests.of(call.input())));
        String entry = key.flatMap(cache::read)
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse(null);
        if (entry == null) {
            Programs.Result result = runner.run(call);
            progress.count("texts converted", 1);
            if (result.exitCode() != 0) {
                throw new SiteException(
                        place(result.errors(), source),
                        call.name() + " failed with exit code " + result.exitCode() + ": " + tidy(result.errors()),
                        null);
            }
            entry = result.errors().replace("\0", "") + "\0"
                    + new String(result.output(), StandardCharsets.UTF_8).replace("\r\n", "\n");
            if (key.isPresent()) {
                cache.write(key.get(), entry.getBytes(StandardCharsets.UTF_8));
            }
        }
        int cut = entry.indexOf('\0');
        NEW_MESSAGE
                .splitAsStream(entry.substring(0, cut))
                .filter(message -> !message.isBlank() && !NOISE.matcher(message).find())
                .forEach(message -> problems.warn(place(message, source), call.name() + ": " + tidy(message), null));
        return entry.substring(cut + 1);
    }

    /** Stands for the program's version, which would cost a run to ask for. */
    private static String stamp(Path program) {
        try {
            return program.toRealPath() + " " + Files.size(program) + " " + Files.getLastModifiedTime(program);
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "read " + program, e);
        }
    }

    private static Location place(String message, SourceText source) {
        Matcher place = PLACE.matcher(message);
        return place.find()
                ? source.locate(Integer.parseInt(Objects.requireNonNullElse(place.group(1), place.group(2))), 1)
                : Location.of(source.locate(0).file());
    }

    /** The program's line numbers leave out the front matter, so they would mislead. */
    private static String tidy(String message) {
        return PLACE.matcher(message)
                .replaceAll("")
                .replaceFirst("^(asciidoctor: (WARNING: )?|\\[WARNING])", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
