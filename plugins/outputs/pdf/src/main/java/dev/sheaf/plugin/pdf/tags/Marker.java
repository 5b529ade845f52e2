package dev.sheaf.plugin.pdf.tags;

import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.StructureType;
import com.openhtmltopdf.pdfboxout.PdfBoxFSFont;
import com.openhtmltopdf.pdfboxout.PdfBoxOutputDevice;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.RenderingContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Optional;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.jspecify.annotations.Nullable;

/**
 * Marks all that is painted on one page, as content of a tag or as an artifact that screen readers skip. It stands between the
 * library's painters, which announce what they paint, and its output device.
 */
final class Marker implements InvocationHandler {
    private final TagTree tree;
    private final RenderingContext context;
    private final PdfBoxOutputDevice device;
    private final int page;
    private final COSDictionary decoration = new COSDictionary();
    private final COSDictionary pagination = new COSDictionary();
    private boolean isOpen;
    private int marks;

    Marker(TagTree tree, RenderingContext context, PdfBoxOutputDevice device, int page) {
        this.tree = tree;
        this.context = context;
        this.device = device;
        this.page = page;
        decoration.setName(COSName.TYPE, "Layout");
        pagination.setName(COSName.TYPE, "Pagination");
        context.setOutputDevice((OutputDevice)
                Proxy.newProxyInstance(Marker.class.getClassLoader(), new Class<?>[] {PdfBoxOutputDevice.class}, this));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("startStructure")) {
            return !isOpen && begin((StructureType) arguments[0], (Box) arguments[1]);
        }
        if (method.getName().equals("endStructure")) {
            if (Boolean.TRUE.equals(arguments[0])) {
                end();
            }
            return null;
        }
        try {
            return method.invoke(device, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    /** Marks what belongs to the sheet and not to the text. */
    void asArtifact(Runnable painting) {
        begin(COSName.ARTIFACT, decoration);
        painting.run();
        end();
    }

    private boolean begin(StructureType type, Box box) {
        return switch (type) {
            case RUNNING -> begin(COSName.ARTIFACT, pagination);
            case BACKGROUND ->
                (box instanceof BlockBox || box.hasNonTextContent(context)) && begin(COSName.ARTIFACT, decoration);
            case LIST_MARKER -> {
                // The library tells only its own class of device a number's font, and this stand-in is not of that
                // class.
                ((AbstractOutputDevice) device)
                        .setFontSpecification(box.getStyle().getFontSpecification());
                yield begin("Lbl", tree.takeMarker(box));
            }
            case TEXT -> begin("Span", tree.takeContent(box));
            case REPLACED -> beginPicture(box);
            default -> false;
        };
    }

    private boolean beginPicture(Box box) {
        Optional<Kid.Content> content = tree.takeContent(box);
        String source = content.isPresent() && TagTree.isFormula(box.getElement())
                ? box.getElement().getAttribute("alt").strip()
                : "";
        if (source.isEmpty()) {
            return begin("Figure", content);
        }
        begin("Formula", content);
        underlay(box, source);
        return true;
    }

    /** Lays a formula's source under its drawing, unseen, so that it can be found and copied. */
    private void underlay(Box box, String source) {
        COSDictionary exact = new COSDictionary();
        exact.setString(COSName.ACTUAL_TEXT, source);
        String plain = source.replaceAll("\\s+", " ").replaceAll("[^ -~]", "?");
        PdfBoxFSFont font = (PdfBoxFSFont) box.getStyle().getFSFont(context);
        float width = context.getTextRenderer().getWidth(context.getFontContext(), font, plain);
        float size = font.getSize2D() * Math.min(1, box.getContentWidth() / width);
        float baseline = box.getAbsY() + (box.getHeight() + font.getSize2D() / 2) / 2;
        device.getCurrentPage().beginMarkedContent(COSName.getPDFName("Span"), exact);
        // Without a specification the device fakes no bold, which would show the text.
        ((AbstractOutputDevice) device).setFontSpecification(null);
        device.getCurrentPage().setRenderingMode(RenderingMode.NEITHER);
        device.drawStringFast(
                plain, box.getAbsX(), baseline, null, font.getFontDescriptions().get(0), size);
        device.getCurrentPage().setRenderingMode(RenderingMode.FILL);
        device.getCurrentPage().endMarkedContent();
    }

    private boolean begin(String role, Optional<Kid.Content> content) {
        if (content.isEmpty()) {
            return begin(COSName.ARTIFACT, pagination);
        }
        content.get().page = page;
        content.get().mark = marks;
        COSDictionary properties = new COSDictionary();
        properties.setInt(COSName.MCID, marks++);
        return begin(COSName.getPDFName(role), properties);
    }

    private boolean begin(COSName name, COSDictionary properties) {
        device.getCurrentPage().beginMarkedContent(name, properties);
        isOpen = true;
        return true;
    }

    private void end() {
        device.getCurrentPage().endMarkedContent();
        isOpen = false;
    }
}
