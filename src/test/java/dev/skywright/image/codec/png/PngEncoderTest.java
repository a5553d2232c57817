package dev.skywright.image.codec.png;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.testing.Skies;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.ImageIO;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Against zlib and ImageIO. */
class PngEncoderTest {
    private static byte[] encode(Image image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PngEncoder.write(image, out, Progress.NONE);
        return out.toByteArray();
    }

    @Property(tries = 200, seed = "7")
    void zlibInflatesRunsOfEveryLengthAndBytesOfAnyRarity(
            @ForAll @IntRange(min = 1, max = 300_000) int length, @ForAll @IntRange(min = 1, max = 600) int longestRun)
            throws DataFormatException {
        Random random = new Random(length);
        byte[] data = new byte[length];
        for (int at = 0; at < length; ) {
            int end = Math.min(length, at + 1 + (random.nextInt(9) == 0 ? random.nextInt(longestRun) : 0));
            // Each value is half as common as the one before, which makes Huffman's codes as long as they get.
            Arrays.fill(data, at, end, (byte) (11 * Integer.numberOfTrailingZeros(random.nextInt())));
            at = end;
        }
        Inflater zlib = new Inflater(true);
        zlib.setInput(RunDeflater.deflate(data));
        byte[] back = new byte[length + 1];
        assertThat(zlib.inflate(back)).isEqualTo(length);
        assertThat(Arrays.mismatch(back, data)).isEqualTo(length);
        assertThat(zlib.getRemaining()).isZero();
        zlib.end();
    }

    @Property(tries = 12, seed = "7")
    void imageIoReadsEveryPixelBack(@ForAll @IntRange(min = 1, max = 900) int width, @ForAll boolean alpha)
            throws IOException {
        Random random = new Random(width);
        Image image = new Image(width, 700, PixelFormat.SRGB8);
        for (int y = 0; y < image.height(); y++) {
            int noise = y % 3 == 0 ? -1 : 0x03030303;
            Arrays.setAll(image.row(y), x -> random.nextInt() & noise | (alpha ? 0 : 0xFF000000));
        }
        assertThat(Skies.worstError(ImageIO.read(new ByteArrayInputStream(encode(image))), (x, y) -> image.row(y)[x]))
                .isZero();
    }

    @Example
    void aTiledPictureIsPackedByItsRepeats() throws IOException {
        Image image = new Image(1024, 256, PixelFormat.SRGB8);
        for (int y = 0; y < image.height(); y++) {
            int[] tile = new Random(y).ints(16).toArray();
            Arrays.setAll(image.row(y), x -> tile[x % 16]);
        }
        assertThat(encode(image)).hasSizeLessThan((int) image.bytes() / 10);
    }
}
