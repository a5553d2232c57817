package dev.skywright.image.container;

import dev.skywright.core.Memory;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.texel.Pixel;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.lwjgl.stb.STBDXT;
import org.lwjgl.system.MemoryStack;

/** Packs an image, already in a {@link Pixel}'s source format, into a GPU's bytes with no padding. */
final class TexelEncoder {
    private TexelEncoder() {}

    /** Basis Universal starts from plain 8-bit texels. */
    static TexelFormat formatOf(Pixel pixel) {
        return switch (pixel) {
            case RGBA16F -> TexelFormats.RGBA16F;
            case RGBA32F -> TexelFormats.RGBA32F;
            case RGB9E5 -> TexelFormats.RGB9E5;
            case R11G11B10 -> TexelFormats.R11G11B10;
            case BC1 -> TexelFormats.BC1;
            case BC3 -> TexelFormats.BC3;
            case BC7 -> TexelFormats.BC7;
            default -> TexelFormats.RGBA8;
        };
    }

    static byte[] encode(Image image, TexelFormat format, Progress progress) {
        long length = format.bytes(image.width(), image.height());
        if (length > Integer.MAX_VALUE - 16) {
            throw new SkywrightException("A face would take " + Memory.format((double) length)
                    + ", and the limit is 2 GB. Use a smaller size.");
        }
        byte[] bytes = new byte[(int) length];
        Parallel.rows((int) format.rows(image.height()), progress, (from, to) -> {
            ByteBuffer out = ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .position((int) (from * format.rowBytes(image.width())));
            if (format.equals(TexelFormats.BC7)) {
                LibKtx.toBc7(image.crop(0, 4 * from, image.width(), Math.min(image.height(), 4 * to) - 4 * from), out);
                return;
            }
            for (int row = from; row < to; row++) {
                if (format.side() == 4) {
                    encodeBlocks(image, 4 * row, format, out);
                } else {
                    encodeRow(image, row, format, out);
                }
            }
        });
        return bytes;
    }

    private static void encodeRow(Image image, int y, TexelFormat format, ByteBuffer out) {
        if (!format.pixels().isHdr()) {
            for (int argb : image.row(y)) {
                int word = format.equals(TexelFormats.RGBA8) ? toRgbaBytes(argb) : argb;
                for (int index = 0; index < format.blockBytes(); index++) {
                    out.put((byte) (word >> (8 * index)));
                }
            }
            return;
        }
        float[] rgba = new float[4 * image.width()];
        image.readRow(y, rgba);
        for (int at = 0; at < rgba.length; at += 4) {
            if (format.blockBytes() == 4) {
                out.putInt(
                        format.equals(TexelFormats.RGB9E5)
                                ? sharedExponent(rgba, at)
                                : smallFloat(rgba[at], 6)
                                        | smallFloat(rgba[at + 1], 6) << 11
                                        | smallFloat(rgba[at + 2], 5) << 22);
            } else {
                putStraight(rgba, at, format.blockBytes() == 8, out);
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

    private static void encodeBlocks(Image image, int top, TexelFormat format, ByteBuffer out) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ByteBuffer texels = stack.malloc(64).order(ByteOrder.LITTLE_ENDIAN);
            ByteBuffer block = stack.malloc(16);
            for (int left = 0; left < image.width(); left += 4) {
                for (int texel = 0; texel < 16; texel++) {
                    int argb = image.row(Math.min(image.height() - 1, top + texel / 4))[
                            Math.min(image.width() - 1, left + texel % 4)];
                    texels.putInt(4 * texel, toRgbaBytes(argb));
                }
                STBDXT.stb_compress_dxt_block(
                        block.clear(), texels, format.blockBytes() == 16, STBDXT.STB_DXT_HIGHQUAL);
                out.put(block.limit(format.blockBytes()));
            }
        }
    }

    private static int toRgbaBytes(int argb) {
        return Integer.reverseBytes(Integer.rotateLeft(argb, 8));
    }
}
