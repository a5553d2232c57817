package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.Antialiasing;
import dev.skywright.scene.stage.Material;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.stage.Shape;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.function.BinaryOperator;
import java.util.function.ToIntFunction;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MaterialTest extends GlTest {
    /** The worst error over a unit ball two units ahead, whose pixels show {@code colour} along a bent ray. */
    private int errorOnBall(Material material, BinaryOperator<Vector3d> bend, ToIntFunction<double[]> colour) {
        SceneObject ball =
                SceneObject.of(Shape.SPHERE).withPosition(new Vec3(0, 0, -2)).withScale(new Vec3(2, 2, 2));
        BufferedImage picture = draw(with(ball.withMaterial(material)));
        int worst = 0;
        int checked = 0;
        for (int pixel = 0; pixel < SIZE * SIZE; pixel++) {
            Vector3d ray = new Vector3d(through(pixel % SIZE, pixel / SIZE)).normalize();
            double depthInside = 4 * ray.z * ray.z - 3;
            // Near the rim the mesh's facets, and the mips of a fast-turning ray, part from the ideal ball.
            if (depthInside > 0.3) {
                Vector3d normal = ray.mul(2 * ray.z - Math.sqrt(depthInside), new Vector3d())
                        .sub(0, 0, 2);
                Vector3d bent = bend.apply(ray, normal);
                worst = Math.max(
                        worst,
                        Skies.difference(
                                picture.getRGB(pixel % SIZE, pixel / SIZE),
                                colour.applyAsInt(new double[] {bent.x, bent.y, bent.z})));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(5000);
        return worst;
    }

    private static int mixedWithRed(double[] direction) {
        int sky = Skies.colour(direction);
        int argb = 0xFF;
        for (int shift = 16; shift >= 0; shift -= 8) {
            argb = argb << 8
                    | Skies.toSrgb8((Skies.toLinear((sky >> shift & 0xFF) / 255.0) + (shift == 16 ? 1 : 0)) / 2);
        }
        return argb;
    }

    @Test
    void aMirrorBallShowsTheReflectedDirection() {
        assertThat(errorOnBall(Material.DEFAULT.withReflection(1), Vector3d::reflect, Skies::colour))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void aHalfMirrorGivesHalfOfEachInLinearLight() {
        Material half =
                Material.DEFAULT.withColor(new Rgb(0xFF0000)).withUnlit(true).withReflection(0.5);
        assertThat(errorOnBall(half, Vector3d::reflect, MaterialTest::mixedWithRed))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void glassBendsBySnellsLaw() {
        Material glass = Material.DEFAULT.withColor(Rgb.WHITE).withRefraction(1).withRefractiveIndex(1.5);
        assertThat(errorOnBall(
                        glass,
                        (ray, normal) -> {
                            Vector3d along = ray.fma(-ray.dot(normal), normal).div(1.5);
                            return along.fma(-Math.sqrt(1 - along.lengthSquared()), normal);
                        },
                        Skies::colour))
                .isLessThanOrEqualTo(3);
    }

    @Test
    void aWhiteSurfacePassesTheFurnaceTest() {
        Scene furnace = with(SceneObject.of(Shape.TORUS)
                        .withPosition(new Vec3(0, -0.3, -1))
                        .withMaterial(Material.DEFAULT.withColor(Rgb.WHITE)))
                .withSky(open(Skies.faces(folder.resolve("grey"), 16, to -> Skies.grey(150)))
                        .sky());
        assertThat(Skies.worstError(draw(furnace), (x, y) -> Skies.grey(150))).isLessThanOrEqualTo(1);
        assertThat(stats.skyFragments()).isLessThan(38_000);
    }

    @Test
    void blendedObjectsAreSortedWhateverTheirOrderInTheScene() {
        SceneObject red = card(RED, 1, 1);
        SceneObject blue = card(BLUE, 2, 2);
        BufferedImage picture = draw(with(
                red.withMaterial(red.material().withOpacity(0.5)),
                blue.withMaterial(blue.material().withOpacity(0.5)),
                card(0xFF000000, 3, 3)));
        assertThat(Skies.difference(
                        picture.getRGB(90, 110), 0xFF000000 | Skies.toSrgb8(0.5) << 16 | Skies.toSrgb8(0.25)))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aTextureIsUprightAndUnmirrored() {
        Path texture = Skies.noiseFaces(folder.resolve("noise"), 100, false).resolve("px.png");
        SceneObject card = card(0xFFFFFFFF, 2, 2);
        BufferedImage picture = draw(with(card.withMaterial(card.material().withTexture(texture))));
        assertThat(Skies.worstError(picture.getSubimage(50, 50, 100, 100), Skies.read(texture)::getRGB))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void antialiasingGivesAHalfCoveredPixelHalfTheLight() {
        Scene scene = with(card(0xFFFFFFFF, 2, 2.02), card(0xFF000000, 3, 9));
        assertThat(draw(scene.withRendering(base.rendering().withAntialiasing(Antialiasing.X4)))
                        .getRGB(150, 100))
                .isEqualTo(Skies.grey(188));
    }
}
