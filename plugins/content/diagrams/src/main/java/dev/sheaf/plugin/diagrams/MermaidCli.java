package dev.sheaf.plugin.diagrams;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.config.SafeMode;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.api.trace.Stamps;
import dev.sheaf.api.trace.Trace;
import dev.sheaf.plugin.programs.api.Programs;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Has an installed {@code mmdc} draw a diagram. It is asked for pixels, since its SVG holds HTML that only a browser can lay out. */
final class MermaidCli {
    static final String NAME = "mmdc";
    private static final String BROWSER_CONFIG = "puppeteer-config.json";
    static final String INSTALL =
            "run npm install @mermaid-js/mermaid-cli in the site, and add '^mmdc$' to security.exec.allow";
    private static final int SCALE = 3;
    private static final long PNG_SIGNATURE = 0x89504e470d0a1a0aL;
    private static final int PNG_WIDTH_AT = 16;

    /** A PNG file, and the width in CSS pixels at which to show it. */
    record Picture(byte[] png, int width) {}

    private final Optional<Programs> programs;
    private final Config config;
    private final DiskCache cache;

    @Inject
    MermaidCli(Optional<Programs> programs, Config config) {
        this.programs = programs;
        this.config = config;
        cache = config.caches().open(config.cacheFolder().resolve("diagrams"));
    }

    Picture draw(String source) {
        SafeMode.refuse(config.settings(), "start the program " + NAME);
        Path program = programs.flatMap(service -> service.find(NAME))
                .orElseThrow(() -> new SiteException(NAME + " is not installed, or not allowed to run", INSTALL));
        Trace.file(program);
        byte[] png = cache.get(DiskCache.key("mmdc v1", Stamps.of(program), source), () -> run(source));
        return new Picture(png, Math.max(1, ByteBuffer.wrap(png).getInt(PNG_WIDTH_AT) / SCALE));
    }

    private byte[] run(String source) {
        List<String> arguments =
                new ArrayList<>(List.of("-q", "-i", "-", "-o", "-", "-e", "png", "-s", String.valueOf(SCALE)));
        if (Files.isRegularFile(config.siteFolder().resolve(BROWSER_CONFIG))) {
            arguments.addAll(List.of("-p", BROWSER_CONFIG));
        }
        Programs.Result result = programs.orElseThrow()
                .run(new Programs.Call(
                        NAME, arguments, source.getBytes(UTF_8), Map.of(), config.siteFolder(), INSTALL));
        byte[] png = result.output();
        if (result.exitCode() != 0
                || png.length < PNG_WIDTH_AT + Integer.BYTES
                || ByteBuffer.wrap(png).getLong() != PNG_SIGNATURE) {
            // A stack trace follows the message.
            String message = result.errors()
                    .lines()
                    .map(String::strip)
                    .filter(line -> !line.isEmpty())
                    .takeWhile(line -> !line.startsWith("at ") && !line.contains("://"))
                    .limit(4)
                    .collect(Collectors.joining(" "));
            throw new SiteException(
                    NAME + " gave no picture. " + message,
                    "correct the diagram; if no browser starts, name one in " + BROWSER_CONFIG);
        }
        return png;
    }
}
