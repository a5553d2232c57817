package dev.skywright.image.codec.exr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** PXR24: floats cut to 24 bits, as differences in byte planes, deflated. */
final class Pxr24 {
    private Pxr24() {}

    static void unpack(ByteBuffer packed, ExrBlock block) throws IOException {
        byte[] planes = ExrBytes.inflate(
                packed,
                IntStream.range(0, block.channels.size())
                        .map(index -> block.width(index) * block.height(index) * storedBytes(block.channels.get(index)))
                        .sum());
        int start = 0;
        for (int y = 0; y < block.height; y++) {
            for (int index = 0; index < block.channels.size(); index++) {
                ExrHeader.Channel channel = block.channels.get(index);
                int width = block.hasLine(index, y) ? block.width(index) : 0;
                int stored = storedBytes(channel);
                int value = 0;
                for (int x = 0; x < width; x++) {
                    for (int plane = 0; plane < stored; plane++) {
                        value += (planes[start + plane * width + x] & 0xFF) << (8 * (channel.bytes() - 1 - plane));
                    }
                    if (channel.type() == ExrHeader.HALF) {
                        block.bytes.putShort((short) value);
                    } else {
                        block.bytes.putInt(value);
                    }
                }
                start += stored * width;
            }
        }
    }

    private static int storedBytes(ExrHeader.Channel channel) {
        return channel.type() == ExrHeader.FLOAT ? 3 : channel.bytes();
    }
}
