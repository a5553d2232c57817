package dev.skywright.cube;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.core.Progress;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.testing.Skies;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EquirectTest {
    private static final int SIZE = 512;

    /** A panorama that holds its own coordinates shows where each texel read it. */
    @ParameterizedTest
    @ValueSource(strings = {"px", "py", "nz"})
    void eachTexelReadsThePanoramaWhereItsDirectionLies(String face) {
        Image panorama = Image.compute(4 * SIZE, 2 * SIZE, PixelFormat.RGB_FLOAT, Progress.NONE, (y, rgba) -> {
            for (int x = 0; x < 4 * SIZE; x++) {
                rgba[4 * x] = x + 0.5f;
                rgba[4 * x + 1] = y + 0.5f;
            }
        });
        // Twice the panorama's detail, so that it is interpolated and a linear ramp stays exact.
        int size = 2 * SIZE;
        Image drawn = new Reprojector(new Equirect(panorama), SkyRotation.NONE, true)
                .draw(Projection.of(Face.ALL.get(Skies.FACES.indexOf(face))), size, Progress.NONE);
        double worst = 0;
        for (int texel = 0; texel < size * size; texel += 7) {
            double[] to = Skies.texelDirection(face, texel % size, texel / size, size);
            double x = (Math.atan2(to[0], to[2]) / Math.PI + 1) * 2 * SIZE;
            double fromPole = Math.atan2(Math.hypot(to[0], to[2]), to[1]);
            double y = fromPole / Math.PI * 2 * SIZE;
            // The twelve rows at a pole are read a little off, to keep their light.
            if (x > 1 && x < 4 * SIZE - 1 && y > 12) {
                float[] read = drawn.pixel(texel % size, texel / size);
                worst = Math.max(worst, Math.hypot((read[0] - x) * Math.sin(fromPole), read[1] - y));
            }
        }
        assertThat(worst).isBetween(1e-9, 0.005);
    }
}
