package dev.sheaf.plugin.pdf.typeset;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.ViewBox;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import dev.sheaf.api.problem.SiteException;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.w3c.dom.Element;

/** Draws SVG files with JSVG, as vectors where it can. They run no script and load nothing. */
final class SvgDrawings implements SVGDrawer {
    /** Far above the library's own, which refuses a map or a chart of 2,000 shapes. */
    private static final DocumentLimits LIMITS = new DocumentLimits(200, 15, 500_000);

    private final DrawingFonts fonts = new DrawingFonts();
    private final Map<String, byte[]> files;

    /** JSVG would log to standard error. Java forgets the level of a logger that nobody holds. */
    private final Logger log = Logger.getLogger("com.github.weisj.jsvg");

    SvgDrawings(Map<String, byte[]> files) {
        this.files = files;
        log.setLevel(Level.OFF);
    }

    @Override
    public SVGImage buildSVGImage(
            Element element, Box box, CssContext css, double cssWidth, double cssHeight, double dotsPerPixel) {
        byte[] bytes = files.getOrDefault(element.getAttribute("data-file"), new byte[0]);
        SVGDocument svg = new SVGLoader()
                .load(
                        new ByteArrayInputStream(bytes),
                        null,
                        LoaderContext.builder()
                                .documentLimits(LIMITS)
                                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                                .build());
        if (svg == null) {
            throw new SiteException(
                    "an SVG picture on this page cannot be read",
                    "simplify it to at most 500,000 shapes, or use a PNG");
        }
        double ratio = Double.parseDouble(element.getAttribute("data-ratio"));
        return new SVGImage() {
            @Override
            public int getIntrinsicWidth() {
                return (int) Math.max(1, cssWidth);
            }

            @Override
            public int getIntrinsicHeight() {
                return (int) Math.max(1, cssWidth / ratio);
            }

            @Override
            public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
                Rectangle area = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
                float width = (float) (area.width / dotsPerPixel);
                float height = (float) (area.height / dotsPerPixel);
                String dpi = element.getAttribute("data-dpi");
                device.drawWithGraphics((float) x, (float) y, width, height, graphics -> {
                    if (dpi.isEmpty()) {
                        draw(svg, graphics, width, height);
                    } else {
                        drawAsPixels(svg, graphics, width, height, Integer.parseInt(dpi) / 96f);
                    }
                });
            }
        };
    }

    private void draw(SVGDocument svg, Graphics2D graphics, float width, float height) {
        graphics.setColor(Color.BLACK);
        // The library keeps its fonts in one map for all threads, without a lock.
        try {
            synchronized (SVGDocument.class) {
                svg.renderWithPlatform(fonts, graphics, new ViewBox(width, height));
            }
        } catch (LinkageError | InternalError e) {
            throw new SiteException(
                    "this Java cannot draw the text of an SVG picture, since it finds no fonts or font libraries",
                    "install them (on Debian: apt install libfreetype6 libharfbuzz0b fontconfig), or use Sheaf's archive for this system");
        }
    }

    private void drawAsPixels(SVGDocument svg, Graphics2D page, float width, float height, float scale) {
        int columns = Math.max(1, Math.round(width * scale));
        int rows = Math.max(1, Math.round(height * scale));
        BufferedImage pixels = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = pixels.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        draw(svg, graphics, columns, rows);
        graphics.dispose();
        page.drawImage(pixels, AffineTransform.getScaleInstance(width / columns, height / rows), null);
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext shared) {
        // Text in a drawing uses the bundled fonts.
    }

    @Override
    public void addFontFile(java.io.File file, String family, Integer weight, BaseRendererBuilder.FontStyle style) {
        // As above.
    }

    @Override
    public void close() {
        // Nothing is held open.
    }
}
