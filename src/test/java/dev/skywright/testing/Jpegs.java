package dev.skywright.testing;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.source.ImageFiles;
import dev.skywright.source.SourceFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Node;

/** JPEG files with segments of a test's choice. */
public final class Jpegs {
    private Jpegs() {}

    public static byte[] flat(int width, int height, int rgb) {
        return of(width, height, BufferedImage.TYPE_INT_RGB, (x, y) -> rgb);
    }

    /** For a grey type, the lowest byte of {@code rgb} is stored as it is. */
    public static byte[] of(int width, int height, int type, IntBinaryOperator rgb) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int value = rgb.applyAsInt(x, y);
                image.getRaster().setPixel(x, y, new int[] {value >> 16 & 0xFF, value >> 8 & 0xFF, value & 0xFF});
                if (type == BufferedImage.TYPE_BYTE_GRAY) {
                    image.getRaster().setSample(x, y, 0, value & 0xFF);
                }
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("JPEG").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(1);
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    public static byte[] segment(int marker, String name, byte[] content) {
        int length = Short.BYTES + name.length() + 1 + content.length;
        return ByteBuffer.allocate(Short.BYTES + length)
                .putShort((short) (0xFF00 | marker))
                .putShort((short) length)
                .put((name + "\0").getBytes(StandardCharsets.ISO_8859_1))
                .put(content)
                .array();
    }

    public static byte[] xmp(String packet) {
        return segment(0xE1, "http://ns.adobe.com/xap/1.0/", packet.getBytes(StandardCharsets.UTF_8));
    }

    /** Puts segments right after the two bytes that start the file. */
    public static byte[] with(byte[] jpeg, byte[]... segments) {
        return join(Arrays.copyOf(jpeg, 2), join(segments), Arrays.copyOfRange(jpeg, 2, jpeg.length));
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }

    public static SourceFile read(byte[] file, DecodeOptions options) {
        return ImageFiles.read(InputFile.held(Path.of("picture"), file), options);
    }

    /** Noise, with luma sampled {@code across} and {@code down} times as finely as chroma. */
    public static byte[] noise(int width, int height, int across, int down, int restartInterval, boolean progressive)
            throws IOException {
        BufferedImage noise = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        noise.setRGB(0, 0, width, height, new Random(1).ints(width * height).toArray(), 0, width);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("JPEG").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(progressive ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(noise), settings);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree("javax_imageio_jpeg_image_1.0");
        IIOMetadataNode luma =
                (IIOMetadataNode) tree.getElementsByTagName("componentSpec").item(0);
        luma.setAttribute("HsamplingFactor", Integer.toString(across));
        luma.setAttribute("VsamplingFactor", Integer.toString(down));
        IIOMetadataNode restart = new IIOMetadataNode("dri");
        restart.setAttribute("interval", Integer.toString(restartInterval));
        Node markers = tree.getElementsByTagName("markerSequence").item(0);
        markers.insertBefore(restart, markers.getFirstChild());
        metadata.setFromTree("javax_imageio_jpeg_image_1.0", tree);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(noise, null, metadata), settings);
        }
        return out.toByteArray();
    }
}
