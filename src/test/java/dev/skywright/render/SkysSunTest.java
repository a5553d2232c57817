package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.codec.radiance.RadianceEncoder;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A light that stands for the sky's sun, on a white floor under a sky of known light. */
class SkysSunTest extends GlTest {
    private static final double SKY = 0.1;
    private static final double SUN = 900;
    private static final double SUN_RADIUS = Math.toRadians(1.5);

    /** To the right, 30 degrees up. */
    private static final Vector3d TO_SUN = new Vector3d(Math.sqrt(0.75), 0.5, 0);

    private Scene floorUnder(double sun, double roughness) throws IOException {
        Image sky = Image.compute(1024, 512, PixelFormat.RGB_FLOAT, Progress.NONE, (y, rgba) -> {
            for (int x = 0; x < 1024; x++) {
                boolean inDisc = new Vector3d(Skies.panoramaDirection(x, y, 1024)).angle(TO_SUN) < SUN_RADIUS;
                Arrays.fill(rgba, 4 * x, 4 * x + 3, (float) (SKY + (inDisc ? sun : 0)));
            }
        });
        Path file = folder.resolve("sun.hdr");
        try (OutputStream out = Files.newOutputStream(file)) {
            RadianceEncoder.write(sky.convert(PixelFormat.RGBE), out, Progress.NONE);
        }
        Material white = Material.DEFAULT.withColor(Rgb.WHITE).withRoughness(roughness);
        SceneObject floor =
                SceneObject.of(Shape.PLANE).withScale(new Vec3(20, 1, 20)).withMaterial(white);
        SceneObject box = SceneObject.of(Shape.BOX).withPosition(new Vec3(0, 0.5, 0));
        return base.withSky(open(file).sky())
                .withObjects(List.of(floor, box))
                .withLights(List.of(Light.DEFAULT.withSource(new LightSource.Sun(-60, 80, true, true))))
                .withCamera(base.camera().withPosition(new Vec3(0, 4, 0)).withPitch(-90));
    }

    private double floorAt(BufferedImage picture, double x) {
        return Skies.toLinear((picture.getRGB((int) (SIZE / 2.0 * (1 + x / 4)), SIZE / 2) >> 8 & 0xFF) / 255.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.95})
    void theSunCountsOnceAndItsShadowFallsAwayFromIt(double roughness) throws IOException {
        BufferedImage picture = draw(floorUnder(SUN, roughness));
        double direct = SUN * SUN_RADIUS * SUN_RADIUS * TO_SUN.y;
        assertThat(floorAt(picture, 1.5)).isCloseTo(SKY + direct, within(0.02));
        assertThat(floorAt(picture, -1.5)).isCloseTo(SKY, within(0.005));
    }

    @Test
    void aSkyWithoutASunGivesTheLightNothing() throws IOException {
        assertThat(floorAt(draw(floorUnder(0, 1)), 1.5)).isCloseTo(SKY, within(0.005));
    }

    @Test
    void aFollowingLightOfVersion1KeepsItsOwnColour() {
        Scene released = SceneFile.read(Path.of("src/test/resources/released/version-1.json"), warning -> {});
        assertThat(released.lights())
                .anyMatch(light -> light.source() instanceof LightSource.Sun sun && sun.followsSky());
        assertThat(released.lights()).noneMatch(Light::isSkysSun);
    }
}
