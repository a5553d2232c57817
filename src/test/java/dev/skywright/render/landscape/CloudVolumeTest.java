package dev.skywright.render.landscape;

import static dev.skywright.render.landscape.GpuSkies.SLAB;
import static dev.skywright.render.landscape.GpuSkies.WHITE;
import static dev.skywright.render.landscape.GpuSkies.bake;
import static dev.skywright.render.landscape.GpuSkies.meanGreen;
import static dev.skywright.render.landscape.GpuSkies.sky;
import static dev.skywright.render.landscape.GpuSkies.solo;
import static dev.skywright.render.landscape.GpuSkies.texels;
import static dev.skywright.render.landscape.GpuSkies.toward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.render.landscape.GpuSkies.Texel;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.value.Rgb;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CloudVolumeTest {
    private static final double EARTH_RADIUS = 6360;
    private static final CloudVolume CUMULUS = CloudVolume.DEFAULT.withCirrus(0).withCoverage(0.3);

    /** From a viewer at the default altitude to a sphere around the Earth. */
    private static double distanceToHeight(double height, double sine) {
        double viewer = EARTH_RADIUS + Atmosphere.DEFAULT.altitude();
        double shell = EARTH_RADIUS + height;
        return Math.sqrt(shell * shell - viewer * viewer * (1 - sine * sine)) - viewer * sine;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0.1", "1, 1, 0.5", "1, 1, 1", "0.5, 2.5, 1", "0, 6.666667, 1"})
    void aUniformSlabFollowsBeerLambert(double growth, double depthForOneKilometre, double extinction) {
        CloudVolume slab = SLAB.withGrowth(growth).withDepth(depthForOneKilometre);
        List<Texel> above = solo(256, slab.withDensity(extinction)).stream()
                .filter(texel -> texel.elevation() > 25)
                .toList();
        assertThat(above).hasSizeGreaterThan(10_000);
        double worst = above.stream()
                .mapToDouble(texel -> {
                    double path = distanceToHeight(3, texel.direction().y) - distanceToHeight(2, texel.direction().y);
                    return Math.abs((1 - texel.alpha()) / Math.exp(-extinction * path) - 1);
                })
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1})
    void whiteCloudsUnderAConstantSkyReturnThatSky(double growth) {
        CloudVolume clouds = CUMULUS.withGrowth(growth).withCoverage(0.7).withCirrus(0.5);
        assertThat(solo(32, WHITE, clouds).stream().filter(texel -> texel.alpha() > 0.9))
                .hasSizeGreaterThan(1000);
        DoubleSummaryStatistics seen = texels(bake(32, sky(WHITE, clouds))).stream()
                .mapToDouble(Texel::green)
                .summaryStatistics();
        assertThat(seen.getMin()).isGreaterThan(0.9);
        assertThat(seen.getMax()).isLessThan(1.1);
    }

    @Test
    void greyCloudsAreDarkerThanThatSky() {
        List<Texel> texels = texels(bake(16, sky(WHITE, SLAB.withColor(new Rgb(0x808080)))));
        assertThat(toward(texels, 0, 90).green()).isLessThan(0.3);
    }

    @Test
    void thinEdgesGlowTowardTheSunAndBasesAreDarkerThanTops() {
        SunDisc sun = new SunDisc(0, 35, 0.5, Rgb.WHITE, 10);
        List<Texel> fringes = solo(96, sun, CUMULUS).stream()
                .filter(texel -> texel.alpha() > 0.2 && texel.alpha() < 0.8 && texel.elevation() > 10)
                .toList();
        Vector3d toSun = sun.bearing().direction();
        assertThat(meanGreen(fringes, texel -> texel.direction().dot(toSun) > 0.9))
                .isGreaterThan(2 * meanGreen(fringes, texel -> texel.direction().dot(toSun) < 0));

        Atmosphere noon = Atmosphere.DEFAULT.withElevation(60).withAzimuth(180);
        CloudVolume deck = CUMULUS.withCoverage(0.97);
        double fromBelow = meanGreen(solo(16, noon, deck), texel -> texel.elevation() > 40 && texel.direction().z > 0);
        double fromAbove = meanGreen(solo(16, noon.withAltitude(8), deck), texel -> texel.elevation() < -40);
        assertThat(fromAbove).isGreaterThan(1.5 * fromBelow);
    }

    @Test
    void aSunBelowTheHorizonLightsHighCloudsRedFromBelowAndLowOnesNotAtAll() {
        // The Earth's shadow stands R (1 / cos 1.5 degrees - 1) = 2.2 km high.
        Atmosphere dusk = Atmosphere.DEFAULT.withElevation(-1.5).withAltitude(0.05);
        CloudVolume sheet = CUMULUS.withGrowth(0).withCoverage(1).withDepth(1);
        List<Texel> high = solo(32, dusk, sheet.withBase(6));
        List<Texel> low = solo(32, dusk, sheet.withBase(0.5));
        assertThat(meanOverhead(high, 0))
                .isGreaterThan(2 * meanOverhead(low, 0))
                .isGreaterThan(meanOverhead(high, 2));
        assertThat(meanOverhead(low, 0)).isLessThan(1.2 * meanOverhead(low, 2));
    }

    private static double meanOverhead(List<Texel> texels, int channel) {
        return texels.stream()
                .filter(texel -> texel.elevation() > 30)
                .mapToDouble(texel -> texel.rgba()[channel])
                .average()
                .orElseThrow();
    }

    @Test
    void cloudsShadeTheAirAndTheGroundBelowThem() {
        Atmosphere air = Atmosphere.DEFAULT.withElevation(50);
        Predicate<Texel> below = texel -> texel.elevation() < -3;
        CloudVolume deck = CUMULUS.withCoverage(0.9);
        double clear = meanGreen(texels(bake(16, sky(air))), below);
        assertThat(meanGreen(texels(bake(16, sky(air, deck.withShadows(0)))), below))
                .isCloseTo(clear, withinPercentage(1));
        assertThat(meanGreen(texels(bake(16, sky(air, deck))), below)).isLessThan(0.7 * clear);
    }

    @Test
    void theWindCarriesCloudsItsOwnWayAtItsOwnSpeed() {
        // 10 m/s for a minute is 0.6 km, which under a sheet 2 km up is 0.3 of the top face's half width.
        CloudVolume sheet = CUMULUS.withGrowth(0)
                .withDepth(0.3)
                .withSize(0.5)
                .withBillows(0)
                .withCoverage(0.5)
                .withBase(2 + Atmosphere.DEFAULT.altitude())
                .withWindSpeed(10)
                .withWindDirection(90);
        Image before = bake(80, sky(sheet)).face(Face.PY);
        Image after = bake(80, sky(sheet.withElapsed(1 / 60.0))).face(Face.PY);
        IntToDoubleFunction mismatch = shift -> IntStream.range(0, 40 * 80)
                .mapToDouble(at -> Math.abs(
                        before.pixel(20 + at % 40, at / 40)[3] - after.pixel(20 + at % 40 + shift, at / 40)[3]))
                .sum();
        assertThat(IntStream.rangeClosed(-20, 20).boxed().min(Comparator.comparingDouble(mismatch::applyAsDouble)))
                .contains(12);
    }
}
