package dev.skywright.image.texel;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.nio.ByteBuffer;

/**
 * A way to store texels in blocks of equal size.
 *
 * @param side texels along a block: 1, or 4 for compressed formats
 * @param pixels what a block decodes to. Floats have straight alpha until {@link #decode} has multiplied it in
 */
public record TexelFormat(String name, int side, int blockBytes, PixelFormat pixels, BlockDecoder decoder) {
    /** Decodes the block at a place in little-endian data into the words of its pixels, row by row. */
    public interface BlockDecoder {
        void decode(ByteBuffer data, int at, int[] words);
    }

    public long rowBytes(long width) {
        return (width + side - 1) / side * blockBytes;
    }

    public long rows(long height) {
        return (height + side - 1) / side;
    }

    public long bytes(long width, long height) {
        return rowBytes(width) * rows(height);
    }

    /** {@code stride} is the bytes from one row of blocks to the next. */
    public Image decode(ByteBuffer data, int width, int height, int stride) {
        Image image = new Image(width, height, pixels);
        int words = pixels.words();
        Parallel.rows((int) rows(height), Progress.NONE, (from, to) -> {
            int[] block = new int[side * side * words];
            for (int row = from; row < to; row++) {
                for (int left = 0; left < width; left += side) {
                    decoder.decode(data, row * stride + left / side * blockBytes, block);
                    premultiply(block);
                    for (int y = 0; y < Math.min(side, height - row * side); y++) {
                        System.arraycopy(
                                block,
                                y * side * words,
                                image.row(row * side + y),
                                left * words,
                                Math.min(side, width - left) * words);
                    }
                }
            }
        });
        return image;
    }

    private void premultiply(int[] texel) {
        if (pixels == PixelFormat.RGBA_FLOAT) {
            float stored = Float.intBitsToFloat(texel[3]);
            float alpha = stored < 1 ? Math.max(0, stored) : 1;
            for (int channel = 0; channel < 4; channel++) {
                texel[channel] =
                        Float.floatToRawIntBits(channel == 3 ? alpha : alpha * Float.intBitsToFloat(texel[channel]));
            }
        }
    }
}
