import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints the site's pictures from noise. Run {@code java pictures/Painter.java} in the site's folder. */
public final class Painter {
    /** An EXIF segment with one field: orientation 6, "turn a quarter clockwise to view". */
    private static final String TURN_CLOCKWISE =
            "ffe100224578696600004d4d002a00000008000101120003000000010006000000000000";

    private Painter() {}

    private record Colour(double red, double green, double blue) {
        static Colour of(int rgb) {
            return new Colour(rgb >> 16, rgb >> 8 & 255, rgb & 255);
        }

        Colour mix(Colour other, double share) {
            double t = clamp(share);
            return new Colour(
                    red + (other.red - red) * t, green + (other.green - green) * t, blue + (other.blue - blue) * t);
        }

        Colour times(double factor) {
            return new Colour(red * factor, green * factor, blue * factor);
        }

        int packed(double grain) {
            return channel(red + grain) << 16 | channel(green + grain) << 8 | channel(blue + grain);
        }

        private static int channel(double value) {
            return (int) Math.max(0, Math.min(255, value));
        }
    }

    /** Both coordinates are in picture heights, from the top left. */
    private interface Scene {
        Colour at(double x, double y);
    }

    private record Light(int zenith, int middle, int horizon, int haze, int land, double sunX, double sunY) {}

    public static void main(String[] args) throws IOException {
        Light dawn = new Light(0x6f8fb0, 0xe3bfae, 0xffdfb0, 0xd9b4a8, 0x17222f, 1.05, 0.33);
        Light dusk = new Light(0x1d2550, 0x9a5878, 0xffa35e, 0x8a5573, 0x0d0f20, 0.5, 0.42);
        Light blue = new Light(0x16305a, 0x5079a8, 0xe6c6bd, 0x7d97bb, 0x08142a, 0.3, 0.9);
        Light mist = new Light(0xaebfc2, 0xd9e0dc, 0xf4f0e0, 0xcbd8d3, 0x0f2624, 0.45, 0.17);
        Light desert = new Light(0x477ba3, 0xb2c4cb, 0xfbe0bb, 0xefc9a2, 0x5a3030, 0.1, 0.2);
        Light night = new Light(0x040714, 0x0d1b38, 0x35586b, 0x1c3047, 0x020409, 0, 2);
        save(
                "content/posts/ridges-in-haze/ridges.jpg",
                paint(2000, 1333, ridges(sky(dawn, 0.45), dawn, 0.44, 1, 7, 3)));
        save(
                "content/posts/still-water/lake.jpg",
                paint(2000, 1333, lake(ridges(sky(dusk, 0.52), dusk, 0.51, 0.61, 3, 21), 0.62)));
        save("content/posts/dunes/dunes.jpg", paint(2000, 1333, dunes(desert)));
        save(
                "content/posts/star-field/stars.jpg",
                paint(2000, 1333, ridges(stars(sky(night, 0.85)), night, 0.8, 0.97, 3, 40)));
        save(
                "content/posts/standing-up/forest.jpg",
                paint(1200, 1800, ridges(sky(mist, 0.35), mist, 0.32, 0.97, 8, 57)));
        saveSideways(
                "content/posts/standing-up/sideways.jpg",
                paint(1200, 1800, lake(ridges(sky(dawn, 0.5), dawn, 0.48, 0.62, 4, 70), 0.63)));
        save("assets/pictures/blue-hour.jpg", paint(2000, 1333, ridges(sky(blue, 0.5), blue, 0.48, 1, 6, 88)));
        save(
                "static/pictures/horizon.png",
                paint(1200, 480, lake(ridges(sky(mist, 0.55), mist, 0.45, 0.68, 4, 101), 0.69)));
    }

    private static Scene sky(Light light, double horizon) {
        return (x, y) -> {
            double t = y / horizon;
            Colour air = Colour.of(light.zenith())
                    .mix(Colour.of(light.middle()), t * 1.4)
                    .mix(Colour.of(light.horizon()), smooth(0.4, 1.05, t));
            double depth = 1 / (1.25 - Math.min(t, 1));
            double cloud = smooth(0.5, 0.8, fractal((x - 0.7) * depth * 1.3 + light.sunX() * 9, depth * 4.5, 6));
            double sun = Math.hypot(x - light.sunX(), y - light.sunY());
            return air.mix(Colour.of(light.horizon()), cloud * 0.55 * (1.2 - t))
                    .mix(Colour.of(0xffe9c0), 0.7 * Math.exp(-sun * 9))
                    .mix(Colour.of(0xfffcf0), smooth(0.021, 0.014, sun));
        };
    }

