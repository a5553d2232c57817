package dev.skywright.render.landscape;

import static dev.skywright.render.landscape.GpuSkies.BAKER;
import static dev.skywright.render.landscape.GpuSkies.WHITE;
import static dev.skywright.render.landscape.GpuSkies.bake;
import static dev.skywright.render.landscape.GpuSkies.greenFlux;
import static dev.skywright.render.landscape.GpuSkies.meanGreen;
import static dev.skywright.render.landscape.GpuSkies.sky;
import static dev.skywright.render.landscape.GpuSkies.solo;
import static dev.skywright.render.landscape.GpuSkies.texels;
import static dev.skywright.render.landscape.GpuSkies.toward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ibl.RadianceTree;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.ToneCurve;
import dev.skywright.render.landscape.GpuSkies.Texel;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Aurora;
import dev.skywright.scene.layer.DrawnDisc;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Rgb;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SunsAndAuroraTest {
    private static final Rgb ORANGE = new Rgb(0xFF8030);
    private static final Planet GLOBE = Planet.DEFAULT
            .with()
            .azimuth(0)
            .elevation(0)
            .size(60)
            .air(0)
            .clouds(0)
            .brightness(1)
            .surface(Planet.Surface.GAS)
            .color(Rgb.WHITE)
            .secondColor(Rgb.WHITE)
            .followsSun(true)
            .build();

    private static Cubemap export(Sky sky, int size) {
        return BAKER.cube(sky, BakeSettings.export(size), Progress.NONE);
    }

    private static Sky at(Sky sky, double hour) {
        return sky.withTimeOfDay(TimeOfDay.DEFAULT.withHour(hour));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 44})
    void aSunWithACoronaAndGlareGivesItsStatedIrradiance(double size) {
        SunDisc sun = SunDisc.GLARING.withSize(size).withColor(ORANGE).withGranules(1);
        Sky sky = sky(sun);
        Cubemap cube = export(sky, 128);
        List<Texel> texels = texels(cube);
        Vector3dc split = SunSplit.of(
                        RadianceTree.of(cube, Progress.NONE), sky.resolved().placedLights())
                .sun()
                .orElseThrow()
                .irradiance();

        for (int channel = 0; channel < 3; channel++) {
            double sum = 0;
            for (Texel texel : texels) {
                sum += texel.rgba()[channel]
                        * texel.solidAngle()
                        * Math.max(0, texel.direction().dot(sun.bearing().direction()));
            }
            double stated = sun.brightness() * ORANGE.toLinear().get(channel);
            assertThat(sum).isCloseTo(stated, withinPercentage(size > 10 ? 6 : 3));
            // The halo stays in the lighting maps, and a giant's corona fills in behind its disc too.
            assertThat(split.get(channel)).isCloseTo(stated, withinPercentage(size > 10 ? 10 : 4));
        }
    }

    @Test
    void anOrangeSunIsShownOrangeAndLightsAsBefore() {
        SunDisc sun = SunDisc.GLARING.withSize(10).withColor(ORANGE).withGranules(0);
        Sky sky = sky(sun).withToneCurve(ToneCurve.ACES).withExposure(2);

        float[] shown = toward(
                        texels(export(sky, 64).map(face -> sky.displayTransform()
                                .apply(face, PixelFormat.SRGB8, false, Progress.NONE))),
                        25,
                        40)
                .rgba();
        assertThat(shown[0]).isGreaterThan(0.7f);
        assertThat(shown[2]).isLessThan(0.35f * shown[0]);
        Vector3dc light = new IblBaker(BAKER, false)
                .draft(sky, new IblBaker.Needs(false, true), Progress.NONE)
                .split()
                .orElseThrow()
                .sun()
                .orElseThrow()
                .irradiance();
        assertThat(light.x()).isCloseTo(sun.brightness(), withinPercentage(4));
    }

    @Test
    void theAtmospheresGlareMovesLightAndAddsNone() {
        List<Texel> bare = texels(export(sky(Atmosphere.DEFAULT), 96));
        List<Texel> glaring = texels(export(sky(Atmosphere.GLARING), 96));

        assertThat(greenFlux(glaring)).isCloseTo(greenFlux(bare), withinPercentage(0.5));
        assertThat(toward(glaring, 25, 25).green())
                .isGreaterThan(1.5 * toward(bare, 25, 25).green());
    }

    @Test
    void aDrawnSunHasItsSizeAndItsColourAndFollowsTheClock() {
        DrawnDisc disc =
                DrawnDisc.DEFAULT.withSize(20).withRings(0).withColor(ORANGE).withBottomColor(ORANGE);
        List<Texel> drawn = solo(64, disc);

        assertThat(toward(drawn, 25, 30).green()).isCloseTo(ORANGE.toLinear().y, within(1e-3));
        assertThat(greenFlux(drawn))
                .isCloseTo(ORANGE.toLinear().y * 2 * Math.PI * (1 - Math.cos(Math.toRadians(10))), withinPercentage(1));
        assertThat(at(sky(disc), 9).sun()).isEqualTo(at(sky(SunDisc.DEFAULT), 9).sun());
        assertThat(greenFlux(texels(bake(16, at(sky(disc), 0))))).isZero();
    }

    @Test
    void eachSunLightsItsSideOfAPlanetInItsColour() {
        SunDisc red = new SunDisc(-90, 0, 1, new Rgb(0xFF0000), 4);
        SunDisc green = new SunDisc(90, 0, 1, new Rgb(0x00FF00), 2);
        List<Texel> globe = solo(48, red, green, GLOBE.withAllSuns(true));
        float[] left = toward(globe, -20, 0).rgba();
        float[] right = toward(globe, 20, 0).rgba();

        assertThat(left[1]).isLessThan(0.02f * left[0]);
        assertThat(right[0]).isLessThan(0.02f * right[1]);
        assertThat((double) right[1]).isCloseTo(left[0] / 2, withinPercentage(15));
    }

    @Test
    void aUniformSkyLightsAPlanetsNightSideAsAFrontalSunLightsItsMiddle() {
        Planet unlit = GLOBE.withFollowsSun(false).withPhase(180);
        double byDay = toward(solo(48, unlit.withPhase(0)), 0, 0).green();

        assertThat(toward(solo(48, WHITE, unlit.withSkyLight(1)), 0, 0).green()).isCloseTo(byDay, withinPercentage(2));
        assertThat(toward(solo(48, WHITE, unlit), 0, 0).green()).isLessThan(0.01);
    }

    @Test
    void aStraightCurtainEndsBelowWhereGeometrySays() {
        Aurora arc = Aurora.DEFAULT
                .with()
                .azimuth(0)
                .distance(300)
                .curtains(1)
                .folds(0)
                .rays(0)
                .glow(0)
                .build();
        List<Texel> ahead = solo(128, arc).stream()
                .filter(texel -> Math.abs(texel.direction().x) < 0.02 && texel.direction().z > 0)
                .toList();
        // The border is 100 km up, less 7 km for the Earth's curve, and the field leans it toward the viewer.
        double border = Math.toDegrees(Math.atan2(93, 300 - 0.2 * 93));

        assertThat(meanGreen(ahead, texel -> texel.elevation() < border - 3)).isZero();
        assertThat(meanGreen(ahead, texel -> Math.abs(texel.elevation() - border - 2) < 1))
                .isGreaterThan(0.02);
    }

    @Test
    void anAuroraKeepsItsLightAtEverySize() {
        Sky sky = sky(Aurora.DEFAULT);

        assertThat(greenFlux(texels(export(sky, 16))))
                .isCloseTo(greenFlux(texels(export(sky, 320))), withinPercentage(1));
    }

    @Test
    void aClockHidesAnAuroraByDayAndMovesItThroughMidnightWithoutAJump() {
        Sky sky = sky(SunDisc.DEFAULT.withBrightness(0), Aurora.DEFAULT);
        List<Texel> midnight = texels(bake(16, at(sky, 0)));

        assertThat(greenFlux(texels(bake(16, at(sky, 12))))).isZero();
        assertThat(change(midnight, texels(bake(16, at(sky, 23.999))))).isLessThan(0.02);
        assertThat(change(midnight, texels(bake(16, at(sky, 1))))).isGreaterThan(0.2);
    }

    private static double change(List<Texel> before, List<Texel> after) {
        return IntStream.range(0, before.size())
                        .mapToDouble(at ->
                                Math.abs(before.get(at).green() - after.get(at).green())
                                        * before.get(at).solidAngle())
                        .sum()
                / greenFlux(before);
    }
}
