package dev.skywright.image.codec.jpeg;

import dev.skywright.image.Image;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes an opaque 8-bit image as baseline JPEG. */
public final class JpegEncoder {
    /** libjpeg's JPEG_MAX_DIMENSION. */
    public static final int MAX_SIDE = 65500;

    /** ImageIO takes the picture as one array. */
    public static final int MAX_PIXELS = Integer.MAX_VALUE - 16;

    private static final String METADATA = "javax_imageio_jpeg_image_1.0";

    private JpegEncoder() {}

    /** {@code quality} is libjpeg's, from 1 to 100. */
    public static void write(Image image, int quality, OutputStream out) throws IOException {
        BufferedImage picture = new BufferedImage(image.width(), image.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.height(); y++) {
            picture.getRaster().setDataElements(0, y, image.width(), 1, image.row(y));
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("JPEG").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality / 100f);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), settings);
            keepFullChroma(metadata);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(picture, null, metadata), settings);
        } finally {
            writer.dispose();
        }
    }

    // Halved colour resolution shows as a line along the cube's edges.
    private static void keepFullChroma(IIOMetadata metadata) throws IOException {
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA);
        IIOMetadataNode luma =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", "1");
        luma.setAttribute("VsamplingFactor", "1");
        metadata.setFromTree(METADATA, tree);
    }
}
