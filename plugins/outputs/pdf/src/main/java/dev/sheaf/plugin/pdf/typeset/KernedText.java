package dev.sheaf.plugin.pdf.typeset;

import com.openhtmltopdf.extend.FontContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.pdfboxout.PdfBoxFSFont;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontDescription;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfBoxTextRenderer;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.InlineText;
import com.openhtmltopdf.render.JustificationInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Measures and draws text with kerning, which the library lacks. */
final class KernedText extends PdfBoxTextRenderer {
    private static final float ABSENT = -1;
    private final SharedContext context;
    private final AbstractOutputDevice output;
    private final Map<PDFont, Kerning> kernings;
    private final Map<PDFont, Map<Integer, Float>> advances = new IdentityHashMap<>();

    /** {@code kernings} fills as fonts are loaded. */
    KernedText(PdfBoxRenderer renderer, Map<PDFont, Kerning> kernings) {
        context = renderer.getSharedContext();
        output = (AbstractOutputDevice) renderer.getOutputDevice();
        this.kernings = kernings;
    }

    @Override
    public int getWidth(FontContext fonts, FSFont font, String marked) {
        String text = withoutRoom(marked);
        int room = (marked.length() - text.length()) * Punctuation.ROOM_PIXELS * context.getDotsPerPixel();
        List<Run> runs = runs(font, text);
        if (runs.isEmpty()) {
            return room + super.getWidth(fonts, font, text);
        }
        float width = 0;
        for (Run run : runs) {
            width += run.width;
        }
        return room + (int) Math.ceil(width / 1000 * font.getSize2D() - 0.01);
    }

    @Override
    public void drawString(OutputDevice device, String text, float x, float y) {
        drawString(device, text, x, y, new JustificationInfo());
    }

    @Override
    public void drawString(OutputDevice device, String marked, float x, float y, JustificationInfo spacing) {
        String text = withoutRoom(marked);
        FSFont font = context.getFont(output.getFontSpecification());
        List<Run> runs = runs(font, text);
        if (runs.isEmpty()) {
            super.drawString(device, text, x, y, spacing);
        }
        float scale = font.getSize2D() / 1000;
        float at = x;
        for (Run run : runs) {
            double[] gaps = run.kerns.add(0).build().toArray();
            float stretched = 0;
            for (int i = 0; i < gaps.length; i++) {
                float stretch = InlineText.isJustifySpaceCodePoint(run.text.charAt(i))
                        ? spacing.getSpaceAdjust()
                        : spacing.getNonSpaceAdjust();
                gaps[i] = gaps[i] * scale + stretch;
                stretched += stretch;
            }
            ((PdfBoxOutputDevice) device)
                    .drawStringFast(
                            run.text.toString(),
                            at,
                            y,
                            DoubleStream.of(gaps).allMatch(gap -> gap == 0) ? null : new Gaps(gaps),
                            run.face,
                            font.getSize2D());
            at += run.width * scale + stretched;
        }
    }

    private static String withoutRoom(String text) {
        return text.indexOf(Punctuation.ROOM) < 0 ? text : text.replace(String.valueOf(Punctuation.ROOM), "");
    }

    /** Empty if the text has a character that needs the library's care: an invisible or rare one, or one that no font has. */
    private List<Run> runs(FSFont font, String text) {
        List<Run> runs = new ArrayList<>();
        Run run = null;
        int before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != Hyphenation.SOFT_HYPHEN) {
                FontDescription face = faceOf(font, c);
                if (face == null) {
                    return List.of();
                }
                if (run == null || run.face != face) {
                    run = new Run(face);
                    runs.add(run);
                } else {
                    Kerning kerning = kernings.get(face.getFont());
                    int kern = kerning == null ? 0 : kerning.between(before, c);
                    run.kerns.add(kern);
                    run.width += kern;
                }
                run.text.append(c);
                run.width += advance(face.getFont(), c);
            }
            before = c;
        }
        return runs;
    }

    private @Nullable FontDescription faceOf(FSFont font, char c) {
        if (Character.isSurrogate(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
            return null;
        }
        for (FontDescription face : ((PdfBoxFSFont) font).getFontDescriptions()) {
            if (!(face.getFont() instanceof PDType0Font)) {
                return null;
            }
            if (advance(face.getFont(), c) != ABSENT) {
                return face;
            }
        }
        return null;
    }

    private float advance(PDFont font, int c) {
        return advances.computeIfAbsent(font, key -> new HashMap<>()).computeIfAbsent(c, key -> {
            try {
                return font.getStringWidth(Character.toString(c));
            } catch (IOException | IllegalArgumentException noGlyph) {
                return ABSENT;
            }
        });
    }

    /** Characters of one font. Widths are thousandths of an em. */
    private static final class Run {
        private final FontDescription face;
        private final StringBuilder text = new StringBuilder();
        private final DoubleStream.Builder kerns = DoubleStream.builder();
        private float width;

        Run(FontDescription face) {
            this.face = face;
        }
    }

    /** The library asks once after each character how far to move on, so each can have its own answer. */
    private static final class Gaps extends JustificationInfo {
        private final PrimitiveIterator.OfDouble gaps;

        Gaps(double[] gaps) {
            this.gaps = DoubleStream.of(gaps).iterator();
        }

        @Override
        public float getSpaceAdjust() {
            return (float) gaps.nextDouble();
        }

        @Override
        public float getNonSpaceAdjust() {
            return (float) gaps.nextDouble();
        }
    }
}
