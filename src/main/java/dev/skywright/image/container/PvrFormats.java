package dev.skywright.image.container;

import dev.skywright.core.SkywrightException;
import dev.skywright.image.texel.Numbering;
import dev.skywright.image.texel.TexelDecoders;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import dev.skywright.image.texel.UnreadFormats;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The texel formats of PVR files, which spell out the channels of any format that is not compressed. */
final class PvrFormats {
    // Channel types. Below the floats, the odd ones are signed.
    private static final int SIGNED_FLOAT = 12;
    private static final int UNSIGNED_FLOAT = 13;

    private PvrFormats() {}

    /** {@code code} is a number, or four letters that name channels followed by the bits of each. */
    static TexelFormat of(long code, int channelType) throws IOException {
        if (code >>> Integer.SIZE == 0) {
            TexelFormat format = TexelFormats.require(Numbering.PVR, (int) code);
            return format.equals(TexelFormats.BC6H) && channelType == SIGNED_FLOAT ? TexelFormats.BC6H_SIGNED : format;
        }
        StringBuilder order = new StringBuilder();
        int[] bits = new int[4];
        while (order.length() < bits.length && byteOf(code, order.length()) != 0) {
            bits[order.length()] = byteOf(code, bits.length + order.length());
            order.append((char) byteOf(code, order.length()));
        }
        if (!order.toString().matches("[a-z]+")) {
            throw new IOException("its channels have no names");
        }
        // Intensity is grey, like luminance.
        return spelled(order.toString().replace('i', 'l'), Arrays.copyOf(bits, order.length()), channelType);
    }

    /** By the low byte of the flags in a version 2 header. */
    static TexelFormat legacy(int type) {
        return switch (type) {
            case 0x0C, 0x0D, 0x18, 0x19 -> throw UnreadFormats.refusal("PVRTC");
            case 0x10 -> packed("rgba", 4, 4, 4, 4);
            case 0x11 -> packed("rgba", 5, 5, 5, 1);
            case 0x12 -> TexelFormats.RGBA8;
            case 0x02, 0x13 -> TexelFormats.RGB565;
            case 0x15 -> TexelFormats.RGB8;
            case 0x07, 0x16 -> TexelFormats.GREY8;
            case 0x17 -> TexelFormats.GREY_ALPHA8;
            case 0x05, 0x1A -> TexelFormats.BGRA8;
            case 0x20 -> TexelFormats.BC1;
            case 0x21, 0x22 -> TexelFormats.BC2;
            case 0x23, 0x24 -> TexelFormats.BC3;
            case 0x36 -> TexelFormats.ETC2;
            default -> throw UnreadFormats.refusal("a rare kind of PVR version 2");
        };
    }

    private static TexelFormat spelled(String order, int[] bits, int channelType) {
        boolean floats = channelType == SIGNED_FLOAT || channelType == UNSIGNED_FLOAT;
        boolean unsigned = !floats && channelType % 2 == 0;
        int each = IntStream.of(bits).distinct().count() == 1 ? bits[0] : 0;
        if (floats && order.equals("bgr") && Arrays.equals(bits, new int[] {10, 11, 11})) {
            return TexelFormats.R11G11B10;
        }
        boolean colour = order.matches(".*[rgbl].*");
        if (colour && floats && (each == Short.SIZE || each == Float.SIZE)) {
            return TexelDecoders.floats(order, each / Byte.SIZE);
        }
        if (colour && unsigned) {
            return unsigned(order, bits, each);
        }
        throw refusal(order, bits, floats ? "float" : unsigned ? "integer" : "signed");
    }

    /** {@code each} is the bits of every channel, or 0 if they differ. */
    private static TexelFormat unsigned(String order, int[] bits, int each) {
        if (each == Short.SIZE) {
            return TexelDecoders.shorts(order);
        }
        if (each == Byte.SIZE) {
            // The first channel is the first byte, which is the lowest of a little-endian word.
            return packed(new StringBuilder(order).reverse().toString(), bits);
        }
        int total = IntStream.of(bits).sum();
        if (each < Byte.SIZE && (total == Short.SIZE || total == Integer.SIZE)) {
            return packed(order, bits);
        }
        throw refusal(order, bits, "integer");
    }

    private static SkywrightException refusal(String order, int[] bits, String kind) {
        String name = IntStream.range(0, bits.length)
                .mapToObj(index -> order.substring(index, index + 1).toUpperCase(Locale.ROOT) + bits[index])
                .collect(Collectors.joining());
        return UnreadFormats.refusal(name + " " + kind);
    }

    /** Channels in one word, the first in its highest bits. */
    private static TexelFormat packed(String order, int... bits) {
        int[] masks = IntStream.of(TexelDecoders.places(order))
                .map(place -> place < 0
                        ? 0
                        : (int) ((1L << bits[place]) - 1)
                                << IntStream.of(bits).skip(place + 1L).sum())
                .toArray();
        return TexelDecoders.masked(IntStream.of(bits).sum() / Byte.SIZE, masks[0], masks[1], masks[2], masks[3]);
    }

    private static int byteOf(long code, int index) {
        return (int) (code >>> (Byte.SIZE * index)) & 0xFF;
    }
}
