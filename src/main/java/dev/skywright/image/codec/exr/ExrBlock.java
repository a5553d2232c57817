package dev.skywright.image.codec.exr;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.List;

/** The unpacked pixels of one chunk: line after line, and in each line one channel after another. */
final class ExrBlock {
    final List<ExrHeader.Channel> channels;
    final int width;
    final int height;
    final ByteBuffer bytes;
    private final int[] starts;

    ExrBlock(List<ExrHeader.Channel> channels, int width, int height) {
        this.channels = channels;
        this.width = width;
        this.height = height;
        starts = new int[channels.size() + 1];
        for (int channel = 0; channel < channels.size(); channel++) {
            starts[channel + 1] =
                    starts[channel] + width * channels.get(channel).bytes();
        }
        bytes = ExrBytes.wrap(new byte[starts[channels.size()] * height]);
    }

    int size() {
        return bytes.capacity();
    }

    /** Where a channel's line starts. */
    int line(int channel, int y) {
        return y * starts[channels.size()] + starts[channel];
    }

    /** Fills one channel from bytes that hold all its lines in a row. */
    void putPlane(int channel, ByteBuffer from) throws EOFException {
        ExrBytes.need(from, height * (starts[channel + 1] - starts[channel]));
        for (int y = 0; y < height; y++) {
            from.get(bytes.array(), bytes.arrayOffset() + line(channel, y), starts[channel + 1] - starts[channel]);
        }
    }
}
