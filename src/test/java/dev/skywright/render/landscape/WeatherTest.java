package dev.skywright.render.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.TotalLight;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Bakers;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTest {
    private static final int SIZE = 32;
    private static final Layer WHITE_SKY = Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0xFFFFFF)), 1));
    private static final Rgb BLACK = new Rgb(0);
    private static final Fog LEVEL_FOG = Fog.DEFAULT.withSoftness(0).withBillows(0);

    private static Cubemap draft(int size, Layer... layers) {
        return Bakers.withOpenGl()
                .cube(Sky.DEFAULT.withLayers(List.of(layers)), BakeSettings.draft(size), Progress.NONE);
    }

    private static float[] middle(Cubemap cube, Face face) {
        return cube.face(face).pixel(cube.size() / 2, cube.size() / 2);
    }

    @ParameterizedTest
    @CsvSource({"0, 1.5, 6, 1", "0.5, 1, 10, 2", "1, 3.2, 1.5, 3"})
    void fullCoverageHidesTheSkyBehindIt(double growth, double depth, double size, int seed) {
        CloudVolume deck = CloudVolume.DEFAULT
                .with()
                .coverage(1)
                .growth(growth)
                .depth(depth)
                .size(size)
                .billows(2)
                .color(BLACK)
                .haze(0)
                .seed(seed)
                .build();
        Cubemap cube = draft(SIZE, WHITE_SKY, Layer.of(deck));
        for (int texel = 0; texel < SIZE * SIZE; texel++) {
            // The air in front of black clouds gives some light of its own.
            assertThat(cube.face(Face.PY).pixel(texel % SIZE, texel / SIZE)[1]).isLessThan(0.12f);
        }
    }

    @Test
    void waterFadesIntoFogByItsOwnDistanceOnEitherSideOfItInTheStack() {
        Layer water = Layer.of(Water.DEFAULT.withWaves(0).withViewpoint(100).withColor(BLACK));
        Layer fog = Layer.of(LEVEL_FOG.withHeight(2).withVisibility(0.3));
        // White fog under a white sky is between half and wholly white, and black water reflects 2% straight down.
        double covered = 1 - Math.exp(-3 * 0.1 / 0.3);
        float inFront = middle(draft(SIZE, WHITE_SKY, water, fog), Face.NY)[1];
        assertThat((double) inFront).isBetween(0.5 * covered, covered + 0.02);
        assertThat(middle(draft(SIZE, WHITE_SKY, fog, water), Face.NY)[1]).isEqualTo(inFront);
    }

    @Test
    void fogBelowTheViewerDimsTheGroundByItsHeightAndLeavesTheZenith() {
        Fog fog = LEVEL_FOG.withHeight(0.005).withVisibility(0.03).withColor(BLACK);
        Cubemap cube = draft(SIZE, WHITE_SKY, Layer.of(fog));
        assertThat((double) middle(cube, Face.NY)[1]).isCloseTo(Math.exp(-3 * 0.005 / 0.03), within(0.01));
        assertThat(middle(cube, Face.PY)[1]).isCloseTo(1, within(0.001f));
    }

    @Test
    void fogGlowsTowardTheSunUnlessTheSkyIsOvercast() {
        Layer air = Layer.of(Atmosphere.DEFAULT.withAzimuth(0).withElevation(15).withAltitude(0.01));
        Layer fog = Layer.of(LEVEL_FOG.withVisibility(1));
        Cubemap clear = draft(SIZE, air, fog);
        Cubemap grey = draft(SIZE, air, Layer.of(CloudVolume.OVERCAST), fog);
        assertThat(middle(clear, Face.PZ)[1]).isGreaterThan(1.5f * middle(clear, Face.NZ)[1]);
        assertThat(middle(grey, Face.PZ)[1]).isCloseTo(middle(grey, Face.NZ)[1], withinPercentage(10));
    }

    @Test
    void aBoltHasTheSameLightAtEverySize() {
        Layer bolt = Layer.of(Lightning.DEFAULT.withAzimuth(40).withElevation(30));
        assertThat(TotalLight.of(draft(64, bolt))[1])
                .isPositive()
                .isCloseTo(TotalLight.of(draft(256, bolt))[1], withinPercentage(2));
    }

    @Test
    void aFlashLightsTheCloudAtTheTopOfItsBolt() {
        Layer clouds = Layer.of(CloudVolume.OVERCAST);
        Cubemap cube = draft(
                SIZE,
                clouds,
                Layer.of(Lightning.DEFAULT.withAzimuth(90).withElevation(30).withBrightness(0)));
        int row = (int) (SIZE * (1 - Math.tan(Math.toRadians(30))) / 2);
        assertThat(cube.face(Face.PX).pixel(SIZE / 2, row)[1])
                .isGreaterThan(0.02f)
                .isGreaterThan(20 * cube.face(Face.NX).pixel(SIZE / 2, row)[1]);
    }
}
