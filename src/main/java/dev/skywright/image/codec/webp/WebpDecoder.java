package dev.skywright.image.codec.webp;

import com.luciad.imageio.webp.WebPImageReaderSpi;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.AwtImages;
import dev.skywright.image.decode.ColorTags;
import dev.skywright.image.decode.DeclaredSize;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.FileHead;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** WebP through libwebp, with its colour profile, orientation and XMP tags. Of an animation, the first frame is read. */
public final class WebpDecoder {
    private static final int RIFF_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int FRAME_HEADER_BYTES = 16;
    private static final String EXIF_NAME = "Exif\0\0";

    /** The library's pixels, their copy in Java, and the image. */
    private static final int BYTES_PER_PIXEL = 12;

    private WebpDecoder() {}

    public static Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        ByteBuffer whole = file.slice(0, file.length());
        byte[] bytes = new byte[whole.remaining()];
        whole.get(bytes);
        file.requireInside(0, RIFF_HEADER_BYTES);
        Map<String, byte[]> chunks = chunks(bytes);
        byte[] frame = chunks.get("ANMF");
        Image stored = pixels(
                file,
                frame == null || frame.length < FRAME_HEADER_BYTES
                        ? bytes
                        : Arrays.copyOfRange(frame, FRAME_HEADER_BYTES, frame.length));
        Image image = Optional.ofNullable(chunks.get("ICCP"))
                .map(profile -> ColorTags.fromProfile(stored, profile, notes))
                .orElse(stored);
        Orientation upright = Optional.ofNullable(chunks.get("EXIF"))
                .map(exif -> new FileHead(exif).has(0, EXIF_NAME)
                        ? Arrays.copyOfRange(exif, EXIF_NAME.length(), exif.length)
                        : exif)
                .map(ExifOrientation::of)
                .orElse(Orientation.UPRIGHT);
        return GPano.tagged(
                upright.apply(image),
                Xmp.parse(Stream.ofNullable(chunks.get("XMP")).toList(), notes),
                notes);
    }

    /** The first chunk of each type. */
    private static Map<String, byte[]> chunks(byte[] file) throws EOFException {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        Map<String, byte[]> chunks = new HashMap<>();
        long end = Math.min(bytes.limit(), CHUNK_HEADER_BYTES + Integer.toUnsignedLong(bytes.getInt(Integer.BYTES)));
        long at = RIFF_HEADER_BYTES;
        while (at + CHUNK_HEADER_BYTES <= end) {
            // ImageMagick ends "XMP " with a zero in place of the space.
            String type = new String(file, (int) at, Integer.BYTES, StandardCharsets.ISO_8859_1).trim();
            long length = Integer.toUnsignedLong(bytes.getInt((int) at + Integer.BYTES));
            at += CHUNK_HEADER_BYTES;
            if (at + length > bytes.limit()) {
                throw new EOFException();
            }
            chunks.putIfAbsent(type, Arrays.copyOfRange(file, (int) at, (int) (at + length)));
            at += length + length % 2;
        }
        return chunks;
    }

    private static Image pixels(InputFile file, byte[] webp) throws IOException {
        ImageReader reader = new WebPImageReaderSpi().createReaderInstance();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(webp))) {
            reader.setInput(in);
            // Lossless WebP has no bound on the pixels that a byte stands for.
            DeclaredSize.check(file, reader.getWidth(0), reader.getHeight(0), BYTES_PER_PIXEL, Double.MAX_VALUE);
            return AwtImages.toImage(reader.read(0));
        } finally {
            reader.dispose();
        }
    }
}
