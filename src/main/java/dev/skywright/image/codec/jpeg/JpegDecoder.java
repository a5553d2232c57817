package dev.skywright.image.codec.jpeg;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.IOException;
import java.util.function.Consumer;

/** JPEG through ImageIO, with its orientation and XMP tags. */
public final class JpegDecoder {
    public static final String MAGIC = "\u00FF\u00D8\u00FF";

    private JpegDecoder() {}

    public static Decoded decode(InputFile file, DecodeOptions options, Consumer<String> notes) throws IOException {
        Image stored = new ImageIoDecoder("JPEG").readPixels(file, notes);
        return GPano.tagged(
                ExifOrientation.of(file, true).apply(stored),
                JpegSegments.read(file).xmp(notes),
                notes);
    }
}
