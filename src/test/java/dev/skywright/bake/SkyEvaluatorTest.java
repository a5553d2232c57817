package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.WatchedPainter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkyEvaluatorTest {
    private final List<List<LayerShader>> tiles = Collections.synchronizedList(new ArrayList<>());
    private final SkyBaker baker =
            new SkyBaker(new SourceFiles(), new WatchedPainter((shaders, width) -> tiles.add(shaders)));

    private static Sky of(LayerSource... sources) {
        return Sky.DEFAULT.withLayers(Stream.of(sources).map(Layer::of).toList());
    }

    /** The green light of the whole sphere. */
    private double light(Sky sky, int size) {
        Cubemap cube = baker.cube(sky, BakeSettings.export(size), Progress.NONE);
        double sum = 0;
        float[] rgba = new float[4 * size];
        for (Face face : Face.ALL) {
            for (int y = 0; y < size; y++) {
                cube.face(face).readRow(y, rgba);
                for (int x = 0; x < size; x++) {
                    sum += rgba[4 * x + 1] * Face.solidAngle(Face.coordinate(x, size), Face.coordinate(y, size), size);
                }
            }
        }
        return sum;
    }

    private long tilesOf(String kind) {
        return tiles.stream()
                .flatMap(List::stream)
                .filter(shader -> shader.file().contains(kind))
                .count();
    }

    /** The moon lies on a face, on an edge and on a corner of the cube. */
    @ParameterizedTest
    @CsvSource({"10, 20", "45, 0", "45, 35.26"})
    void aMoonsLightGoesWithItsSolidAngle(double azimuth, double elevation) {
        Moon moon = Moon.DEFAULT.withGlow(0).withAzimuth(azimuth).withElevation(elevation);
        double large = light(of(moon.withSize(10)), 256);
        assertThat(light(of(moon.withSize(0.5)), 64)).isCloseTo(large / 400, withinPercentage(1));
        assertThat(light(of(moon.withSize(0.1)), 16)).isCloseTo(large / 10_000, withinPercentage(1));
    }

    @Test
    void aGroundThatCoversHalfTheSunHalvesItsLight() {
        SunDisc sun = new SunDisc(13, 0, 0.533, new Rgb(0xFFFFFF), 6);
        assertThat(light(of(sun, new Ground(new Rgb(0), 1, 0)), 32)).isCloseTo(3, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 300})
    void contrastScalesASunAsItScalesWhite(int size) {
        Sky sky = of(new SunDisc(13, 40, 0.533, new Rgb(0xFFFFFF), 6)).withGrading(Grading.DEFAULT.withContrast(1.3));
        assertThat(light(sky, size)).isCloseTo(6 * Math.pow(1 / 0.18, 0.3), withinPercentage(1));
    }

    /** Seen from 40 degrees up, water reflects 3.4% by Fresnel's equations. */
    @ParameterizedTest
    @ValueSource(ints = {256, 300})
    void stillWaterReflectsItsShareOfASunSmallerThanATexel(int size) {
        SunDisc sun = new SunDisc(25, 40, 0.533, new Rgb(0xFFFFFF), 6);
        Water black = Water.DEFAULT.withWaves(0).withColor(new Rgb(0));
        assertThat(light(of(sun, black), size) / 6 - 1).isCloseTo(0.0337, withinPercentage(4));
    }

    @Test
    void aSoftMaskThatEndsJustShortOfAPoleHidesNextToNothing() {
        Layer sun = Layer.of(new SunDisc(0, 90, 0.533, new Rgb(0xFFFFFF), 6)).withMask(new Mask(-90, 89.99, 10));
        assertThat(light(Sky.DEFAULT.withLayers(List.of(sun)), 16)).isCloseTo(6, withinPercentage(1));
    }

    @Test
    void aPlanetIsNotPaintedWhereItCannotShow() {
        light(
                of(
                        Gradient.DEFAULT,
                        Planet.DEFAULT.withAzimuth(0).withElevation(0).withSize(40)),
                256);
        assertThat(tilesOf("gradient") - tilesOf("planet")).isEqualTo(5);
    }

    @Test
    void anEditInTheViewRepaintsOnlyItsLayer() {
        baker.cube(of(Nebula.DEFAULT, Haze.DEFAULT), BakeSettings.view(32), Progress.NONE);
        tiles.clear();
        baker.cube(of(Nebula.DEFAULT, new Haze(new Rgb(0x808080), 1, 9)), BakeSettings.view(32), Progress.NONE);
        assertThat(tilesOf("haze")).isEqualTo(6);
        assertThat(tilesOf("nebula")).isZero();
    }

    @Test
    void whatWaterReflectsIsPaintedOnceHoweverManyLayersOfWaterThereAre() {
        LayerSource[] sources = new LayerSource[30];
        Arrays.fill(sources, Water.DEFAULT);
        sources[0] = Nebula.DEFAULT;
        baker.cube(of(sources), new BakeSettings(16, true, false), Progress.NONE);
        // The water hides the bottom face, so only its last layer paints that.
        assertThat(tilesOf("nebula")).isEqualTo(5);
        assertThat(tilesOf("water")).isEqualTo(5 * 29 + 1);
    }

    @Test
    void anExportReflectsNothingThatWasBakedForTheView() {
        Sky sky = of(Gradient.DEFAULT, Water.DEFAULT);
        baker.cube(sky, BakeSettings.view(256), Progress.NONE);
        tiles.clear();
        baker.cube(sky, BakeSettings.export(256), Progress.NONE);
        assertThat(tilesOf("gradient")).isEqualTo(5);
    }
}
