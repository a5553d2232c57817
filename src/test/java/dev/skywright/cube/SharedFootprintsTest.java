package dev.skywright.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.SplittableRandom;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedFootprintsTest {
    /** Each channel is linear in one coordinate of the direction, so any wrong turn or flip shows. */
    private static float[] colourToward(Vector3d direction) {
        return new float[] {
            (float) (0.5 + 0.4 * direction.x), (float) (0.5 + 0.4 * direction.y), (float) (0.5 + 0.4 * direction.z), 1
        };
    }

    private static Image panorama(int width, PixelFormat format) {
        return Image.compute(width, width / 2, format, Progress.NONE, (y, rgba) -> {
            double polar = (y + 0.5) * 2 * Math.PI / width;
            for (int x = 0; x < width; x++) {
                double longitude = (x + 0.5) * 2 * Math.PI / width - Math.PI;
                Vector3d direction = new Vector3d(
                        Math.sin(polar) * Math.sin(longitude), Math.cos(polar), Math.sin(polar) * Math.cos(longitude));
                System.arraycopy(colourToward(direction), 0, rgba, 4 * x, 4);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "SRGB8,256,64,0",
        "SRGB16,256,70,33",
        "RGBE,1200,300,180",
        "RGB_FLOAT,1204,50,-100",
        "RGBA_FLOAT,2048,32,0",
        "SRGB8,258,64,0",
        "SRGB8,256,63,10"
    })
    void everyTexelShowsItsOwnDirection(PixelFormat format, int width, int size, double yaw) {
        SkyRotation rotation = SkyRotation.yaw(yaw);
        Cubemap cube =
                new Reprojector(new Equirect(panorama(width, format)), rotation, false).cube(size, Progress.NONE);
        double worst = 0;
        for (Face face : Face.ALL) {
            for (int texel = 0; texel < size * size; texel++) {
                int x = texel % size;
                int y = texel / size;
                Vector3d direction = face.direction(Face.coordinate(x, size), Face.coordinate(y, size), new Vector3d());
                float[] expected = colourToward(rotation.toSource().transform(direction.normalize()));
                float[] found = cube.face(face).pixel(x, y);
                for (int channel = 0; channel < 4; channel++) {
                    worst = Math.max(worst, Math.abs(found[channel] - expected[channel]));
                }
            }
        }
        // Formats of eight bits round by up to 0.004, and sRGB does so twice.
        assertThat(worst).isLessThan(format.words() == 1 ? 0.009 : 0.001);
    }

    /** A shift of a fraction of a texel hides in a smooth sky, and shows in this. */
    private static Image noise() {
        return Image.compute(512, 256, PixelFormat.RGBA_FLOAT, Progress.NONE, (y, rgba) -> {
            SplittableRandom random = new SplittableRandom(y);
            for (int at = 0; at < rgba.length; at++) {
                rgba[at] = random.nextFloat();
            }
        });
    }

    /** The column and row, in pixels, of a point of a face. */
    private static Vector2d pixelAt(Face face, double u, double v) {
        Vector3d to = face.direction(u, v, new Vector3d());
        return new Vector2d(Math.PI + Math.atan2(to.x, to.z), Math.atan2(Math.hypot(to.x, to.z), to.y))
                .mul(256 / Math.PI);
    }

    private static double overlap(int pixel, double centre, double span) {
        return Math.max(0, Math.min(pixel + 1, centre + span / 2) - Math.max(pixel, centre - span / 2)) / span;
    }

    @Test
    void aTexelIsTheMeanOverItsFootprint() {
        int size = 96;
        double nudge = 1e-7;
        Image noise = noise();
        Cubemap cube = new Reprojector(new Equirect(noise), SkyRotation.NONE, false).cube(size, Progress.NONE);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 1200; trial++) {
            Face face = Face.ALL.get(trial % 6);
            int x = random.nextInt(size);
            int y = random.nextInt(size);
            double u = Face.coordinate(x, size);
            double v = Face.coordinate(y, size);
            Vector2d centre = pixelAt(face, u, v);
            // The twelve rows at a pole are read a little off, to keep their light.
            if (centre.y < 12 || centre.y > noise.height() - 12) {
                continue;
            }
            Vector2d span = pixelAt(face, u + nudge, v)
                    .sub(centre)
                    .absolute()
                    .max(pixelAt(face, u, v + nudge).sub(centre).absolute())
                    .mul(2.0 / size / nudge)
                    .max(new Vector2d(1));
            double mean = 0;
            for (int row = (int) (centre.y - span.y / 2); row < centre.y + span.y / 2; row++) {
                for (int column = (int) Math.floor(centre.x - span.x / 2); column < centre.x + span.x / 2; column++) {
                    mean += overlap(row, centre.y, span.y)
                            * overlap(column, centre.x, span.x)
                            * noise.pixel(Math.floorMod(column, 512), row)[0];
                }
            }
            assertThat((double) cube.face(face).pixel(x, y)[0])
                    .as("%s %s,%s", face, x, y)
                    .isCloseTo(mean, within(2e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"128,0", "96,21", "20,0"})
    void sixFacesTogetherMatchEachAlone(int size, double yaw) {
        Reprojector reprojector = new Reprojector(new Equirect(noise()), SkyRotation.yaw(yaw), false);
        Cubemap together = reprojector.cube(size, Progress.NONE);
        float[] found = new float[4 * size];
        float[] expected = new float[4 * size];
        for (Face face : Face.ALL) {
            Image alone = reprojector.draw(Projection.of(face), size, Progress.NONE);
            for (int y = 0; y < size; y++) {
                together.face(face).readRow(y, found);
                alone.readRow(y, expected);
                assertThat(found).as("%s, row %s", face, y).containsExactly(expected, within(0.01f));
            }
        }
    }
}
