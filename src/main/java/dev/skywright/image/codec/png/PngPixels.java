package dev.skywright.image.codec.png;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RgbaWords;
import dev.skywright.image.decode.DeclaredSize;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.function.Consumer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.spng.SPNG;
import org.lwjgl.util.spng.spng_row_info;

/** Reads a PNG's pixels as they are stored, with libspng. */
final class PngPixels {
    /** Deflate packs 1032 bytes into one, and a byte holds eight 1-bit pixels. */
    private static final double PIXELS_PER_BYTE = 8 * 1032;

    private static final int WIDTH_AT = 16;
    private static final int DEPTH_AT = 24;
    private static final int INTERLACE_AT = 28;

    private PngPixels() {}

    static Image read(InputFile file, Progress progress) throws IOException {
        ByteBuffer stored = file.slice(0, file.length()).order(ByteOrder.BIG_ENDIAN);
        file.requireInside(INTERLACE_AT, 1);
        int width = stored.getInt(WIDTH_AT);
        int height = stored.getInt(WIDTH_AT + Integer.BYTES);
        PixelFormat format = stored.get(DEPTH_AT) > Byte.SIZE ? PixelFormat.SRGB16 : PixelFormat.SRGB8;
        boolean interlaced = stored.get(INTERLACE_AT) != 0;
        DeclaredSize.check(file, width, height, Integer.BYTES * format.words(), PIXELS_PER_BYTE);
        ByteBuffer png = MemoryUtil.memAlloc(stored.remaining()).put(stored).flip();
        try {
            Image blank = Image.blank(width, height, format);
            if (DeclaredSize.needsDryRun((double) blank.bytes(), file.length())) {
                decode(png, blank, false, progress.silent());
            }
            Image image = new Image(width, height, format);
            decode(png, image, interlaced, progress);
            Consumer<int[]> reorder = format == PixelFormat.SRGB8 ? RgbaWords::swapRedAndBlue : RgbaWords::swapHalves;
            Parallel.each(height, progress.silent(), y -> reorder.accept(image.row(y)));
            return image;
        } finally {
            MemoryUtil.memFree(png);
        }
    }

    private static void decode(ByteBuffer png, Image image, boolean interlaced, Progress progress) throws IOException {
        long context = SPNG.spng_ctx_new(SPNG.SPNG_CTX_IGNORE_ADLER32);
        ByteBuffer row = MemoryUtil.memCalloc(Integer.BYTES * image.row(0).length);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            // Some programs write wrong checksums over sound pixels.
            check(SPNG.spng_set_crc_action(context, SPNG.SPNG_CRC_USE, SPNG.SPNG_CRC_USE));
            check(SPNG.spng_set_png_buffer(context, png));
            int format = image.format() == PixelFormat.SRGB8 ? SPNG.SPNG_FMT_RGBA8 : SPNG.SPNG_FMT_RGBA16;
            check(SPNG.nspng_decode_image(
                    context, MemoryUtil.NULL, 0, format, SPNG.SPNG_DECODE_TRNS | SPNG.SPNG_DECODE_PROGRESSIVE));
            spng_row_info next = spng_row_info.malloc(stack);
            IntBuffer words = row.asIntBuffer();
            int status = SPNG.SPNG_OK;
            while (status != SPNG.SPNG_EOI) {
                check(SPNG.spng_get_row_info(context, next));
                // Each pass of an interlaced picture adds pixels to the rows of those before.
                if (interlaced) {
                    words.put(0, image.row(next.row_num()));
                }
                status = check(SPNG.spng_decode_row(context, row));
                words.get(0, image.row(next.row_num()));
                progress.advance(interlaced ? next.pass() / 7.0 : (double) next.row_num() / image.height());
            }
        } finally {
            MemoryUtil.memFree(row);
            SPNG.spng_ctx_free(context);
        }
    }

    private static int check(int status) throws IOException {
        if (status == SPNG.SPNG_IO_EOF || status == SPNG.SPNG_EIDAT_TOO_SHORT) {
            throw new EOFException();
        }
        if (status != SPNG.SPNG_OK && status != SPNG.SPNG_EOI) {
            throw new IOException(SPNG.spng_strerror(status));
        }
        return status;
    }
}
