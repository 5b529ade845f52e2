package dev.sheaf.testkit;

import dev.sheaf.api.image.Size;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes an animated GIF, and plays one as a browser would. */
final class SampleAnimation {
    /** In hundredths of a second. */
    static final List<Integer> DELAYS = List.of(10, 25, 40);

    private static final String TREE = "javax_imageio_gif_image_1.0";
    private static final String CONTROL = "GraphicControlExtension";
    private static final String CLEAR = "restoreToBackgroundColor";

    private SampleAnimation() {}

    record Frame(BufferedImage shown, int delay) {}

    /** A red bar, 16 pixels wide, that moves 24 to the right in each frame over a transparent ground. */
    static byte[] movingBar() throws IOException {
        IndexColorModel palette =
                new IndexColorModel(8, 2, new int[] {0, SamplePictures.RED}, 0, true, 0, DataBuffer.TYPE_BYTE);
        ImageWriter writer = SamplePictures.ofJdk(ImageIO.getImageWritersByFormatName("gif"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < DELAYS.size(); i++) {
                BufferedImage frame = new BufferedImage(
                        SamplePictures.SIZE.width(),
                        SamplePictures.SIZE.height(),
                        BufferedImage.TYPE_BYTE_INDEXED,
                        palette);
                int[] bar = new int[16 * frame.getHeight()];
                Arrays.fill(bar, 1);
                frame.getRaster().setPixels(24 * i, 0, 16, frame.getHeight(), bar);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
                IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(TREE);
                child(tree, CONTROL).setAttribute("disposalMethod", CLEAR);
                child(tree, CONTROL).setAttribute("delayTime", DELAYS.get(i).toString());
                metadata.setFromTree(TREE, tree);
                writer.writeToSequence(new IIOImage(frame, null, metadata), null);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    static List<Frame> play(byte[] gif, Size size) throws IOException {
        ImageReader reader = SamplePictures.ofJdk(ImageIO.getImageReadersByFormatName("gif"));
        List<Frame> frames = new ArrayList<>();
        BufferedImage canvas = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_ARGB);
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(gif))) {
            reader.setInput(in);
            for (int i = 0; i < reader.getNumImages(true); i++) {
                IIOMetadataNode tree =
                        (IIOMetadataNode) reader.getImageMetadata(i).getAsTree(TREE);
                int left = Integer.parseInt(child(tree, "ImageDescriptor").getAttribute("imageLeftPosition"));
                int top = Integer.parseInt(child(tree, "ImageDescriptor").getAttribute("imageTopPosition"));
                BufferedImage part = reader.read(i);
                BufferedImage shown = SamplePictures.paint(size, BufferedImage.TYPE_INT_ARGB, canvas::getRGB);
                Graphics2D graphics = shown.createGraphics();
                graphics.drawImage(part, left, top, null);
                graphics.dispose();
                frames.add(
                        new Frame(shown, Integer.parseInt(child(tree, CONTROL).getAttribute("delayTime"))));
                String disposal = child(tree, CONTROL).getAttribute("disposalMethod");
                if (!disposal.equals("restoreToPrevious")) {
                    canvas.setData(shown.getRaster());
                }
                if (disposal.equals(CLEAR)) {
                    canvas.setRGB(left, top, part.getWidth(), part.getHeight(), new int[part.getWidth()], 0, 0);
                }
            }
        } finally {
            reader.dispose();
        }
        return frames;
    }

    private static IIOMetadataNode child(IIOMetadataNode tree, String name) {
        return (IIOMetadataNode) tree.getElementsByTagName(name).item(0);
    }
}
