package dev.sheaf.plugin.scrimage;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import dev.sheaf.api.image.ImageFormat;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageReaderWriterSpi;
import javax.imageio.spi.ImageWriterSpi;

/** Finds ImageIO codecs by who made them, since what else is in the JVM-wide registry must not change a picture. */
final class Codecs {
    private Codecs() {}

    static ImageReader jdkReader(ImageFormat format) throws IOException {
        return ofJdk(ImageReaderSpi.class, format).createReaderInstance();
    }

    static ImageWriter jdkWriter(ImageFormat format) throws IOException {
        return ofJdk(ImageWriterSpi.class, format).createWriterInstance();
    }

    /** Reads CMYK and files with odd headers. The registry does not search a plugin's class loader by itself. */
    static synchronized ImageReader tolerantJpegReader() throws IOException {
        IIORegistry registry = IIORegistry.getDefaultInstance();
        JPEGImageReaderSpi provider = registry.getServiceProviderByClass(JPEGImageReaderSpi.class);
        if (provider == null) {
            provider = new JPEGImageReaderSpi();
            registry.registerServiceProvider(provider);
        }
        return provider.createReaderInstance();
    }

    private static synchronized <T extends ImageReaderWriterSpi> T ofJdk(Class<T> kind, ImageFormat format)
            throws IOException {
        for (Iterator<T> all = IIORegistry.getDefaultInstance().getServiceProviders(kind, false); all.hasNext(); ) {
            T provider = all.next();
            if (provider.getClass().getModule() == IIORegistry.class.getModule()
                    && List.of(provider.getMIMETypes())
                            .contains(format.mediaType().type())) {
                return provider;
            }
        }
        throw new IOException("this Java has no codec for " + format);
    }
}
