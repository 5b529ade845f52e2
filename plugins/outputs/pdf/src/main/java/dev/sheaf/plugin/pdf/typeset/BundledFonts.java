package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import dev.sheaf.plugin.pdf.compose.PrintStyle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts that come with the plugin. Parsing them is slow and their use is not thread-safe, so parsed sets are lent out. */
final class BundledFonts {
    private static final Pattern FAMILY = Pattern.compile("@font-face\\s*\\{[^}]*}|font-family\\s*:([^;}!]*)");
    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVu";
    private static final Family SERIF = new Family("Sheaf Serif", "/fonts/Caladea/Caladea", "-Regular", "Italic", true);
    private static final Family WIDE_SERIF =
            new Family("Sheaf Tinos", "/fonts/Tinos/Tinos", "-Regular", "Italic", true);
    private static final Family SANS = new Family("Sheaf Sans", "/fonts/Carlito/Carlito", "-Regular", "Italic", true);
    private static final Family MONO = new Family("Sheaf Mono", "/fonts/Cousine/Cousine", "-Regular", "Italic", false);
    private static final Family FALLBACK = new Family("Sheaf DejaVu Sans", DEJAVU + "Sans", "", "Oblique", false);
    private static final List<Family> FAMILIES = List.of(
            SERIF,
            WIDE_SERIF,
            FALLBACK,
            SANS,
            MONO,
            new Family("Sheaf DejaVu Serif", DEJAVU + "Serif", "", "Italic", false),
            new Family("Sheaf DejaVu Mono", DEJAVU + "SansMono", "", "Oblique", false));
    private final Queue<Map<String, Face>> idle;
    private final FallbackFonts fallbacks = new FallbackFonts();

    BundledFonts(ParsedFonts parsed) {
        idle = parsed.idle;
    }

    Loan lend(PrintStyle design, String text) throws IOException {
        return new Loan(Objects.requireNonNullElseGet(idle.poll(), HashMap::new), design, text);
    }

    /** The file for a name such as {@code sheaf-serif-bold}. The serif is as wide as Times, for which most drawings leave room. */
    static String ofDrawing(String name) {
        Family family = name.contains("serif")
                ? WIDE_SERIF
                : name.contains("sans") ? SANS : name.contains("mono") ? MONO : FALLBACK;
        return family.file(name.contains("bold"), name.contains("italic"));
    }

    /** Four files, whose names go on from {@code stem}. */
    private record Family(String name, String stem, String regular, String slanted, boolean isKerned) {
        String file(boolean isBold, boolean isSlanted) {
            return stem + (isBold || isSlanted ? "-" + (isBold ? "Bold" : "") + (isSlanted ? slanted : "") : regular)
                    + ".ttf";
        }
    }

    /** One parsed file. */
    record Face(TrueTypeFont font, Optional<Kerning> kerning) {}

    private interface Loader {
        PDFont load() throws IOException;
    }

    /** The fonts of one piece of text. */
    final class Loan implements AutoCloseable {
        private final Map<String, Face> parsed;
        private final Map<PDFont, Kerning> kernings = new IdentityHashMap<>();
        private final PrintStyle design;
        private final boolean isPlain;
        private final SortedSet<Integer> foreign = new TreeSet<>();
        private final SortedMap<Integer, TrueTypeWriter.Glyph> borrowed;

        private Loan(Map<String, Face> parsed, PrintStyle design, String text) throws IOException {
            this.parsed = parsed;
            this.design = design;
            // Every bundled font has Latin letters and the usual punctuation.
            int[] unusual = text.codePoints()
                    .filter(c -> c >= 0x100 && "–—‘’‚“”„•…€".indexOf(c) < 0)
                    .distinct()
                    .toArray();
            isPlain = unusual.length == 0;
            for (int c : unusual) {
                if (Character.getType(c) != Character.FORMAT
                        && face(FALLBACK, false, false)
                                        .font()
                                        .getUnicodeCmapLookup()
                                        .getGlyphId(c)
                                == 0) {
                    foreign.add(c);
                }
            }
            borrowed = fallbacks.find(design, foreign, false);
        }

        Set<Integer> missing() {
            return foreign.stream().filter(c -> !borrowed.containsKey(c)).collect(Collectors.toSet());
        }

