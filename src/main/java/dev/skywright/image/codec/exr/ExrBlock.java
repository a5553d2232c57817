package dev.skywright.image.codec.exr;

import java.io.EOFException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * The unpacked pixels of one chunk: line after line, and in each line one channel after another. A subsampled channel
 * has shorter lines, and is absent from some.
 */
final class ExrBlock {
    final List<ExrHeader.Channel> channels;
    final ByteBuffer bytes;
    /** In lines of the picture. */
    final int height;

    private final int width;
    private final int top;
    private final int[][] starts;

    /** {@code top} counts from the top of the data window. */
    ExrBlock(List<ExrHeader.Channel> channels, int width, int top, int height) {
        this.channels = channels;
        this.width = width;
        this.top = top;
        this.height = height;
        starts = new int[channels.size()][];
        Arrays.setAll(starts, channel -> new int[linesAbove(channel, top + height) - linesAbove(channel, top)]);
        int size = 0;
        for (int y = 0; y < height; y++) {
            for (int channel = 0; channel < starts.length; channel++) {
                if (hasLine(channel, y)) {
                    starts[channel][linesAbove(channel, top + y) - linesAbove(channel, top)] = size;
                    size += lineBytes(channel);
                }
            }
        }
        bytes = ExrBytes.wrap(new byte[size]);
    }

    int size() {
        return bytes.capacity();
    }

    /** How many samples a channel has in a line. */
    int width(int channel) {
        return (width - 1) / channels.get(channel).xSampling() + 1;
    }

    /** How many lines a channel has. */
    int height(int channel) {
        return starts[channel].length;
    }

    /** Whether a channel has samples in the block's line {@code y}. */
    boolean hasLine(int channel, int y) {
        return (top + y) % channels.get(channel).ySampling() == 0;
    }

    /** Where one of a channel's own lines starts. */
    int line(int channel, int index) {
        return starts[channel][index];
    }

    /** Fills one channel from bytes that hold all its lines in a row. */
    void putPlane(int channel, ByteBuffer from) throws EOFException {
        ExrBytes.need(from, height(channel) * lineBytes(channel));
        for (int start : starts[channel]) {
            from.get(bytes.array(), bytes.arrayOffset() + start, lineBytes(channel));
        }
    }

    private int lineBytes(int channel) {
        return width(channel) * channels.get(channel).bytes();
    }

    private int linesAbove(int channel, int y) {
        return Math.floorDiv(y - 1, channels.get(channel).ySampling()) + 1;
    }
}
