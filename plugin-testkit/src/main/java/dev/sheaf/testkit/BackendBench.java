package dev.sheaf.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.api.data.Params;
import dev.sheaf.api.image.Encoding;
import dev.sheaf.api.image.ImageBackend;
import dev.sheaf.api.image.ImageFormat;
import dev.sheaf.api.image.ImageSource;
import dev.sheaf.api.image.Resampling;
import dev.sheaf.api.image.Size;
import dev.sheaf.api.image.Step;
import dev.sheaf.api.text.Body;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Puts requests to a backend, and looks at the results. */
record BackendBench(ImageBackend backend) {
    /** Room for the loss of a JPEG or WebP. */
    private static final int TOLERANCE = 16;

    static ImageSource source(byte[] file, ImageFormat format) {
        return new ImageSource(Body.of(file), format, SamplePictures.SIZE, 1);
    }

    static ImageSource source(BufferedImage picture, ImageFormat format) throws IOException {
        return new ImageSource(Body.of(SamplePictures.file(picture, format)), format, sizeOf(picture), 1);
    }

    static Encoding as(ImageFormat format, int quality) {
        return new Encoding(
                format,
                quality,
                Params.of(
                        switch (format) {
                            case WEBP ->
                                Map.of("compression", "lossy", "hint", "photo", "method", 2, "useSharpYuv", false);
                            case AVIF -> Map.of("compression", "lossy", "hint", "photo", "encoderSpeed", 10);
                            default -> Map.of();
                        }));
    }

    static Step scale(int width, int height) {
        return new Step.Scale(new Size(width, height), Resampling.LANCZOS);
    }

    static Size sizeOf(BufferedImage picture) {
        return new Size(picture.getWidth(), picture.getHeight());
    }

    List<ImageFormat> written() {
        return Stream.of(ImageFormat.values()).filter(backend::writes).toList();
    }

    BufferedImage pixels(ImageSource source, Step... steps) throws IOException {
        try (ImageBackend.Decoded decoded = backend.open(source)) {
            BufferedImage picture = decoded.pixels(List.of(steps));
            assertThat(picture.getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB);
            assertThat(sizeOf(picture))
                    .isEqualTo(steps.length == 0 ? source.upright() : steps[steps.length - 1].size());
            return picture;
        }
    }

    byte[] encode(ImageSource source, Encoding encoding, Step... steps) throws IOException {
        try (ImageBackend.Decoded decoded = backend.open(source)) {
            return decoded.encode(List.of(steps), encoding);
        }
    }

    static boolean jdkKnows(ImageFormat format) {
        return Set.of(ImageFormat.JPEG, ImageFormat.PNG, ImageFormat.GIF, ImageFormat.TIFF, ImageFormat.BMP)
                .contains(format);
    }
    /** A result as the JDK reads it, or as the backend does if the JDK cannot. */
    BufferedImage view(byte[] file, ImageFormat format, Size size) throws IOException {
        if (!jdkKnows(format)) {
            return pixels(new ImageSource(Body.of(file), format, size, 1));
        }
        ImageReader reader = SamplePictures.ofJdk(ImageIO.getImageReadersByFormatName(format.name()));
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in);
            BufferedImage picture = reader.read(0);
            assertThat(sizeOf(picture)).isEqualTo(size);
            return picture;
        } finally {
            reader.dispose();
        }
    }

    static void assertColour(int actual, int expected, int tolerance) {
        for (int shift = 0; shift < 32; shift += 8) {
            assertThat(Math.abs((actual >> shift & 0xff) - (expected >> shift & 0xff)))
                    .as("%08x should be near %08x", actual, expected)
                    .isLessThanOrEqualTo(tolerance);
        }
    }
    /** The colours of the four quarters in reading order, by their initials: {@code "RGBY"}. */
    static void assertQuarters(BufferedImage picture, String initials) {
        int[] colours = {SamplePictures.RED, SamplePictures.GREEN, SamplePictures.BLUE, SamplePictures.YELLOW};
        for (int i = 0; i < 4; i++) {
            assertColour(
                    picture.getRGB(picture.getWidth() * (1 + i % 2 * 2) / 4, picture.getHeight() * (1 + i / 2 * 2) / 4),
                    colours["RGBY".indexOf(initials.charAt(i))],
                    TOLERANCE);
        }
    }
}
