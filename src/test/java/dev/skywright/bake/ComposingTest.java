package dev.skywright.bake;

import static dev.skywright.bake.LayersTest.bake;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.LuminanceHistogram;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.sky.Levelling;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Run;
import dev.skywright.testing.Skies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stack of layers and the adjustments of the whole sky. */
class ComposingTest {
    @TempDir
    Path folder;

    private static Layer uniform(double radiance) {
        return Layer.of(new Gradient(List.of(new Gradient.Stop(0, Rgb.WHITE)), radiance));
    }

    private static Sky stack(Layer... layers) {
        return Sky.DEFAULT.withLayers(List.of(layers));
    }

    private static float[] ahead(Sky sky) {
        return bake(sky, 9).face(Face.PZ).pixel(4, 4);
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 0.2, 0.6, 0.5, 0.4", "ADD, 0.2, 0.6, 0.5, 0.5", "MULTIPLY, 0.2, 0.6, 0.5, 0.16",
        "SCREEN, 0.2, 0.6, 1, 0.68", "SCREEN, 5, 3, 1, 7", "MULTIPLY, 5, 3, 1, 15"
    })
    void blendsAreInLinearLight(Blend blend, double behind, double over, double opacity, float expected) {
        assertThat(ahead(stack(uniform(behind), uniform(over).withBlend(blend).withOpacity(opacity)))[0])
                .isCloseTo(expected, within(1e-4f));
    }

    @Test
    void aMaskAndSoloChooseWhatShows() {
        Layer band = uniform(1).withMask(new Mask(10, 30, 0));
        Cubemap cube = bake(stack(uniform(0.25), band), 128);
        for (int y = 0; y < 128; y++) {
            double elevation = Math.toDegrees(Math.atan(1 - (2 * y + 1) / 128.0));
            if (Math.abs(Math.abs(elevation - 20) - 10) > 1) {
                assertThat(cube.face(Face.NX).pixel(64, y)[0])
                        .isCloseTo(Math.abs(elevation - 20) < 10 ? 1 : 0.25f, within(1e-4f));
            }
        }
        assertThat(ahead(stack(uniform(0.25).withSolo(true), uniform(1)))[0]).isCloseTo(0.25f, within(1e-5f));
    }

    @ParameterizedTest
    @CsvSource({
        "30, 0, 0, false, 50, 0",
        "0, 0, 0, true, -20, 0",
        "0, 0, 90, false, 0, -20",
        "40, 25, -90, false, 40, 45"
    })
    void theSkyRotatesAsItsAnglesSay(
            double yaw, double pitch, double roll, boolean mirror, double azimuth, double elevation) {
        Sky sky = Sky.of(Atmosphere.DEFAULT
                        .withAzimuth(20)
                        .withElevation(0)
                        .withAir(0)
                        .withDust(0)
                        .withAltitude(40))
                .withYaw(yaw)
                .withPitch(pitch)
                .withRoll(roll)
                .withMirror(mirror);
        Bearing found = LuminanceHistogram.brightestSpot(bake(sky, 128));
        assertThat(found.azimuth()).isCloseTo(azimuth, within(0.4));
        assertThat(found.elevation()).isCloseTo(elevation, within(0.4));
        Scene following = FlatSkies.sunset(1).withSky(sky);
        assertThat(following.lights().get(0).source()).isEqualTo(new LightSource.Sun(azimuth, elevation, true, false));
    }

    @Test
    void twoPointsOfATiltedHorizonLevelIt() {
        Random random = new Random(2);
        for (int trial = 0; trial < 50; trial++) {
            Sky tilted = Sky.DEFAULT
                    .withYaw(random.nextInt(-180, 180))
                    .withPitch(random.nextInt(-40, 40))
                    .withRoll(random.nextInt(-40, 40))
                    .withMirror(random.nextBoolean());
            Sky level = new Levelling(
                            tilted.rotation().fromSource(new Bearing(10, 0).direction()),
                            tilted.rotation()
                                    .fromSource(
                                            new Bearing(random.nextInt(20, 160) * (trial % 2 * 2 - 1), 0).direction()))
                    .ofSky(tilted);
            assertThat(level.rotation().fromSource(new Vector3d(0, 1, 0)).y).isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void gradingFollowsItsFormulas() {
        Sky grey = stack(uniform(0.72));
        assertThat(ahead(grey.withGrading(Grading.DEFAULT.withContrast(2)))[1]).isCloseTo(0.18f * 16, within(1e-3f));
        float[] warm = ahead(grey.withGrading(Grading.DEFAULT.withWarmth(1)));
        assertThat(warm[0] / warm[2]).isCloseTo((float) Math.pow(2, 1.5), within(1e-3f));
        assertThat(0.2126 * warm[0] + 0.7152 * warm[1] + 0.0722 * warm[2]).isCloseTo(0.72, within(1e-3));
        Sky red = Sky.of(new Gradient(List.of(Gradient.Stop.of(0, 0xFF0000)), 1));
        assertThat(ahead(red.withGrading(Grading.DEFAULT.withSaturation(0)))[2]).isCloseTo(0.2126f, within(1e-3f));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "45, 0", "45, 35.26"})
    void aBlurredPointIsAGaussianOnAFaceAnEdgeAndACorner(double azimuth, double elevation) {
        Sky dot = Sky.of(Moon.DEFAULT
                .withAzimuth(azimuth)
                .withElevation(elevation)
                .withSize(4)
                .withPhase(0)
                .withGlow(0));
        Cubemap blurred = bake(dot.withGrading(Grading.DEFAULT.withBlur(5)), 192);
        double flux = LayersTest.greenFlux(bake(dot, 192));
        // A disc's own deviation is half its radius.
        double sigma = Math.toRadians(Math.hypot(5, 1));
        double peak = flux / (2 * Math.PI * sigma * sigma);
        assertThat(LayersTest.greenFlux(blurred)).isCloseTo(flux, withinPercentage(3));
        for (Face face : Face.ALL) {
            for (int texel = 0; texel < 192 * 192; texel += 11) {
                double angle = new Vector3d(Skies.texelDirection(face.key(), texel % 192, texel / 192, 192))
                        .angle(new Bearing(azimuth, elevation).direction());
                assertThat(blurred.face(face).pixel(texel % 192, texel / 192)[1] / peak)
                        .isCloseTo(Math.exp(-angle * angle / (2 * sigma * sigma)), within(0.08));
            }
        }
    }

    @Test
    void theHistogramWeighsBySolidAngle() {
        double[] shares = LuminanceHistogram.of(
                        bake(stack(uniform(0.13), uniform(4.1).withMask(new Mask(30, 90, 0))), 256))
                .shares();
        assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-3));
        assertThat(shares[4 * (2 - LuminanceHistogram.DARKEST_STOP)])
                .as("a cap above 30 degrees")
                .isCloseTo(0.25, within(0.01));
        assertThat(shares[4 * (-3 - LuminanceHistogram.DARKEST_STOP)]).isCloseTo(0.75, within(0.01));
    }

    @Test
    void anUnchangedLayerComesFromTheCache() {
        SkyBaker baker = Bakers.withOpenGl();
        Layer drifting = Layer.of(Clouds.DEFAULT).withSpin(1);
        Cubemap first = baker.parallaxLayers(stack(uniform(1), drifting), BakeSettings.view(512), Progress.NONE)
                .get(1)
                .cube();
        assertThat(baker.parallaxLayers(stack(uniform(2), drifting), BakeSettings.view(512), Progress.NONE)
                        .get(1)
                        .cube())
                .isSameAs(first);
    }

    @Test
    void everyTemplateIsSavedAndOpenedWhole() {
        for (SkyTemplate template : SkyTemplate.values()) {
            SceneFile.write(template.scene(7), folder.resolve("scene.json"));
            assertThat(SceneFile.read(folder.resolve("scene.json"), Assertions::fail))
                    .isEqualTo(template.scene(7));
        }
    }

    @Test
    void aValueOutOfRangeIsNamedWithItsRange() throws IOException {
        Path file = folder.resolve("scene.json");
        SceneFile.write(FlatSkies.day(1), file);
        Files.writeString(file, Files.readString(file).replace("\"coverage\": 0.36", "\"coverage\": 36"));
        assertThat(Run.of("export", file, "-o", folder.resolve("out")).err())
                .contains("scene.json", "sky.layers[1].source.coverage", "0 to 1", "36");
    }
}
