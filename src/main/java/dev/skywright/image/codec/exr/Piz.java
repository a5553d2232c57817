package dev.skywright.image.codec.exr;

import java.io.IOException;
import java.nio.ByteBuffer;

/** PIZ: the values in use are numbered, put through a Haar wavelet, and Huffman coded. */
final class Piz {
    private static final int BITMAP_BYTES = 8192;

    private final short[] values;
    /** Whether all values fit 14 bits, which allows plain arithmetic in place of the wrapping kind. */
    private final boolean narrow;

    private Piz(short[] values, boolean narrow) {
        this.values = values;
        this.narrow = narrow;
    }

    static void unpack(ByteBuffer packed, ExrBlock block) throws IOException {
        int firstByte = ExrBytes.need(packed, Short.BYTES).getShort() & 0xFFFF;
        int lastByte = ExrBytes.need(packed, Short.BYTES).getShort() & 0xFFFF;
        if (lastByte >= BITMAP_BYTES) {
            throw new IOException("a PIZ block's bitmap is too long");
        }
        short[] inUse = new short[0x10000];
        int highest = 0;
        for (int index = firstByte; index <= lastByte; index++) {
            int flags = ExrBytes.need(packed, 1).get();
            for (int bit = index == 0 ? 1 : 0; bit < 8; bit++) {
                if ((flags >> bit & 1) != 0) {
                    inUse[++highest] = (short) (8 * index + bit);
                }
            }
        }
        Piz piz = new Piz(
                Huffman.decode(
                        ExrBytes.take(
                                packed, ExrBytes.need(packed, Integer.BYTES).getInt()),
                        block.size() / 2),
                highest < 1 << 14);
        int start = 0;
        for (int channel = 0; channel < block.channels.size(); channel++) {
            int words = block.channels.get(channel).bytes() / 2;
            for (int word = 0; word < words; word++) {
                piz.undoWavelet(start + word, block.width(channel), block.height(channel), words);
            }
            for (int y = 0; y < block.height(channel); y++) {
                piz.putLine(start, words * block.width(channel), inUse, block.bytes.array(), block.line(channel, y));
                start += words * block.width(channel);
            }
        }
    }

    private void putLine(int start, int count, short[] inUse, byte[] bytes, int at) {
        for (int x = 0; x < count; x++) {
            ExrBytes.putShort(bytes, at + 2 * x, inUse[values[start + x] & 0xFFFF]);
        }
    }

    private void undoWavelet(int start, int width, int height, int stride) {
        for (int reach = Integer.highestOneBit(Math.min(width, height)) / 2; reach > 0; reach /= 2) {
            for (int y = 0; y + reach <= height; y += 2 * reach) {
                undoRow(start + y * width * stride, width, reach, stride, y + 2 * reach <= height);
            }
        }
    }

    private void undoRow(int start, int width, int reach, int stride, boolean tall) {
        int right = reach * stride;
        int down = right * width;
        for (int x = 0; x + reach <= width; x += 2 * reach) {
            int at = start + x * stride;
            boolean wide = x + 2 * reach <= width;
            if (tall) {
                split(at, at + down);
            }
            if (tall && wide) {
                split(at + right, at + down + right);
                split(at + down, at + down + right);
            }
            if (wide) {
                split(at, at + right);
            }
        }
    }

    /** Turns a mean and a difference back into two values. */
    private void split(int mean, int difference) {
        if (narrow) {
            int gap = values[difference];
            values[mean] = (short) (values[mean] + (gap & 1) + (gap >> 1));
            values[difference] = (short) (values[mean] - gap);
        } else {
            int gap = values[difference] & 0xFFFF;
            values[difference] = (short) (values[mean] - (gap >> 1));
            values[mean] = (short) (gap + values[difference] - 0x8000);
        }
    }
}
