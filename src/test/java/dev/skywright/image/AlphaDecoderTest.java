package dev.skywright.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphaDecoderTest {
    private static Image pixel(PixelFormat format, int... words) {
        Image image = new Image(1, 1, format);
        System.arraycopy(words, 0, image.row(0), 0, words.length);
        return image;
    }

    /** The stored colour is (1, 0.4, 0.2) and the stored alpha 0.2. */
    @ParameterizedTest
    @CsvSource({
        "RGBM, 16, 1, 3.2, 1.28, 0.64",
        "RGBM, 10, 2, 2, 0.32, 0.08",
        "RGBM_GAMMA, 64, 2, 2.56, 0.4096, 0.1024",
        "RGBD, 1, 2, 5, 0.8, 0.2",
        "RGBD, 3, 1, 15, 6, 3"
    })
    void everyDepthFollowsTheFormula(
            AlphaEncoding encoding, double range, double gamma, float red, float green, float blue) {
        Image[] depths = {
            pixel(PixelFormat.SRGB8, 0x33FF6633),
            pixel(PixelFormat.SRGB16, 0xFFFF6666, 0x33333333),
            Image.filled(1, 1, PixelFormat.RGBA_FLOAT, 1, 0.4f, 0.2f, 0.2f)
        };
        for (Image stored : depths) {
            assertThat(AlphaDecoder.decode(stored, encoding, range, gamma).pixel(0, 0))
                    .containsExactly(new float[] {red, green, blue, 1}, within(1e-5f));
        }
    }

    @Test
    void rgbeIsRadiancesAndStaysFinite() {
        assertThat(AlphaDecoder.decode(pixel(PixelFormat.SRGB8, 0x83C08040), AlphaEncoding.RGBE, 2, 1)
                        .pixel(0, 0))
                .containsExactly(new float[] {12, 8, 4, 1}, within(1e-5f));
        assertThat(AlphaDecoder.decode(pixel(PixelFormat.SRGB8, 0xFFFFFFFF), AlphaEncoding.RGBE, 65504, 1)
                        .pixel(0, 0)[0])
                .isFinite();
    }

    @Test
    void anRgbdPixelWithNoAlphaIsBlack() {
        assertThat(AlphaDecoder.decode(pixel(PixelFormat.SRGB8, 0x00FF0000), AlphaEncoding.RGBD, 1, 2.2)
                        .pixel(0, 0))
                .containsExactly(0, 0, 0, 1);
    }

    @Test
    void ignoringAlphaKeepsTheStoredColourAndFormat() {
        Image stored = pixel(PixelFormat.SRGB8, 0x00123456);
        assertThat(AlphaDecoder.decode(stored, AlphaEncoding.IGNORE, 8, 2).row(0))
                .containsExactly(0xFF123456);
        assertThat(stored.row(0)).containsExactly(0x00123456);
        assertThat(AlphaDecoder.decode(pixel(PixelFormat.SRGB16, 0x12345678, 0x9ABC0001), AlphaEncoding.IGNORE, 1, 1)
                        .row(0))
                .containsExactly(0x12345678, 0x9ABCFFFF);
        assertThat(AlphaDecoder.decode(
                                Image.filled(1, 1, PixelFormat.RGBA_FLOAT, 5, 2, 1, 0), AlphaEncoding.IGNORE, 1, 1)
                        .pixel(0, 0))
                .containsExactly(5, 2, 1, 1);
    }
}
