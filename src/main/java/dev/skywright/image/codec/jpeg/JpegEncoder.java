package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.PixelRows;
import dev.skywright.image.decode.AwtImages;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOImage;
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

    private static final int BLOCK = 8;
    private static final int BAND_BLOCKS = 1 << 14;
    private static final int BASELINE_FRAME = 0xC0;
    private static final int RESTART_INTERVAL = 0xFFDD_0004;
    private static final int FIRST_RESTART = 0xD0;
    private static final int END_OF_IMAGE = 0xD9;
    private static final String METADATA = "javax_imageio_jpeg_image_1.0";

    private JpegEncoder() {}

    /** A band as a JPEG of its own, and where its scan's marker lies. */
    private record Band(int top, byte[] jpeg, JpegSegments segments) {
        int scanAt() {
            return (int) segments.end() - Short.BYTES;
        }
    }

    /**
     * Each band is encoded by itself, with the standard Huffman tables, and becomes one restart interval of the file.
     * {@code quality} is libjpeg's, from 1 to 100.
     */
    public static void write(PixelRows image, int quality, OutputStream out, Progress progress) throws IOException {
        int across = (image.width() + BLOCK - 1) / BLOCK;
        int rows = BLOCK * (BAND_BLOCKS / across);
        image.inBands(rows, progress, (from, to) -> encode(image, from, to, quality), band -> {
            int start = band.scanAt();
            if (band.top == 0) {
                out.write(headerOf(band, image.height()));
                if (rows < image.height()) {
                    out.write(ByteBuffer.allocate(6)
                            .putInt(RESTART_INTERVAL)
                            .putShort((short) (across * rows / BLOCK))
                            .array());
                }
            } else {
                start += Short.BYTES + ByteBuffer.wrap(band.jpeg).getChar(start + Short.BYTES);
            }
            // The band's last byte is the code of its end marker.
            out.write(band.jpeg, start, band.jpeg.length - 1 - start);
            out.write(band.top + rows < image.height() ? FIRST_RESTART + band.top / rows % 8 : END_OF_IMAGE);
        });
    }

    private static byte[] headerOf(Band first, int height) {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(first.jpeg, first.scanAt()));
        first.segments.all().stream()
                .filter(segment -> segment.marker() == BASELINE_FRAME)
                .forEach(frame -> header.putChar((int) frame.offset() + 1, (char) height));
        return header.array();
    }

    private static Band encode(PixelRows image, int from, int to, int quality) {
        int stride = 3 * image.width();
        byte[] rgb = new byte[stride * (to - from)];
        for (int y = from; y < to; y++) {
            AwtImages.toTriples(image.row(y), rgb, stride * (y - from));
        }
        try {
            byte[] jpeg = compress(
                    JdkJpeg.pictureOf(Raster.createInterleavedRaster(
                            new DataBufferByte(rgb, rgb.length),
                            image.width(),
                            to - from,
                            stride,
                            3,
                            JdkJpeg.RGB,
                            null)),
                    quality);
            return new Band(from, jpeg, JpegSegments.read(InputFile.held(Path.of(""), jpeg)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static byte[] compress(BufferedImage picture, int quality) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageWriter writer = JdkJpeg.writer();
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
        return out.toByteArray();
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
