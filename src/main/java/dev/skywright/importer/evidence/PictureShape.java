package dev.skywright.importer.evidence;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.image.codec.jpeg.JpegDecoder;
import dev.skywright.image.decode.FileHead;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * A picture's size as its header states it, so that thousands of files can be sorted without decoding them.
 *
 * @param cube whether the file holds six faces of that size
 */
public record PictureShape(int width, int height, boolean cube) {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern RADIANCE_SIZE = Pattern.compile("\n[-+]Y (\\d{1,6}) [-+]X (\\d{1,6})\n");
    private static final String EXR_WINDOW = "displayWindow\0box2i\0";
    private static final int DDS_CUBE_FLAG = 0x200;
    private static final int VTF_CUBE_FLAG = 0x4000;

    /** A file whose header is not understood here is decoded instead. Empty if it is no readable picture. */
    public static Optional<PictureShape> of(Path path, SourceFiles sources) {
        try {
            InputFile file = InputFile.of(path);
            return FileFormat.recognise(FileHead.of(file)).map(format -> fromHeader(file, format.name())
                    .filter(shape -> shape.width > 0 && shape.height > 0)
                    .orElseGet(() -> decoded(sources.read(path))));
        } catch (SkywrightException unreadable) {
            return Optional.empty();
        }
    }

    private static PictureShape decoded(SourceFile content) {
        return new PictureShape(content.image().width(), content.image().height(), content.isCube());
    }

    private static Optional<PictureShape> fromHeader(InputFile file, String format) {
        byte[] head = Arrays.copyOf(file.head(HEAD_BYTES), HEAD_BYTES + 64);
        ByteBuffer big = ByteBuffer.wrap(head);
        ByteBuffer little = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        return switch (format) {
            case "PNG" -> shape(big.getInt(16), big.getInt(20), false);
            case "TGA" -> shape(little.getChar(12), little.getChar(14), false);
            case "DDS" -> shape(little.getInt(16), little.getInt(12), (little.getInt(112) & DDS_CUBE_FLAG) != 0);
            case "KTX2" -> shape(little.getInt(20), little.getInt(24), little.getInt(36) == 6);
            case "VTF" -> shape(little.getChar(16), little.getChar(18), (little.getInt(20) & VTF_CUBE_FLAG) != 0);
            case "Radiance HDR" -> radiance(new String(head, StandardCharsets.ISO_8859_1));
            case "OpenEXR" -> exr(new String(head, StandardCharsets.ISO_8859_1), little);
            case "JPEG" -> JpegDecoder.sizeOf(file).flatMap(size -> shape(size.x, size.y, false));
            case "BMP", "GIF", "TIFF", "WebP" -> byImageIo(file);
            case "Photoshop" -> shape(big.getInt(18), big.getInt(14), false);
            default -> Optional.empty();
        };
    }

    private static Optional<PictureShape> shape(int width, int height, boolean cube) {
        return Optional.of(new PictureShape(width, height, cube));
    }

    private static Optional<PictureShape> radiance(String head) {
        Matcher size = RADIANCE_SIZE.matcher(head);
        return size.find()
                ? shape(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)), false)
                : Optional.empty();
    }

    private static Optional<PictureShape> exr(String head, ByteBuffer bytes) {
        int name = head.indexOf(EXR_WINDOW);
        // The attribute's length lies between its type and its corners.
        int box = name + EXR_WINDOW.length() + Integer.BYTES;
        return name < 0
                ? Optional.empty()
                : shape(
                        bytes.getInt(box + 8) - bytes.getInt(box) + 1,
                        bytes.getInt(box + 12) - bytes.getInt(box + 4) + 1,
                        false);
    }

    private static Optional<PictureShape> byImageIo(InputFile file) {
        try (InputStream bytes = file.open();
                ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return shape(reader.getWidth(0), reader.getHeight(0), false);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException damaged) {
            // Readers throw all kinds of exception at a damaged header. The decoder then judges the file.
            return Optional.empty();
        }
    }

    public double aspect() {
        return (double) width / height;
    }

    public int longerSide() {
        return Math.max(width, height);
    }

    public boolean hasAspect(double wanted) {
        return !cube && Math.abs(aspect() / wanted - 1) < 0.05;
    }
}
