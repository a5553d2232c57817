package dev.skywright.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.testing.Skies;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ImageTest {
    @Example
    void encodingGivesTheNearest8BitValue() {
        for (int step = -100; step < 110_000; step++) {
            assertThat(Srgb.encode8(step / 100_000f)).isEqualTo(Skies.toSrgb8(step / 100_000f));
        }
        assertThat(Srgb.encode8(Float.MAX_VALUE)).isEqualTo(255);
    }

    @Example
    void halvesFollowIeee754() {
        assertThat(new short[] {
                    Half.fromFloat(1), Half.fromFloat(0x1p-24f), Half.fromFloat(1 / 3f), Half.fromFloat(1e5f)
                })
                .containsExactly(0x3C00, 0x0001, 0x3555, 0x7BFF);
        assertThat(Half.toFloat(0xC000)).isEqualTo(-2);
        assertThat(Half.toFloat(0x7C00)).isInfinite();
    }

    @Example
    void aQuarterTurnIsClockwiseAndTheFlipComesFirst() {
        assertThat(rows(Orientation.TURN_RIGHT.apply(numbered()))).isEqualTo("[[4, 1], [5, 2], [6, 3]]");
        assertThat(rows(new Orientation(1, true).apply(numbered()))).isEqualTo("[[6, 3], [5, 2], [4, 1]]");
        assertThat(rows(Orientation.FLIP_VERTICAL.apply(numbered()))).isEqualTo("[[4, 5, 6], [1, 2, 3]]");
    }

    @Example
    void orientationsComposeAsTheirPicturesDo() {
        for (Orientation first : Orientation.ALL) {
            assertThat(first.then(first.inverse())).isEqualTo(Orientation.UPRIGHT);
            for (Orientation second : Orientation.ALL) {
                assertThat(rows(first.then(second).apply(numbered())))
                        .isEqualTo(rows(second.apply(first.apply(numbered()))));
            }
        }
    }

    @Property(tries = 60, seed = "7")
    void shrinkingKeepsTheMeanLight(
            @ForAll @IntRange(min = 1, max = 40) int size, @ForAll @IntRange(min = 1, max = 90) int more) {
        Random random = new Random(more);
        Image source = new Image(size + more, 1, PixelFormat.RGB_FLOAT);
        Arrays.setAll(source.row(0), word -> Float.floatToIntBits((float) Math.pow(random.nextDouble(), 8)));
        assertThat(mean(Resampler.resize(source, size, 1, Progress.NONE))).isCloseTo(mean(source), within(1e-5));
    }

    @Property(tries = 60, seed = "7")
    void aConstantStaysConstantAtAnySize(
            @ForAll @IntRange(min = 1, max = 50) int from, @ForAll @IntRange(min = 1, max = 50) int to) {
        Image resized =
                Resampler.resize(Image.filled(from, 3, PixelFormat.RGB_FLOAT, 100, 100, 100, 1), to, 7, Progress.NONE);
        for (int x = 0; x < to; x++) {
            assertThat(resized.pixel(x, 6)[0]).isCloseTo(100, within(1e-3f));
        }
    }

    private static double mean(Image image) {
        return Arrays.stream(image.row(0))
                .mapToDouble(Float::intBitsToFloat)
                .average()
                .orElseThrow();
    }

    private static Image numbered() {
        Image image = new Image(3, 2, PixelFormat.SRGB8);
        Arrays.setAll(image.row(0), x -> 1 + x);
        Arrays.setAll(image.row(1), x -> 4 + x);
        return image;
    }

    private static String rows(Image image) {
        int[][] rows = new int[image.height()][];
        Arrays.setAll(rows, image::row);
        return Arrays.deepToString(rows);
    }
}
