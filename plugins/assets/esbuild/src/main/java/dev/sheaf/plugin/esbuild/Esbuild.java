package dev.sheaf.plugin.esbuild;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.function.Durations;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.Problem;
import dev.sheaf.api.problem.Severity;
import dev.sheaf.api.problem.SiteException;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lends out esbuild processes: none until one is needed, and at most one for each thread. */
final class Esbuild {

    private final Config config;
    private final DiskCache cache;
    private final IdleEsbuilds idle;
    private @Nullable List<String> command;

    @Inject
    Esbuild(Config config, IdleEsbuilds idle) {
        this.idle = idle;
        this.config = config;
        cache = config.caches().open(config.cacheFolder().resolve("esbuild"));
    }

    DiskCache cache() {
        return cache;
    }

    ServicePacket ask(Map<String, ?> request, Function<ServicePacket, Map<String, ?>> answers) {
        SafeMode.refuse(config.settings(), "start the program esbuild");
        ServicePacket reply;
        try {
            Optional<EsbuildProcess> waiting = idle.take();
            reply = ask(waiting.isPresent() ? waiting.get() : start(), request, answers);
        } catch (IOException e) {
            throw SiteException.io(Location.NOWHERE, "run esbuild", e);
        }
        if (!reply.text("error").isEmpty()) {
            throw new SiteException("esbuild refuses the options: " + reply.text("error"), "correct the option");
        }
        return reply;
    }

    private ServicePacket ask(
            EsbuildProcess session, Map<String, ?> request, Function<ServicePacket, Map<String, ?>> answers)
            throws IOException {
        ServicePacket reply;
        try {
            reply = session.ask(
                    request, answers, Durations.setting(config.settings(), "timeout", Duration.ofSeconds(60)));
        } catch (IOException | RuntimeException e) {
            session.close();
            throw e;
        }
        idle.put(session);
        return reply;
    }

    private synchronized EsbuildProcess start() throws IOException {

        if (command == null) {
            command = EsbuildBinary.command(config);
        }
        return new EsbuildProcess(command);
    }

    /** esbuild counts bytes from 0, and Sheaf characters from 1. */
    private static int column(ServicePacket place) {
        byte[] line = place.text("lineText").getBytes(StandardCharsets.UTF_8);
        return new String(line, 0, Math.min(place.number("column"), line.length), StandardCharsets.UTF_8).length() + 1;
    }

    /** One of esbuild's messages. {@code names} turns its name for a file into the user's. */
    static Problem problem(
            Severity severity, ServicePacket message, UnaryOperator<String> names, @Nullable String hint) {
        ServicePacket place = message.table("location");
        Location at = place.fields().isEmpty()
                ? Location.NOWHERE
                : new Location(names.apply(place.text("file")), place.number("line"), column(place));
        String text = message.text("text");
        return new Problem(
                severity,
                at,
                text.isEmpty() ? "esbuild failed" : Character.toLowerCase(text.charAt(0)) + text.substring(1),
                hint,
                List.of());
    }
}