    private static Scene stars(Scene sky) {
        return (x, y) -> {
            double across = (y - 0.95 + x * 0.62) / 0.17;
            double band = Math.exp(-across * across);
            double dust = smooth(0.4, 0.7, fractal(x * 7, y * 7, 6)) * Math.exp(-across * across * 5);
            Colour colour = sky.at(x, y)
                    .mix(Colour.of(0xcdb9c4), band * fractal(x * 5 + 9, y * 5, 7) * 0.75 * (1 - dust * 0.9));
            for (int cells = 22; cells < 400; cells *= 3) {
                int column = (int) (x * cells);
                int row = (int) (y * cells);
                double away = Math.hypot(
                                x * cells - column - 0.2 - 0.6 * hash(column, row + cells),
                                y * cells - row - 0.2 - 0.6 * hash(column + cells, row))
                        / cells;
                double size = 0.0004 + 0.018 / cells;
                colour = colour.mix(
                        Colour.of(0xf2f4ff),
                        Math.exp(-away * away / size / size)
                                * Math.pow(hash(column + 7, row + 999), 7 - band * 4)
                                * 1.3);
            }
            return colour;
        };
    }

    private static Scene ridges(Scene sky, Light light, double far, double near, int count, int seed) {
        return (x, y) ->
                y < far - 0.2 ? sky.at(x, y) : ridge(sky, light, new Range(far, near, count, seed), count - 1, x, y);
    }

    private record Range(double far, double near, int count, int seed) {}

    private static Colour ridge(Scene sky, Light light, Range range, int layer, double x, double y) {
        if (layer < 0) {
            return sky.at(x, y);
        }
        double close = layer / (range.count() - 1.0);
        double base = range.far() + (range.near() - range.far()) * Math.pow(close, 1.35) * 0.85;
        int row = range.seed() + layer * 13;
        double crest = y < base - 0.16
                ? 1
                : base + (fractal(x * (3.2 - close * 1.7) + row, row, 8) - 0.55) * 0.25 - trees(x, row, close);
        double cover = smooth(-0.0007, 0.0007, y - crest);
        if (cover == 0) {
            return ridge(sky, light, range, layer - 1, x, y);
        }
        double fog = smooth(0, 0.2, y - crest) * (0.15 + 0.75 * fractal(x * 3 + row, y * 12, 4)) * (1 - close * 0.8);
        double relief = fractal(x * 26 + y * 14, y * 22 + row, 5) - 0.5;
        Colour land = Colour.of(light.haze())
                .mix(Colour.of(light.land()), 0.14 + 0.86 * Math.pow(close, 0.85))
                .times(1 + relief * 0.3 * close)
                .mix(Colour.of(light.haze()), fog)
                .mix(
                        Colour.of(light.horizon()),
                        light.sunY() > 0.8 ? 0 : 0.5 * Math.exp(-4.5 * Math.hypot(x - light.sunX(), y - light.sunY())));
        return cover == 1 ? land : ridge(sky, light, range, layer - 1, x, y).mix(land, cover);
    }

    private static double trees(double x, int row, double close) {
        double along = x * (330 - 230 * close) + noise(x * 60, row) * 2;
        double spire = 1 - Math.abs(2 * (along - Math.floor(along)) - 1);
        return spire * (0.3 + hash((int) along, row)) * 0.017 * close * close * smooth(0.2, 0.6, noise(x * 6, row + 1));
    }

    private static Scene lake(Scene above, double shore) {
        return (x, y) -> {
            if (y < shore) {
                return above.at(x, y);
            }
            double below = y - shore;
            double distance = 1 / (below + 0.07);
            double ripple = fractal((x - 0.7) * distance * 2.5, distance * 38, 3) - 0.5;
            return above.at(x + ripple * below * 0.05, shore - below + ripple * (0.006 + below * 0.14))
                    .times(0.86 - below * 0.7 + ripple * 0.08);
        };
    }

