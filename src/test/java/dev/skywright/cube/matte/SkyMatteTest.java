package dev.skywright.cube.matte;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.repair.Canvas;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.testing.Skies;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

class SkyMatteTest {
    private static final int WIDTH = 1024;

    /** Hides the sky of a grey panorama, after a click high in front. */
    private static Canvas withoutSky(ToDoubleFunction<Vector3d> grey) {
        Image photo = Image.compute(WIDTH, WIDTH / 2, PixelFormat.SRGB8, Progress.NONE, (y, rgba) -> {
            for (int x = 0; x < WIDTH; x++) {
                Arrays.fill(rgba, 4 * x, 4 * x + 3, (float)
                        grey.applyAsDouble(new Vector3d(Skies.panoramaDirection(x, y, WIDTH))));
                rgba[4 * x + 3] = 1;
            }
        });
        return SkyMatte.withoutSky(
                Canvas.of(new Equirect(photo)).orElseThrow(), new Bearing(0, 50).direction(), 0.5, Progress.NONE);
    }

    private static float alphaAt(Canvas canvas, double azimuth, double elevation) {
        float[] rgba = new float[4];
        canvas.sample(new Bearing(azimuth, elevation).direction(), rgba);
        return rgba[3];
    }

    @Test
    void theSkyOfATiltedPhotographIsHiddenUnderTheEquatorToo() {
        Vector3dc up = new Bearing(0, 78).direction();
        Canvas land = withoutSky(to -> to.angleCos(up) > 0.02 ? 1 : 0.05);
        // The skyline is 11 degrees under the equator in front, and 13 above it behind.
        assertThat(alphaAt(land, 0, -9)).isZero();
        assertThat(alphaAt(land, 0, -13)).isCloseTo(1, within(0.01f));
        assertThat(alphaAt(land, 180, 11)).isCloseTo(1, within(0.01f));
    }

    @Test
    void aLakeThatMirrorsTheSkyStays() {
        Canvas land = withoutSky(to -> to.z < 0 && to.y / to.length() < 0.3 ? 0.05 : 1);
        assertThat(alphaAt(land, 0, 2)).isZero();
        assertThat(alphaAt(land, 0, -4)).isCloseTo(1, within(0.01f));
    }

    @Test
    void aClickOnASpeckOfNoiseStillTakesTheSky() {
        Vector3dc click = new Bearing(0, 50).direction();
        Canvas land = withoutSky(to -> to.y < 0 ? 0.05 : to.angle(click) < 0.008 ? 0.6 : 0.5);
        assertThat(alphaAt(land, 120, 20)).isZero();
    }
}
