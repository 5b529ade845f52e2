package dev.sheaf.plugin.pdf;

import dev.sheaf.api.cache.DiskCache;
import dev.sheaf.api.config.Config;
import dev.sheaf.api.model.Format;
import dev.sheaf.api.model.Page;
import dev.sheaf.api.output.Rendered;
import dev.sheaf.api.plugin.Workers;
import dev.sheaf.api.problem.Problems;
import dev.sheaf.api.text.Body;
import dev.sheaf.plugin.book.api.Chapter;
import dev.sheaf.plugin.pdf.compose.PdfSource;
import dev.sheaf.plugin.pdf.compose.PdfSourceBuilder;
import dev.sheaf.plugin.pdf.typeset.ParsedFonts;
import dev.sheaf.plugin.pdf.typeset.PdfPart;
import dev.sheaf.plugin.pdf.typeset.PdfWriter;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a page's PDF from the cache, or has it typeset. Only the latter loads the PDF libraries. */
final class PdfRenderer {
    private static final Pattern OTHER_TARGET_COUNTER = Pattern.compile(
            "target-counters?\\((?!\\s*attr\\([^)]*\\)\\s*,\\s*page\\s*[,)])[^()]*(\\([^)]*\\))?[^)]*\\)");
    private final PdfSourceBuilder builder;
    private final Supplier<PdfWriter> writer;
    private final Problems problems;
    private final DiskCache cache;
    private final Workers workers;
    private final boolean isLazy;

    @Inject
    PdfRenderer(PdfSourceBuilder builder, Workers workers, Problems problems, Config config, ParsedFonts fonts) {
        this.builder = builder;
        // Not injected, since injection would load the libraries' classes.
        this.writer = workers.once(() -> "the PDF typesetter", () -> new PdfWriter(fonts));
        this.problems = problems;
        this.workers = workers;
        isLazy = config.settings().bool("renderToMemory", false);
        this.cache = config.caches().open(config.cacheFolder().resolve("pdf"));
    }

    Rendered publish(Page page, Format format, boolean isBook) {
        PdfSource source = builder.compose(page, format, isBook);
        Matcher counter = OTHER_TARGET_COUNTER.matcher(source.design().css());
        if (counter.find()) {
            problems.warn(
                    page.site().settings().locate("pdf.styles"),
                    "a print style has \"" + counter.group() + "\", which prints nothing",
                    "only target-counter(attr(href), page) is known; for numbers in links, set pdf.numbering = true");
        }
        Supplier<byte[]> pdf = workers.once(() -> "the PDF of " + page, () -> print(source));
        return new Rendered.Binary(isLazy ? Body.deferred(() -> Body.of(pdf.get())) : Body.of(pdf.get()));
    }

    private byte[] print(PdfSource source) {
        String key = source.key();
        PdfPart printed =
                PdfPart.decode(cache.get(key, () -> writer.get().print(source).encode()));
        for (Chapter chapter : source.everyChapter()) {
            warnOfGlyphs(chapter, printed.missing());
        }
        return printed.pdf();
    }

    private void warnOfGlyphs(Chapter chapter, Set<Integer> missing) {
        List<String> names = missing.isEmpty()
                ? List.of()
                : chapter.text()
                        .codePoints()
                        .distinct()
                        .filter(missing::contains)
                        .mapToObj(c -> String.format(Locale.ROOT, "\"%s\" (U+%04X)", Character.toString(c), c))
                        .toList();
        if (!names.isEmpty()) {
            String more = names.size() > 12 ? " and " + (names.size() - 12) + " more" : "";
            problems.warn(
                    chapter.at(),
                    "no font has a glyph for " + String.join(", ", names.subList(0, Math.min(12, names.size()))) + more
                            + " in the PDF of \"" + chapter.title() + "\"",
                    "install a font that has it, or put one in assets and name it in pdf.fonts");
        }
    }
}
