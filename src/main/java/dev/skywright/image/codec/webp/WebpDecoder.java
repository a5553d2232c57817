package dev.skywright.image.codec.webp;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** WebP through ImageIO, with its orientation and XMP tags. */
public final class WebpDecoder {
    private static final int RIFF_HEADER_BYTES = 12;

    private WebpDecoder() {}

    public static Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        Image stored = new ImageIoDecoder("WebP").readPixels(file, notes);
        return GPano.tagged(ExifOrientation.of(file, false).apply(stored), Xmp.parse(packets(file), notes), notes);
    }

    private static List<byte[]> packets(InputFile file) throws IOException {
        try (DataInputStream in = new DataInputStream(file.open())) {
            in.skipNBytes(RIFF_HEADER_BYTES);
            while (true) {
                String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
                long length = Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
                // ImageMagick ends the name with a zero in place of the space.
                if (type.startsWith("XMP")) {
                    return List.of(in.readNBytes((int) Math.min(length, Xmp.LONGEST_PACKET + 1)));
                }
                in.skipNBytes(length + length % 2);
            }
        } catch (EOFException noMoreChunks) {
            return List.of();
        }
    }
}
