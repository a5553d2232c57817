package dev.skywright.image.codec.tiff;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.codec.xmp.GPano;
import dev.skywright.image.codec.xmp.Xmp;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.decode.ExifOrientation;
import dev.skywright.image.decode.ImageIoDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** TIFF, with its orientation and XMP tags. */
public final class TiffDecoder {
    private static final int XMP = 700;
    private static final ImageIoDecoder IMAGE_IO = new ImageIoDecoder("TIFF");

    private TiffDecoder() {}

    public static Decoded decode(InputFile file, Consumer<String> notes) throws IOException {
        Image stored = read(file, notes);
        return GPano.tagged(ExifOrientation.of(file).apply(stored), xmp(file, notes), notes);
    }

    private static Image read(InputFile file, Consumer<String> notes) throws IOException {
        TiffDirectory tags = new TiffDirectory(file);
        return FloatTiff.describes(tags) ? FloatTiff.read(file, tags) : IMAGE_IO.readPixels(file, notes);
    }

    private static Xmp xmp(InputFile file, Consumer<String> notes) throws IOException {
        try {
            return Xmp.parse(
                    List.of(new TiffDirectory(file)
                            .bytes(XMP, Xmp.LONGEST_PACKET + 1)
                            .array()),
                    notes);
        } catch (EOFException outsideTheFile) {
            notes.accept("its XMP tags are damaged and are ignored.");
            return Xmp.NONE;
        }
    }
}
