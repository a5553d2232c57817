package dev.skywright.image.texel;

import dev.skywright.image.Dither;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.RgbaWords;
import dev.skywright.image.block.Bc1Refiner;
import dev.skywright.image.block.BlockOptions;
import dev.skywright.image.block.Effort;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lwjgl.stb.STBDXT;
import org.lwjgl.system.MemoryStack;

/** The encoders of {@link TexelFormats}, each a {@link TexelFormat.BandEncoder}. */
final class TexelEncoders {
    private static final int BLOCK_SIDE = 4;
    private static final float RGB9E5_FINEST_STEP = 0x1p-24f;

    /** Writes the pixel at {@code rgba[at..at+3]} of row {@code y}. */
    private interface FloatPacker {
        void pack(float[] rgba, int at, int y);
    }

    private TexelEncoders() {}

    static void rgba8(Image image, int from, int to, ByteBuffer out) {
        for (int y = from; y < to; y++) {
            int[] row = image.row(y).clone();
            RgbaWords.swapRedAndBlue(row);
            putRow(row, out);
        }
    }

    static void bgra8(Image image, int from, int to, ByteBuffer out) {
        IntStream.range(from, to).forEach(y -> putRow(image.row(y), out));
    }

    private static void putRow(int[] row, ByteBuffer out) {
        out.asIntBuffer().put(row);
        out.position(out.position() + Integer.BYTES * row.length);
    }

    static void bgr8(Image image, int from, int to, ByteBuffer out) {
        eachArgb(image, from, to, argb -> out.putShort((short) argb).put((byte) (argb >> 16)));
    }

    static void rgba16f(Image image, int from, int to, ByteBuffer out) {
        eachFloat(image, from, to, (rgba, at, y) -> putStraight(rgba, at, true, out));
    }

    static void rgba32f(Image image, int from, int to, ByteBuffer out) {
        eachFloat(image, from, to, (rgba, at, y) -> putStraight(rgba, at, false, out));
    }

    static void rgb9e5(Image image, int from, int to, BlockOptions how, ByteBuffer out) {
        eachFloat(image, from, to, (rgba, at, y) -> {
            if (how.dither()) {
                Dither.toSharedExponent(rgba, at, 9, RGB9E5_FINEST_STEP, Dither.threshold(at / 4, y));
            }
            out.putInt(sharedExponent(rgba, at));
        });
    }

    static void r11g11b10(Image image, int from, int to, BlockOptions how, ByteBuffer out) {
        eachFloat(image, from, to, (rgba, at, y) -> {
            int bits = 0;
            for (int channel = 0; channel < 3; channel++) {
                int digits = channel < 2 ? 6 : 5;
                float value = rgba[at + channel];
                float rounded = how.dither() ? Dither.toSmallFloat(value, digits, Dither.threshold(at / 4, y)) : value;
                bits |= smallFloat(rounded, digits) << (11 * channel);
            }
            out.putInt(bits);
        });
    }

    static void bc1(Image image, int from, int to, BlockOptions how, ByteBuffer out) {
        IntStream.range(from, to).forEach(row -> encodeDxt(image, BLOCK_SIDE * row, false, how, out));
    }

    static void bc3(Image image, int from, int to, BlockOptions how, ByteBuffer out) {
        IntStream.range(from, to).forEach(row -> encodeDxt(image, BLOCK_SIDE * row, true, how, out));
    }

    private static void eachArgb(Image image, int from, int to, IntConsumer packer) {
        for (int y = from; y < to; y++) {
            for (int argb : image.row(y)) {
                packer.accept(argb);
            }
        }
    }

    private static void eachFloat(Image image, int from, int to, FloatPacker packer) {
        float[] rgba = new float[4 * image.width()];
        for (int y = from; y < to; y++) {
            image.readRow(y, rgba);
            for (int at = 0; at < rgba.length; at += 4) {
                packer.pack(rgba, at, y);
            }
        }
    }

    private static void putStraight(float[] rgba, int at, boolean halves, ByteBuffer out) {
        for (int channel = 0; channel < 4; channel++) {
            float value = channel < 3 && rgba[at + 3] > 1e-6f ? rgba[at + channel] / rgba[at + 3] : rgba[at + channel];
            if (halves) {
                out.putShort(Half.fromFloat(value));
            } else {
                out.putFloat(value);
            }
        }
    }

    /** A half without its sign, rounded to fewer digits but never up to infinity. */
    private static int smallFloat(float value, int digits) {
        int dropped = 10 - digits;
        return Math.min((31 << digits) - 1, (Half.fromFloat(value) + (1 << (dropped - 1))) >> dropped);
    }

    private static int sharedExponent(float[] rgb, int at) {
        float peak = Math.min(Pixel.RGB9E5.brightest(), Math.max(rgb[at], Math.max(rgb[at + 1], rgb[at + 2])));
        // Half a step more lets a mantissa of 511.5 carry into the exponent.
        int exponent = Math.max(0, Math.getExponent(peak * (1 + 1f / 1023)) + 16);
        int bits = exponent << 27;
        for (int channel = 0; channel < 3; channel++) {
            bits |= Math.max(0, Math.min(511, Math.round(Math.scalb(rgb[at + channel], 24 - exponent))))
                    << (9 * channel);
        }
        return bits;
    }

    private static void encodeDxt(Image image, int top, boolean alpha, BlockOptions how, ByteBuffer out) {
        Bc1Refiner refiner = how.dither() || how.effort() == Effort.BEST ? new Bc1Refiner(how) : null;
        int quality = how.effort() == Effort.FAST ? STBDXT.STB_DXT_NORMAL : STBDXT.STB_DXT_HIGHQUAL;
        int colourAt = alpha ? Long.BYTES : 0;
        int[] argb = new int[16];
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer texels = stack.malloc(64).order(ByteOrder.LITTLE_ENDIAN);
            ByteBuffer block = stack.malloc(16).order(ByteOrder.LITTLE_ENDIAN);
            for (int left = 0; left < image.width(); left += 4) {
                for (int texel = 0; texel < 16; texel++) {
                    argb[texel] = image.row(Math.min(image.height() - 1, top + texel / 4))[
                            Math.min(image.width() - 1, left + texel % 4)];
                    texels.putInt(4 * texel, toRgbaBytes(argb[texel]));
                }
                STBDXT.stb_compress_dxt_block(block.clear(), texels, alpha, quality);
                if (refiner != null) {
                    block.putLong(colourAt, refiner.refine(argb, block.getLong(colourAt)));
                }
                out.put(block.limit(colourAt + Long.BYTES));
            }
        }
    }

    private static int toRgbaBytes(int argb) {
        return Integer.reverseBytes(Integer.rotateLeft(argb, 8));
    }
}
