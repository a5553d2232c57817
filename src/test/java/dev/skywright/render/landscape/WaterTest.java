package dev.skywright.render.landscape;

import static dev.skywright.render.landscape.GpuSkies.WHITE;
import static dev.skywright.render.landscape.GpuSkies.bake;
import static dev.skywright.render.landscape.GpuSkies.greenFlux;
import static dev.skywright.render.landscape.GpuSkies.sky;
import static dev.skywright.render.landscape.GpuSkies.solo;
import static dev.skywright.render.landscape.GpuSkies.toward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.render.landscape.GpuSkies.Texel;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
    private static final Water STILL = Water.DEFAULT.withWaves(0).withColor(new Rgb(0));

    /** By Fresnel's sine and tangent laws, with Snell's law for water. */
    private static double reflectance(double elevation) {
        double incident = Math.toRadians(90 - Math.abs(elevation));
        double refracted = Math.asin(Math.sin(incident) / 1.333);
        double perpendicular = Math.sin(incident - refracted) / Math.sin(incident + refracted);
        double parallel = Math.tan(incident - refracted) / Math.tan(incident + refracted);
        return (perpendicular * perpendicular + parallel * parallel) / 2;
    }

    @Test
    void stillWaterMirrorsATurnedSkyByFresnelsFormula() {
        Gradient smooth = new Gradient(List.of(Gradient.Stop.of(90, 0xFFFFFF), Gradient.Stop.of(-90, 0x404040)), 1);
        Layer tilted = Layer.of(smooth).withRotation(new Rotation(20, 35, -50));
        Sky behind = Sky.DEFAULT.withYaw(40).withLayers(List.of(tilted));
        Image sky = bake(64, behind).face(Face.PX);
        Image water =
                bake(64, behind.withLayers(List.of(tilted, Layer.of(STILL)))).face(Face.PX);
        for (int y = 33; y < 63; y++) {
            for (int x = 1; x < 63; x++) {
                Vector3d down = Face.PX.direction(Face.coordinate(x, 64), Face.coordinate(y, 64), new Vector3d());
                double expected = reflectance(Bearing.of(down).elevation()) * sky.pixel(x, 63 - y)[1];
                assertThat((double) water.pixel(x, y)[1])
                        .as("at %d, %d", x, y)
                        .isCloseTo(expected, withinPercentage(1));
                assertThat(water.pixel(x, 63 - y)).containsExactly(sky.pixel(x, 63 - y), within(1e-3f));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void theGlitterHoldsTheLightThatFresnelsFormulaReflects(double waves) {
        // From high up the glitter lies on many waves, and does not depend on the shape of a few.
        Water sea = STILL.withWaves(waves).withViewpoint(100);
        List<Texel> water = solo(128, new SunDisc(30, 40, 0.533, Rgb.WHITE, 10), sea);
        assertThat(greenFlux(water)).isCloseTo(10 * reflectance(40), withinPercentage(5));
        Texel brightest = Collections.max(water, Comparator.comparingDouble(Texel::green));
        assertThat(Math.toDegrees(brightest.direction().angle(new Bearing(30, -40).direction())))
                .isLessThan(1 + 30 * waves);
    }

    @Test
    void whiteWaterUnderAConstantSkyReturnsThatSky() {
        List<Texel> water = solo(16, WHITE, STILL.withColor(Rgb.WHITE));
        assertThat(toward(water, 0, -60).green()).isCloseTo(1, withinPercentage(1));
    }

    @Test
    void aSunThatIsNotDrawnStillLightsTheDepths() {
        Water white = STILL.withColor(Rgb.WHITE);
        Atmosphere air = Atmosphere.DEFAULT.withAzimuth(180).withElevation(40);
        assertThat(toward(solo(32, air.withDisc(false), white), 0, -60).green())
                .isCloseTo(toward(solo(32, air, white), 0, -60).green(), withinPercentage(3));
    }

    @Test
    void aSunBehindCloudGivesNoGlitter() {
        SunDisc sun = new SunDisc(30, 40, 0.533, Rgb.WHITE, 10);
        CloudVolume black = CloudVolume.DEFAULT.withCoverage(1).withColor(new Rgb(0));
        assertThat(greenFlux(solo(32, sun, black, STILL.withWaves(0.3)))).isLessThan(0.01 * 10 * reflectance(40));
    }

    @Test
    void wavesFlattenWithDistance() {
        Image face = bake(128, sky(Gradient.DEFAULT, STILL.withWaves(0.8))).face(Face.PZ);
        IntToDoubleFunction ripple = y -> IntStream.range(40, 88)
                .mapToDouble(x -> Math.abs(Math.log(face.pixel(x, y)[1] / face.pixel(x + 1, y)[1])))
                .average()
                .orElseThrow();
        assertThat(ripple.applyAsDouble(65)).isLessThan(0.3 * ripple.applyAsDouble(90));
    }

    @Test
    void anEditBehindTheWaterReachesItsReflection() {
        Gradient dim = new Gradient(WHITE.stops(), 0.5);
        assertThat(greenFlux(solo(16, dim, STILL)))
                .isCloseTo(greenFlux(solo(16, WHITE, STILL)) / 2, withinPercentage(0.1));
    }
}
