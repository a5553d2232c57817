package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.CubeShadows;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shadow;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadowTest extends GlTest {
    private static final Material WHITE = Material.DEFAULT.withColor(Rgb.WHITE);
    private static final Vector3d LIGHT = new Vector3d(3, -2, 1);

    /** A ball 2 m from a lamp, inside a round room of radius 8. The camera is just beyond the ball, looking outward. */
    private Scene room(Vector3d toward, CubeShadows method) {
        SceneObject walls = SceneObject.of(Shape.SPHERE)
                .withMaterial(WHITE)
                .withPosition(Vec3.of(LIGHT))
                .withScale(new Vec3(16, 16, 16));
        SceneObject ball = SceneObject.of(Shape.SPHERE).withPosition(Vec3.of(LIGHT.fma(2, toward, new Vector3d())));
        Light light = Light.POINT
                .withColor(Rgb.WHITE)
                .withIntensity(32)
                .withSource(new LightSource.Point(Vec3.of(LIGHT), 100))
                .withShadow(Shadow.DEFAULT.withSoftness(0));
        return with(walls, ball)
                .withLights(List.of(light))
                .withRendering(base.rendering().withSkyLight(0).withCubeShadows(method))
                .withCamera(base.camera()
                        .withPosition(Vec3.of(LIGHT.fma(3, toward, new Vector3d())))
                        .lookingAlong(Lens.flipHandedness(toward)));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.3, 0.2",
        "-1, 0.3, 0.2",
        "0.3, 1, 0.2",
        "0.3, -1, 0.2",
        "0.3, 0.2, 1",
        "0.3, 0.2, -1",
        "1, 1, 0.1",
        "-1, 0.2, 1",
        "0.1, -1, -1",
        "1, -1, 1",
        "-1, 1, -1"
    })
    void aBallsShadowIsItsConeOnEachFaceAndAcrossEdges(double x, double y, double z) {
        // The cone's sine is 0.5 / 2. It meets the wall in a circle, seen from 3 m along its axis.
        double radius = 100 * (8 * 0.25) / (8 * Math.sqrt(1 - 0.25 * 0.25) - 3);
        for (CubeShadows method : CubeShadows.values()) {
            BufferedImage picture = draw(room(new Vector3d(x, y, z).normalize(), method));
            assertThat(countOff(picture, 2, (column, row) -> {
                        double fromCentre = Math.hypot(column - 99.5, row - 99.5);
                        if (Math.abs(fromCentre - radius) < 1.5) {
                            return picture.getRGB(column, row);
                        }
                        return Skies.grey(fromCentre < radius ? 0 : Skies.toSrgb8(32.0 / 64));
                    }))
                    .as(method.key())
                    .isZero();
        }
    }

    @Test
    void sixPassesDrawOnlyWhatReachesEachFaceAndTheGeometryShaderDrawsEachOnce() {
        BufferedImage six = draw(room(new Vector3d(1, 0, 0), CubeShadows.SIX_PASSES));
        assertThat(List.of(stats.shadowPasses(), stats.shadowDrawCalls())).containsExactly(6, 6 + 1);
        BufferedImage one = draw(room(new Vector3d(1, 0, 0), CubeShadows.GEOMETRY_SHADER));
        assertThat(List.of(stats.shadowPasses(), stats.shadowDrawCalls())).containsExactly(1, 2);
        assertThat(Skies.worstError(one, six::getRGB)).isLessThanOrEqualTo(1);
    }

    @Test
    void aShadowMapIsKeptUntilSomethingThatItHoldsMoves() {
        Scene scene = underSun(Shadow.DEFAULT, true, true);
        Scene looked = scene.withCamera(scene.camera().withYaw(20))
                .withLights(List.of(scene.lights().get(0).withIntensity(0.5)));
        draw(scene);
        BufferedImage kept = draw(looked);
        assertThat(stats.shadowPasses()).isZero();
        renderer.forgetShadows();
        assertThat(Skies.worstError(draw(looked), kept::getRGB)).isZero();
        assertThat(stats.shadowPasses()).isEqualTo(1);

        Scene moved = looked.withObjects(
                Lists.replace(looked.objects(), 1, looked.objects().get(1).withPosition(new Vec3(1, 2, 0))));
        assertThat(Skies.worstError(draw(moved), kept::getRGB)).isGreaterThan(50);
        draw(moved.withLights(List.of(moved.lights().get(0).withSource(new LightSource.Sun(10, 70)))));
        assertThat(stats.shadowPasses()).isEqualTo(1);
        assertThat(stats.milliseconds()).isPositive();
    }

    /** From 5 m above a floor, with a sun 45 degrees up in the east and a square 2 m up. */
    private Scene underSun(Shadow shadow, boolean cast, boolean receive) {
        SceneObject floor = SceneObject.of(Shape.PLANE)
                .withMaterial(WHITE)
                .withScale(new Vec3(12, 1, 12))
                .withReceiveShadow(receive);
        SceneObject roof =
                SceneObject.of(Shape.PLANE).withPosition(new Vec3(0, 2, 1)).withCastShadow(cast);
        Light sun = Light.DEFAULT
                .withColor(Rgb.WHITE)
                .withIntensity(1)
                .withSource(new LightSource.Sun(90, 45))
                .withShadow(shadow);
        return with(floor, roof)
                .withLights(List.of(sun))
                .withRendering(base.rendering().withSkyLight(0))
                .withCamera(base.camera().withPosition(new Vec3(0, 5, 0)).withPitch(-90));
    }

    @Test
    void theSunsShadowFallsAwayFromIt() {
        BufferedImage west =
                draw(underSun(Shadow.DEFAULT.withSoftness(0), true, true)).getSubimage(0, 0, 80, 200);
        int lit = Skies.grey(Skies.toSrgb8(Math.sqrt(0.5)));
        // The floor from x = -2.5 to -1.5 and z = 0.5 to 1.5, at 20 pixels a metre.
        assertThat(countOff(west, 128, (x, y) -> x >= 50 && x < 70 && y >= 110 && y < 130 ? Skies.grey(0) : lit))
                .isLessThanOrEqualTo(40);
        assertThat(west.getRGB(60, 120)).isEqualTo(Skies.grey(0));
        assertThat(Skies.worstError(west.getSubimage(0, 0, 80, 100), (x, y) -> lit))
                .as("no acne")
                .isLessThanOrEqualTo(1);
    }

    @Test
    void eachSwitchTakesTheShadowAwayAndSoftnessWidensItsEdge() {
        for (Scene scene : List.of(
                underSun(Shadow.DEFAULT, false, true), underSun(Shadow.DEFAULT, true, false),
                underSun(Shadow.DEFAULT.withEnabled(false), true, true),
                        underSun(Shadow.DEFAULT.withBias(4), true, true))) {
            assertThat(count(draw(scene), Skies.grey(0))).isZero();
        }
        assertThat(count(draw(underSun(Shadow.DEFAULT.withSoftness(10), true, true)), Skies.grey(0)))
                .isBetween(50L, 300L);
    }

    @Test
    void aCampfireRepeatsForTheSameSeedAndTimeOnly() {
        LightSource.Campfire fire = new LightSource.Campfire(new Vec3(0, -0.5, -2), 20, 1, 1, 1);
        Scene scene =
                with(card(0xFFFFFFFF, 4, 9).withMaterial(WHITE)).withLights(List.of(Light.CAMPFIRE.withSource(fire)));
        BufferedImage first = draw(frame(scene, 2.5));
        BufferedImage later = draw(frame(scene, 2.7));
        assertThat(countOff(later.getSubimage(0, 0, 50, 200), 0, first::getRGB))
                .as("the wall flickers")
                .isGreaterThan(5000);
        assertThat(countOff(draw(frame(scene, 2.5)), 0, first::getRGB)).isZero();
        Light other = Light.CAMPFIRE.withSource(new LightSource.Campfire(fire.position(), 20, 1, 1, 2));
        assertThat(countOff(draw(frame(scene.withLights(List.of(other)), 2.5)), 8, first::getRGB))
                .isGreaterThan(300);
        assertThat(first.getRGB(100, 115) >> 16 & 0xFF).as("the flames").isCloseTo(255, within(1));
    }
}
