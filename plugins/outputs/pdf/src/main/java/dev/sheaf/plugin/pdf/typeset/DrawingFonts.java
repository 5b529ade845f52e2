package dev.sheaf.plugin.pdf.typeset;

import com.github.weisj.jsvg.renderer.PlatformSupport;
import dev.sheaf.api.problem.Location;
import dev.sheaf.api.problem.SiteException;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.image.ImageObserver;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives JSVG the bundled fonts, under the names that {@link dev.sheaf.plugin.pdf.svg.PlainSvg} writes. For one thread. */
final class DrawingFonts implements PlatformSupport {
    private final Map<String, Font> fonts = new HashMap<>();

    @Override
    public @Nullable Font customFont(String name) {
        return name.startsWith("sheaf-") ? fonts.computeIfAbsent(name, DrawingFonts::load) : null;
    }

    private static Font load(String name) {
        try (InputStream in = DrawingFonts.class.getResourceAsStream(BundledFonts.ofDrawing(name))) {
            return Font.createFont(Font.TRUETYPE_FONT, Objects.requireNonNull(in, name));
        } catch (IOException | FontFormatException e) {
            throw SiteException.io(Location.NOWHERE, "load the font " + name, new IOException(e));
        }
    }

    @Override
    public float fontSize() {
        return 16;
    }

    @Override
    public @Nullable ImageObserver imageObserver() {
        return null;
    }

    @Override
    @SuppressWarnings("deprecation") // It is still abstract.
    public @Nullable TargetSurface targetSurface() {
        return null;
    }
}
