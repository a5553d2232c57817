package dev.skywright.bake.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.ibl.SphericalHarmonics;
import dev.skywright.cube.projection.Equirect;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.DecodeOptions;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.source.ImageFiles;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Corpus;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LostSunTest {
    private static final Vector3d SUN = new Vector3d(0.5, Math.sqrt(0.5), 0.5);

    private static Cubemap sky(ToDoubleFunction<Vector3d> grey) {
        return Cubemap.compute(256, PixelFormat.RGB_FLOAT, Progress.NONE, face -> (y, rgba) -> {
            for (int x = 0; x < 256; x++) {
                Arrays.fill(rgba, 4 * x, 4 * x + 4, (float)
                        grey.applyAsDouble(new Vector3d(Skies.texelDirection(face.key(), x, y, 256))));
            }
        });
    }

    @Test
    void aClippedSunComesBackInItsPlaceWithDaylightsShareOfTheLight() {
        LostSun lost = LostSun.of(sky(to -> Math.min(1, 0.25 + 1.5 * Math.exp(-9 * to.angle(SUN)))), Progress.NONE)
                .orElseThrow();
        assertThat(lost.seen()).isTrue();
        assertThat(Math.toDegrees(lost.disc().bearing().direction().angle(SUN))).isLessThan(0.5);
        // On a clear day the sun gives level ground 75 to 90 percent of its light.
        double direct = lost.disc().brightness() * SUN.y;
        assertThat(direct / (direct + 0.27 * Math.PI)).isBetween(0.75, 0.9);
    }

    @Test
    void theLayerGivesItsBrightnessAsIrradianceAtAnySize() {
        for (int size : new int[] {64, 256}) {
            SunDisc disc = new SunDisc(45, 35, 0.5, Rgb.WHITE, 6);
            Cubemap cube = Bakers.withOpenGl().cube(Sky.of(disc), BakeSettings.export(size), Progress.NONE);
            // The first harmonic is the flux times 1 / (2 sqrt(pi)).
            assertThat(SphericalHarmonics.of(cube).radiance()[0] * 2 * Math.sqrt(Math.PI))
                    .isCloseTo(6, within(0.2));
        }
    }

    @Test
    void aSkyWithItsOwnSunGetsNoSecond() {
        assertThat(LostSun.of(sky(to -> to.angle(SUN) < 0.01 ? 9000 : 0.3), Progress.NONE))
                .isEmpty();
    }

    /** Perez's clear sky, which is brightest along the horizon, so the clipped area is a wide dome that rests on it. */
    @ParameterizedTest
    @CsvSource({"-150, 6, 0.12", "180, 12, 0.16"})
    void aLowSunIsFoundInsideTheWhiteAroundIt(double azimuth, double elevation, double exposure) {
        Vector3dc sun = new Bearing(azimuth, elevation).direction();
        LostSun lost = LostSun.of(
                        sky(to -> {
                            double angle = to.angle(sun);
                            double gradation = 1 - Math.exp(-0.32 * to.length() / to.y);
                            double indicatrix = 0.91 + 10 * Math.exp(-3 * angle) + 0.45 * Math.pow(Math.cos(angle), 2);
                            return to.y < 0.02 ? 0.05 : Math.min(1, 2 * exposure * gradation * indicatrix);
                        }),
                        Progress.NONE)
                .orElseThrow();
        assertThat(Math.toDegrees(lost.disc().bearing().direction().angle(sun))).isLessThan(4);
        assertThat(lost.seen()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 1.45f})
    void theSunOfAClippedPhotographIsWhereItsOriginalHasIt(float exposure) {
        Path file = Corpus.get("equirect-hdr-strong-sun/park.hdr");
        Image original =
                ImageFiles.read(InputFile.of(file), DecodeOptions.DEFAULT).image();
        Image clipped =
                Image.compute(original.width(), original.height(), PixelFormat.SRGB8, Progress.NONE, (y, rgba) -> {
                    original.readRow(y, rgba);
                    IntStream.range(0, rgba.length).filter(at -> at % 4 != 3).forEach(at -> rgba[at] *= exposure);
                });
        Cubemap cube = new Reprojector(new Equirect(clipped), SkyRotation.NONE, false).cube(256, Progress.NONE);
        LostSun lost = LostSun.of(cube, Progress.NONE).orElseThrow();
        // The direction of the original's brightest pixel.
        assertThat(Math.toDegrees(lost.disc().bearing().direction().angle(new Bearing(36, 10.4).direction())))
                .isLessThan(3);
        assertThat(lost.seen()).isTrue();
    }
}
