package dev.skywright.image.texel;

import dev.skywright.image.Half;
import dev.skywright.image.PixelFormat;
import java.nio.ByteBuffer;

/** The texel formats that can be read. */
public final class TexelFormats {
    public static final TexelFormat RGBA8 = masked(4, 0xFF, 0xFF00, 0xFF0000, 0xFF000000);
    public static final TexelFormat BGRA8 = masked(4, 0xFF0000, 0xFF00, 0xFF, 0xFF000000);
    public static final TexelFormat BGRX8 = masked(4, 0xFF0000, 0xFF00, 0xFF, 0);
    public static final TexelFormat RGB8 = masked(3, 0xFF, 0xFF00, 0xFF0000, 0);
    public static final TexelFormat BGR8 = masked(3, 0xFF0000, 0xFF00, 0xFF, 0);
    public static final TexelFormat GREY8 = masked(1, 0xFF, 0xFF, 0xFF, 0);
    public static final TexelFormat RGB565 = masked(2, 0xF800, 0x7E0, 0x1F, 0);
    public static final TexelFormat RGB10A2 = masked(4, 0x3FF, 0xFFC00, 0x3FF00000, 0xC0000000);
    public static final TexelFormat RGBA16 = new TexelFormat("RGBA16", 1, 8, PixelFormat.SRGB16, (data, at, words) -> {
        words[0] = Integer.rotateLeft(data.getInt(at), 16);
        words[1] = Integer.rotateLeft(data.getInt(at + 4), 16);
    });
    public static final TexelFormat RGB16F = floats(3, 2);
    public static final TexelFormat RGBA16F = floats(4, 2);
    public static final TexelFormat RGB32F = floats(3, 4);
    public static final TexelFormat RGBA32F = floats(4, 4);
    /** Its three floats are halves without a sign and with fewer digits. */
    public static final TexelFormat R11G11B10 =
            new TexelFormat("R11G11B10F", 1, 4, PixelFormat.RGB_FLOAT, (data, at, words) -> {
                int bits = data.getInt(at);
                words[0] = Float.floatToRawIntBits(Half.toFloat((bits & 0x7FF) << 4));
                words[1] = Float.floatToRawIntBits(Half.toFloat((bits >> 11 & 0x7FF) << 4));
                words[2] = Float.floatToRawIntBits(Half.toFloat(bits >>> 22 << 5));
            });

    public static final TexelFormat RGB9E5 =
            new TexelFormat("RGB9E5", 1, 4, PixelFormat.RGB_FLOAT, (data, at, words) -> {
                int bits = data.getInt(at);
                for (int channel = 0; channel < 3; channel++) {
                    words[channel] = Float.floatToRawIntBits(
                            Math.scalb((float) (bits >> (9 * channel) & 0x1FF), (bits >>> 27) - 24));
                }
            });
    public static final TexelFormat BC1 = blocks("BC1", 8, (data, at, argb) -> S3tc.bc1(data, at, argb, 0));
    public static final TexelFormat BC1_OPAQUE =
            blocks("BC1", 8, (data, at, argb) -> S3tc.bc1(data, at, argb, 0xFF000000));
    public static final TexelFormat BC2 = blocks("BC2", 16, S3tc::bc2);
    public static final TexelFormat BC3 = blocks("BC3", 16, S3tc::bc3);
    public static final TexelFormat BC4 = blocks("BC4", 8, S3tc::bc4);
    public static final TexelFormat BC5 = blocks("BC5", 16, S3tc::bc5);
    public static final TexelFormat BC6H = bc6h(false);
    public static final TexelFormat BC6H_SIGNED = bc6h(true);
    public static final TexelFormat BC7 = blocks("BC7", 16, Bc7::decode);
    public static final TexelFormat ETC2 = blocks("ETC2", 8, (data, at, argb) -> Etc2.colour(data, at, argb, false));
    public static final TexelFormat ETC2_A1 = blocks("ETC2", 8, (data, at, argb) -> Etc2.colour(data, at, argb, true));
    public static final TexelFormat ETC2_EAC = blocks("ETC2", 16, Etc2::withAlpha);

    private TexelFormats() {}

    /** Integer channels picked out of a little-endian word by masks. An alpha mask of 0 means opaque. */
    public static TexelFormat masked(int bytes, int red, int green, int blue, int alpha) {
        boolean deep = Integer.bitCount(red) > 8;
        int max = deep ? 0xFFFF : 0xFF;
        return new TexelFormat(
                8 * bytes + "-bit", 1, bytes, deep ? PixelFormat.SRGB16 : PixelFormat.SRGB8, (data, at, words) -> {
                    int bits = 0;
                    for (int index = 0; index < bytes; index++) {
                        bits |= (data.get(at + index) & 0xFF) << (8 * index);
                    }
                    int cover = alpha == 0 ? max : widen(bits, alpha, max);
                    if (deep) {
                        words[0] = widen(bits, red, max) << 16 | widen(bits, green, max);
                        words[1] = widen(bits, blue, max) << 16 | cover;
                    } else {
                        words[0] = cover << 24
                                | widen(bits, red, max) << 16
                                | widen(bits, green, max) << 8
                                | widen(bits, blue, max);
                    }
                });
    }

    private static int widen(int bits, int mask, int max) {
        int shift = Integer.numberOfTrailingZeros(mask);
        long top = Integer.toUnsignedLong(mask >>> shift);
        long value = Integer.toUnsignedLong((bits & mask) >>> shift);
        return (int) (top == max || top == 0 ? value : (value * max + top / 2) / top);
    }

    private static TexelFormat floats(int channels, int bytes) {
        String name = "RGBA".substring(0, channels) + 8 * bytes + "F";
        return new TexelFormat(name, 1, channels * bytes, PixelFormat.floats(channels == 3), (data, at, words) -> {
            for (int channel = 0; channel < channels; channel++) {
                words[channel] = floatBits(data, at + channel * bytes, bytes);
            }
        });
    }

    private static int floatBits(ByteBuffer data, int at, int bytes) {
        return bytes == 4 ? data.getInt(at) : Float.floatToRawIntBits(Half.toFloat(data.getShort(at)));
    }

    private static TexelFormat blocks(String name, int bytes, TexelFormat.BlockDecoder decoder) {
        return new TexelFormat(name, 4, bytes, PixelFormat.SRGB8, decoder);
    }

    private static TexelFormat bc6h(boolean signed) {
        return new TexelFormat(
                "BC6H",
                4,
                16,
                PixelFormat.RGB_FLOAT,
                (data, at, words) -> Bc6h.decode(new Bits(data, at), signed, words));
    }
}
