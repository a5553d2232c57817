package dev.skywright.render.landscape;

import static dev.skywright.render.landscape.GpuSkies.greenFlux;
import static dev.skywright.render.landscape.GpuSkies.meanGreen;
import static dev.skywright.render.landscape.GpuSkies.solo;
import static dev.skywright.render.landscape.GpuSkies.toward;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.render.landscape.GpuSkies.Texel;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanetTest {
    private static final Planet BARE = Planet.DEFAULT
            .withAzimuth(0)
            .withElevation(0)
            .withSize(60)
            .withTurn(0)
            .withTilt(0)
            .withAir(0)
            .withClouds(0)
            .withBrightness(1)
            .withPhase(0);

    @TempDir
    Path folder;

    private Planet white() {
        return BARE.withMap(Skies.write(Skies.picture(8, 4, (x, y) -> Skies.grey(255)), folder.resolve("white.png")));
    }

    @Test
    void aWhiteGlobeHasItsSizeAndLambertsPhaseCurve() {
        Planet small = white().withSize(12);
        List<Texel> full = solo(256, small);
        double solidAngle = 2 * Math.PI * (1 - Math.cos(Math.toRadians(6)));
        assertThat(full.stream()
                        .mapToDouble(texel -> texel.alpha() * texel.solidAngle())
                        .sum())
                .isCloseTo(solidAngle, withinPercentage(1));
        // From afar a Lambertian sphere has 2/3 of the flux of a disc. From this near, the dim limb is out of sight.
        assertThat(greenFlux(full) / solidAngle).isBetween(2 / 3.0, 2 / 3.0 + Math.sin(Math.toRadians(6)));
        List<Texel> half = solo(256, small.withPhase(90));
        assertThat(toward(half, 4, 0).green()).isGreaterThan(0.5);
        assertThat(toward(half, -4, 0).green()).isLessThan(0.01);
    }

    @Test
    void aMapLiesAsOnAGlobeWithEastToTheRight() {
        // Red in the east, and green in the north.
        Path map = Skies.write(
                Skies.picture(64, 32, (x, y) -> (x >= 32 ? 0xFFFF0000 : 0xFF000000) | (y < 16 ? 0xFF00 : 0)),
                folder.resolve("map.png"));
        List<Texel> globe = solo(48, BARE.withMap(map));
        assertThat(lit(toward(globe, 12, 12))).containsExactly(true, true);
        assertThat(lit(toward(globe, -12, 12))).containsExactly(false, true);
        assertThat(lit(toward(globe, 12, -12))).containsExactly(true, false);
        assertThat(lit(toward(solo(48, BARE.withMap(map).withLongitude(60).withTilt(-40)), 0, 0)))
                .containsExactly(true, false);
        assertThat(lit(toward(solo(48, BARE.withMap(map).withLongitude(-60).withTilt(40)), 0, 0)))
                .containsExactly(false, true);
    }

    private static List<Boolean> lit(Texel texel) {
        return List.of(texel.rgba()[0] > 0.3, texel.rgba()[1] > 0.3);
    }

    @Test
    void itFacesTheSkysSunIfAskedTo() {
        List<Texel> globe = solo(48, new SunDisc(0, 90, 0.5, Rgb.WHITE, 1), white().withFollowsSun(true));
        assertThat(toward(globe, 0, 20).green()).isGreaterThan(0.3);
        assertThat(toward(globe, 0, -20).green()).isLessThan(0.01);
    }

    @Test
    void theGlobeAndItsRingsShadeEachOther() {
        Planet ringed = white().withSize(24).withRings(3).withTilt(89).withPhase(70);
        List<Texel> fromAbove = solo(96, ringed);
        assertThat(toward(fromAbove, -21, 0).green())
                .isLessThan(0.03 * toward(fromAbove, 21, 0).green());

        // Seen edge on, the rings hide nothing, and a sun 25 degrees above them throws their shadow on the south.
        SunDisc sun = new SunDisc(180, 25, 0.5, Rgb.WHITE, 1);
        Planet edgeOn = ringed.withTilt(0).withFollowsSun(true);
        List<Texel> shaded = solo(96, sun, edgeOn);
        List<Texel> plain = solo(96, sun, edgeOn.withRings(0));
        assertThat(toward(shaded, 0, -6).green())
                .isLessThan(0.2 * toward(plain, 0, -6).green());
        assertThat(toward(shaded, 0, 6).green()).isEqualTo(toward(plain, 0, 6).green());
    }

    @Test
    void airGivesItABlueRimOutsideTheGlobe() {
        Predicate<Texel> rim = texel -> Math.abs(Math.toDegrees(Math.acos(texel.direction().z)) - 61.7) < 0.3;
        Planet near = white().withSize(120);
        assertThat(meanGreen(solo(192, near), rim)).isZero();
        List<Texel> lit = solo(192, near.withAir(1).withPhase(90)).stream()
                .filter(rim)
                .filter(texel -> texel.direction().x > 0.5)
                .toList();
        assertThat(lit).isNotEmpty().allMatch(texel -> texel.rgba()[2] > 2 * texel.rgba()[0] && texel.rgba()[2] > 0.01);
    }
}