    private static Scene dunes(Light light) {
        Scene sky = sky(light, 0.4);
        return (x, y) -> {
            Colour colour = y < 0.55 ? sky.at(x, y) : Colour.of(light.haze());
            for (int layer = 0; layer < 6; layer++) {
                double close = layer / 5.0;
                double pace = 11 - close * 7.6;
                double phase = x * pace + layer * 2.3 + noise(x * 2, layer * 5) * 1.5;
                double crest = 0.4 + 0.42 * Math.pow(close, 1.5) - (0.012 + close * 0.07) * Math.sin(phase);
                double down = y - crest;
                if (down > -0.001) {
                    double spine = Math.cos(phase + Math.sin(down * pace * 5) * 0.55 - down * pace * 1.2);
                    double ripples = Math.sin((y * 2.2 + x) * 260 + noise(x * 22, y * 30) * 9) * 0.035 * close * close;
                    Colour lit = Colour.of(0xf3b06a)
                            .mix(Colour.of(0xbd6a35), down * 2.2 + (1 - spine) * 0.25)
                            .times(1 + ripples);
                    Colour shade = Colour.of(light.land())
                            .mix(Colour.of(0x9a5538), down * 2 - spine * 0.4)
                            .times(1 + ripples / 2);
                    Colour sand = shade.mix(lit, smooth(-0.02 - down * 0.4, 0.02, spine))
                            .mix(Colour.of(light.haze()), 0.75 * Math.pow(1 - close, 2));
                    colour = colour.mix(sand, smooth(-0.0007, 0.0007, down));
                }
            }
            return colour;
        };
    }

    private static BufferedImage paint(int width, int height, Scene scene) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                double across = (double) x / width - 0.5;
                double down = (double) y / height - 0.5;
                Colour colour = scene.at((double) x / height, (double) y / height);
                image.setRGB(
                        x,
                        y,
                        colour.times(1 - 0.3 * (across * across + down * down)).packed((hash(x, y) - 0.5) * 5));
            }
        }
        return image;
    }

    private static void save(String name, BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (name.endsWith(".png")) {
            ImageIO.write(image, "png", bytes);
        } else {
            bytes.writeBytes(jpeg(image));
        }
        write(name, bytes);
    }

    private static void saveSideways(String name, BufferedImage upright) throws IOException {
        BufferedImage turned = new BufferedImage(upright.getHeight(), upright.getWidth(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < upright.getHeight(); y++) {
            for (int x = 0; x < upright.getWidth(); x++) {
                turned.setRGB(y, upright.getWidth() - 1 - x, upright.getRGB(x, y));
            }
        }
        byte[] jpeg = jpeg(turned);
        int afterJfifHeader = 20;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(jpeg, 0, afterJfifHeader);
        bytes.writeBytes(HexFormat.of().parseHex(TURN_CLOCKWISE));
        bytes.write(jpeg, afterJfifHeader, jpeg.length - afterJfifHeader);
        write(name, bytes);
    }

    private static byte[] jpeg(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(0.88f);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return bytes.toByteArray();
    }

    private static void write(String name, ByteArrayOutputStream bytes) throws IOException {
        Path file = Path.of(name);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes.toByteArray());
    }

    private static double fractal(double x, double y, int octaves) {
        double sum = 0;
        for (int octave = 0; octave < octaves; octave++) {
            int scale = 1 << octave;
            sum += noise(x * scale + octave * 17.3, y * scale) / (2 * scale);
        }
        return sum;
    }

    private static double noise(double x, double y) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = smooth(0, 1, x - column);
        double top = hash(column, row) * (1 - across) + hash(column + 1, row) * across;
        double bottom = hash(column, row + 1) * (1 - across) + hash(column + 1, row + 1) * across;
        return top + (bottom - top) * smooth(0, 1, y - row);
    }

    private static double hash(int x, int y) {
        int bits = x * 374761393 + y * 668265263;
        bits = (bits ^ bits >>> 13) * 1274126177;
        return ((bits ^ bits >>> 16) & 0xffffff) / (double) 0x1000000;
    }

    private static double smooth(double from, double to, double value) {
        double t = clamp((value - from) / (to - from));
        return t * t * (3 - 2 * t);
    }

    private static double clamp(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }
}
