package dev.sheaf.plugin.pdf.typeset;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fop.complexscripts.fonts.GlyphClassTable;
import org.apache.fop.complexscripts.fonts.GlyphPositioningTable;
import org.apache.fop.complexscripts.fonts.GlyphSubtable;
import org.apache.fop.complexscripts.fonts.GlyphTable;
import org.apache.fop.complexscripts.util.GlyphSequence;
import org.apache.fop.fonts.truetype.FontFileReader;
import org.apache.fop.fonts.truetype.TTFFile;

/** How far a font moves pairs of letters together. FOP reads the table, which PDFBox cannot. Not thread-safe. */
final class Kerning {
    private static final int FIRST_RIGHT_TO_LEFT = 0x590;
    private final CmapLookup glyphs;
    private final List<GlyphTable.UseSpec> lookups;
    private final int[] widths;
    private final Map<Integer, Integer> known = new HashMap<>();

    Kerning(byte[] font, CmapLookup glyphs) throws IOException {
        this.glyphs = glyphs;
        FontFileReader reader = new FontFileReader(new ByteArrayInputStream(font));
        TTFFile file = new TTFFile(false, true);
        file.readFont(reader, reader.readTTFString(4));
        GlyphPositioningTable table = file.getGPOS();
        lookups = table == null
                ? List.of()
                : List.of(table.assembleLookups(new String[] {"kern"}, table.matchLookups("*", "*", "kern")));
        widths = file.getWidths();
    }

    /** In thousandths of an em; below 0 is closer. It is 0 where a line may break, since the library measures such pieces apart. */
    int between(int first, int second) {
        if (!isKerned(first) || !isKerned(second) || first == '-' || second == '/') {
            return 0;
        }
        return known.computeIfAbsent(first << 16 | second, pair -> read(first, second));
    }

    private static boolean isKerned(int c) {
        return c > ' ' && c < FIRST_RIGHT_TO_LEFT && c != Hyphenation.SOFT_HYPHEN || c >= '‘' && c <= '„';
    }

    private int read(int first, int second) {
        GlyphSequence pair = new GlyphSequence(
                IntBuffer.wrap(new int[] {first, second}),
                IntBuffer.wrap(new int[] {glyphs.getGlyphId(first), glyphs.getGlyphId(second)}),
                null);
        int[][] moves = new int[2][4];
        for (GlyphTable.UseSpec lookup : lookups) {
            lookup.position(pair, "latn", "dflt", 1000, widths, moves, null);
        }
        int move = moves[0][GlyphPositioningTable.Value.IDX_X_ADVANCE];
        return move != 0 ? move : ofUnlistedClass(pair.getGlyph(0), pair.getGlyph(1));
    }

    /** A table of classes leaves its class 0 unlisted, and FOP takes those glyphs for unkerned: in Caladea, all forms of A. */
    private int ofUnlistedClass(int first, int second) {
        for (GlyphTable.UseSpec lookup : lookups) {
            for (GlyphSubtable table : lookup.getLookupTable().getSubtables()) {
                List<?> parts = table.getCoverageIndex(first) < 0 ? List.of() : table.getEntries();
                if (parts.size() == 5
                        && parts.get(0) instanceof GlyphClassTable firsts
                        && parts.get(1) instanceof GlyphClassTable seconds
                        && parts.get(4) instanceof GlyphPositioningTable.PairValues[][] pairs
                        && firsts.getClassIndex(first, 0) < 0) {
                    GlyphPositioningTable.Value value =
                            pairs[0][Math.max(0, seconds.getClassIndex(second, 0))].getValue1();
                    return value == null ? 0 : value.getXAdvance();
                }
            }
        }
        return 0;
    }
}
