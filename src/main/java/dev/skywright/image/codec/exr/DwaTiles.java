package dev.skywright.image.codec.exr;

import dev.skywright.image.Half;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** DWA's lossy channels: 8x8 tiles of DCT coefficients of a perceptual encoding of the light. */
record DwaTiles(ExrBlock block, ShortBuffer ac, ShortBuffer dc) {
    /** JPEG's order: along the diagonals, turning at each. */
    private static final int[] ZIGZAG = IntStream.range(0, 64)
            .boxed()
            .sorted(Comparator.comparingInt(
                    cell -> 8 * (cell / 8 + cell % 8) + ((cell / 8 + cell % 8) % 2 == 0 ? cell % 8 : cell / 8)))
            .mapToInt(cell -> cell)
            .toArray();

    private static final float[] COSINES = new float[64];
    private static final short[] TO_LINEAR = new short[0x7C00];

    static {
        for (int index = 0; index < COSINES.length; index++) {
            int frequency = index / 8;
            COSINES[index] = (float)
                    (frequency == 0
                            ? Math.sqrt(0.125)
                            : 0.5 * StrictMath.cos((2 * (index % 8) + 1) * frequency * Math.PI / 16));
        }
        for (int half = 0; half < TO_LINEAR.length; half++) {
            double value = Half.toFloat(half);
            TO_LINEAR[half] = Half.fromFloat(
                    (float) (value <= 1 ? StrictMath.pow(value, 2.2) : StrictMath.exp(2.2 * (value - 1))));
        }
    }

    /** Unpacks one channel, or red, green and blue together. */
    void unpack(List<Integer> channels) throws IOException {
        int across = (block.width(channels.get(0)) + 7) / 8;
        int count = across * ((block.height(channels.get(0)) + 7) / 8);
        short[] means = new short[count * channels.size()];
        if (dc.remaining() < means.length) {
            throw new EOFException();
        }
        dc.get(means);
        float[][] tiles = new float[channels.size()][64];
        for (int tile = 0; tile < count; tile++) {
            for (int part = 0; part < tiles.length; part++) {
                readCoefficients(means[part * count + tile], tiles[part]);
                transform(tiles[part]);
                transform(tiles[part]);
            }
            if (tiles.length == 3) {
                toRgb(tiles);
            }
            for (int part = 0; part < tiles.length; part++) {
                int channel = channels.get(part);
                store(
                        tiles[part],
                        channel,
                        8 * (tile % across),
                        8 * (tile / across),
                        tiles.length == 3 || !block.channels.get(channel).perceptual());
            }
        }
    }

    private void readCoefficients(short mean, float[] tile) throws IOException {
        Arrays.fill(tile, 0);
        tile[0] = Half.toFloat(mean);
        int index = 1;
        while (index < 64) {
            if (!ac.hasRemaining()) {
                throw new IOException("a DWA block has too few coefficients");
            }
            int code = ac.get() & 0xFFFF;
            if (code >= 0xFF00) {
                index += code == 0xFF00 ? 64 : code & 0xFF;
            } else {
                tile[ZIGZAG[index++]] = Half.toFloat(code);
            }
        }
    }

    /** The inverse DCT of each row, written as a column: twice makes the whole transform. */
    private static void transform(float[] tile) {
        float[] coefficients = tile.clone();
        Arrays.fill(tile, 0);
        for (int cell = 0; cell < 64; cell++) {
            if (coefficients[cell] != 0) {
                for (int x = 0; x < 8; x++) {
                    tile[8 * x + cell / 8] += coefficients[cell] * COSINES[cell % 8 * 8 + x];
                }
            }
        }
    }

    private static void toRgb(float[][] tiles) {
        for (int cell = 0; cell < 64; cell++) {
            float luma = tiles[0][cell];
            float blue = tiles[1][cell];
            float red = tiles[2][cell];
            tiles[0][cell] = luma + 1.5747f * red;
            tiles[1][cell] = luma - 0.1873f * blue - 0.4682f * red;
            tiles[2][cell] = luma + 1.8556f * blue;
        }
    }

    // Ringing below zero is the codec's and not the picture's, so it is cut off without a count. Chroma has a sign.
    private void store(float[] tile, int channel, int left, int top, boolean encoded) {
        boolean signed = block.channels.get(channel).isChroma();
        boolean halves = block.channels.get(channel).type() == ExrHeader.HALF;
        int width = Math.min(8, block.width(channel) - left);
        int height = Math.min(8, block.height(channel) - top);
        byte[] bytes = block.bytes.array();
        for (int y = 0; y < height; y++) {
            int line = block.line(channel, top + y);
            for (int x = 0; x < width; x++) {
                float value = tile[8 * y + x];
                short stored = Half.fromFloat(signed ? Math.abs(value) : value);
                int sign = signed && value < 0 ? Short.MIN_VALUE : 0;
                short light = (short) (sign | (encoded ? TO_LINEAR[stored] : stored));
                if (halves) {
                    ExrBytes.putShort(bytes, line + 2 * (left + x), light);
                } else {
                    block.bytes.putFloat(line + 4 * (left + x), Half.toFloat(light));
                }
            }
        }
    }
}
