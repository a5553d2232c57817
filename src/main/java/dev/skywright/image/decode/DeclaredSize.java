package dev.skywright.image.decode;

import dev.skywright.core.Memory;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.InputFile;
import java.io.EOFException;
import java.io.IOException;

/** Checks the size in a file's header before anything is allocated for it. */
public final class DeclaredSize {
    public static final int MAX_SIDE = 65536;

    private DeclaredSize() {}

    /**
     * Throws unless the image is plausible and fits in memory.
     *
     * @param bytesPerPixel what decoding needs in memory
     * @param pixelsPerByte the most pixels that one byte of this format can stand for
     */
    public static void check(InputFile file, long width, long height, double bytesPerPixel, double pixelsPerByte)
            throws IOException {
        if (width < 1 || height < 1) {
            throw new IOException("its size is given as " + width + "x" + height);
        }
        if (width > MAX_SIDE || height > MAX_SIDE) {
            throw new SkywrightException(
                    "is %sx%s and the limit is %s pixels a side. Scale it down.".formatted(width, height, MAX_SIDE));
        }
        Memory.require(bytesPerPixel * (double) (width * height), "this " + width + "x" + height + " image");
        if ((double) (width * height) > pixelsPerByte * (double) file.length()) {
            throw new EOFException();
        }
    }
}