        /** Ends each list of families in fonts that are embedded. The generic names would mean fonts that are not. */
        String withFallbacks(String css) {
            // Vietnamese would mix two faces in most words.
            String serif = "'" + (design.language().matches("vi\\b.*") ? WIDE_SERIF : SERIF).name() + "'";
            String more = (isPlain ? "" : ", 'Sheaf DejaVu Sans', 'Sheaf Upright'")
                    + (borrowed.isEmpty() ? "" : ", 'Sheaf Borrowed'");
            return FAMILY.matcher(css).replaceAll(match -> {
                if (match.group(1) == null || match.group(1).strip().equals("inherit")) {
                    return Matcher.quoteReplacement(match.group());
                }
                String names = match.group(1)
                        .replaceAll("(?<=^|,)\\s*sans-serif\\s*(?=,|$)", "'Sheaf Sans'")
                        .replaceAll("(?<=^|,)\\s*serif\\s*(?=,|$)", serif)
                        .replaceAll("(?<=^|,)\\s*monospace\\s*(?=,|$)", "'Sheaf Mono'");
                names += names.contains("Sheaf ") ? "" : ", " + serif;
                if (!isPlain) {
                    names += names.contains("Sheaf Mono")
                            ? ", 'Sheaf DejaVu Mono'"
                            : names.contains(SERIF.name()) ? ", 'Sheaf Tinos'" : "";
                }
                return Matcher.quoteReplacement("font-family:" + names + more);
            });
        }

        void addTo(PdfRendererBuilder builder, PDDocument pdf) {
            for (Family family : FAMILIES) {
                add(builder, family.name(), 400, FontStyle.NORMAL, () -> embed(pdf, face(family, false, false)));
                add(builder, family.name(), 700, FontStyle.NORMAL, () -> embed(pdf, face(family, true, false)));
                add(builder, family.name(), 400, FontStyle.ITALIC, () -> embed(pdf, face(family, false, true)));
                add(builder, family.name(), 700, FontStyle.ITALIC, () -> embed(pdf, face(family, true, true)));
            }
            // The slanted and bold fonts lack some scripts.
            add(builder, "Sheaf Upright", 400, FontStyle.NORMAL, () -> embed(pdf, face(FALLBACK, false, false)));
            if (!borrowed.isEmpty()) {
                add(
                        builder,
                        "Sheaf Borrowed",
                        400,
                        FontStyle.NORMAL,
                        () -> PDType0Font.load(
                                pdf, new ByteArrayInputStream(TrueTypeWriter.write("Fallback", borrowed))));
                add(
                        builder,
                        "Sheaf Borrowed",
                        700,
                        FontStyle.NORMAL,
                        () -> PDType0Font.load(
                                pdf,
                                new ByteArrayInputStream(TrueTypeWriter.write(
                                        "Fallback-Bold", fallbacks.find(design, borrowed.keySet(), true)))));
            }
        }

        private void add(PdfRendererBuilder builder, String family, int weight, FontStyle style, Loader loader) {
            builder.useFont(
                    new PDFontSupplier(null) {
                        @Override
                        public PDFont supply() {
                            try {
                                PDFont font = loader.load();
                                // The library takes line metrics from this box, which a few huge glyphs would make
                                // twice too tall.
                                PDRectangle box = font.getFontDescriptor().getFontBoundingBox();
                                font.getFontDescriptor()
                                        .setFontBoundingBox(
                                                new PDRectangle(box.getLowerLeftX(), -240, box.getWidth(), 1170));
                                return font;
                            } catch (IOException e) {
                                throw SiteException.io(Location.NOWHERE, "load the font " + family, e);
                            }
                        }
                    },
                    family,
                    weight,
                    style,
                    true);
        }

        /** To be called before the layout. */
        void kern(PdfBoxRenderer renderer) {
            renderer.getSharedContext().setTextRenderer(new KernedText(renderer, kernings));
        }

        private PDFont embed(PDDocument pdf, Face face) throws IOException {
            PDFont font = PDType0Font.load(pdf, face.font(), true);
            face.kerning().ifPresent(kerning -> kernings.put(font, kerning));
            return font;
        }

        private Face face(Family family, boolean isBold, boolean isSlanted) throws IOException {
            String file = family.file(isBold, isSlanted);
            Face face = parsed.get(file);
            if (face == null) {
                try (InputStream in = BundledFonts.class.getResourceAsStream(file)) {
                    byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
                    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(bytes));
                    font.setEnableGsub(false);
                    face = new Face(
                            font,
                            family.isKerned()
                                    ? Optional.of(new Kerning(bytes, font.getUnicodeCmapLookup()))
                                    : Optional.empty());
                }
                parsed.put(file, face);
            }
            return face;
        }

        @Override
        public void close() {
            idle.add(parsed);
        }
    }
}
