package dev.skywright.image.codec.jpeg;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ImageWriterSpi;

/** The JDK's own JPEG reader and writer. ImageIO's registry opens every jar to look for plug-ins, so the launchers allow a way around it. */
final class JdkJpeg {
    static final int[] RGB = {0, 1, 2};

    private JdkJpeg() {}

    static ImageReader reader() throws IOException {
        return provider(ImageReaderSpi.class, "JPEGImageReaderSpi").createReaderInstance();
    }

    static ImageWriter writer() throws IOException {
        return provider(ImageWriterSpi.class, "JPEGImageWriterSpi").createWriterInstance();
    }

    private static <T> T provider(Class<T> kind, String name) throws IOException {
        try {
            Class<? extends T> type =
                    Class.forName("com.sun.imageio.plugins.jpeg." + name).asSubclass(kind);
            return type.getModule().isExported(type.getPackageName(), JdkJpeg.class.getModule())
                    ? type.getConstructor().newInstance()
                    : IIORegistry.getDefaultInstance().getServiceProviderByClass(type);
        } catch (ReflectiveOperationException missing) {
            throw new IOException("this Java has no JPEG library", missing);
        }
    }

    /** A picture of red, green and blue bytes, which libjpeg takes and gives without a conversion. */
    static BufferedImage pictureOf(WritableRaster raster) {
        return new BufferedImage(
                new ComponentColorModel(
                        ColorSpace.getInstance(ColorSpace.CS_sRGB),
                        false,
                        false,
                        Transparency.OPAQUE,
                        DataBuffer.TYPE_BYTE),
                raster,
                false,
                null);
    }
}
