package dev.skywright.image.codec.exr;

import java.io.IOException;
import java.nio.ByteBuffer;

/** PXR24: floats cut to 24 bits, as differences in byte planes, deflated. */
final class Pxr24 {
    private Pxr24() {}

    static void unpack(ByteBuffer packed, ExrBlock block) throws IOException {
        byte[] planes = ExrBytes.inflate(
                packed,
                block.width
                        * block.height
                        * block.channels.stream().mapToInt(Pxr24::storedBytes).sum());
        int start = 0;
        for (int y = 0; y < block.height; y++) {
            for (ExrHeader.Channel channel : block.channels) {
                int stored = storedBytes(channel);
                int value = 0;
                for (int x = 0; x < block.width; x++) {
                    for (int plane = 0; plane < stored; plane++) {
                        value +=
                                (planes[start + plane * block.width + x] & 0xFF) << (8 * (channel.bytes() - 1 - plane));
                    }
                    if (channel.type() == ExrHeader.HALF) {
                        block.bytes.putShort((short) value);
                    } else {
                        block.bytes.putInt(value);
                    }
                }
                start += stored * block.width;
            }
        }
    }

    private static int storedBytes(ExrHeader.Channel channel) {
        return channel.type() == ExrHeader.FLOAT ? 3 : channel.bytes();
    }
}
