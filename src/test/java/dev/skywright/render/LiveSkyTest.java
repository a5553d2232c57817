package dev.skywright.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.mesh.Assets;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import dev.skywright.scene.value.Vec3;
import dev.skywright.testing.Skies;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sky that passes paint for the view's own pixels, against the view of its cubes. */
class LiveSkyTest extends GlTest {
    /** The least size that is baked as it is. The pictures have it too, so a texel is about a pixel. */
    private static final int FACE_SIZE = 256;

    private static final BakeSettings VIEW = BakeSettings.view(FACE_SIZE);
    /** Pixels along a side of the regions that are compared. */
    private static final int REGION = 10;

    private static final Grading STRONG = new Grading(0, 0.5, -0.4, 0, 1.6, 1.4, List.of(), null, 1);

    private Frame ofCubes(Scene scene, List<ParallaxLayer> cubes, double time) {
        return new Frame(scene, cubes, Optional.empty(), Assets.NONE, FACE_SIZE, FACE_SIZE, time);
    }

    private Frame ofExport(Scene scene) {
        Cubemap cube = baker.cube(scene.sky(), BakeSettings.export(FACE_SIZE), Progress.NONE);
        return ofCubes(scene, List.of(new ParallaxLayer(cube, 0, 0, SkyRotation.NONE)), 0);
    }

    /** The frame is given a wrong cube, so only the passes can make the right picture. */
    private Frame ofPasses(Scene scene, LiveSky live, double time) {
        Cubemap green = Cubemap.of(face -> Image.filled(2, 2, PixelFormat.SRGB8, 0, 1, 0, 1));
        return ofCubes(scene, List.of(new ParallaxLayer(green, 0, 0, SkyRotation.NONE)), time)
                .withLive(Optional.of(live));
    }

    private void assertLiveLooksBaked(Scene scene) {
        assertAlike(
                ofCubes(scene, baker.parallaxLayers(scene.sky(), VIEW, Progress.NONE), 2),
                ofPasses(scene, baker.live(scene.sky(), VIEW, Progress.NONE), 2));
    }

    /** In steps of 8 bits: the mean of all pixels, and of the worst region in its worst channel. */
    private void assertAlike(Frame one, Frame other) {
        BufferedImage expected = draw(one);
        BufferedImage drawn = draw(other);
        int across = (FACE_SIZE + REGION - 1) / REGION;
        double[] regions = new double[3 * across * across];
        double mean = 0;
        for (int at = 0; at < FACE_SIZE * FACE_SIZE; at++) {
            int wanted = expected.getRGB(at % FACE_SIZE, at / FACE_SIZE);
            int got = drawn.getRGB(at % FACE_SIZE, at / FACE_SIZE);
            mean += Skies.difference(wanted, got) / (double) (FACE_SIZE * FACE_SIZE);
            for (int channel = 0; channel < 3; channel++) {
                regions[3 * (at / FACE_SIZE / REGION * across + at % FACE_SIZE / REGION) + channel] +=
                        ((wanted >> (8 * channel)) & 0xFF) - ((got >> (8 * channel)) & 0xFF);
            }
        }
        assertThat(mean).isLessThan(1.5);
        assertThat(Arrays.stream(regions).map(Math::abs).max().orElseThrow() / (REGION * REGION))
                .isLessThan(4);
    }

    private Scene over(Layer... layers) {
        return base.withSky(base.sky()
                .withLayers(Stream.concat(base.sky().layers().stream(), Stream.of(layers))
                        .toList()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sunset", "nebula", "lakeside"})
    void aSampleLooksAsItsBakeWill(String name) {
        Scene sample = open(Path.of("sample-projects", name, "scene.json"));
        // The camera looks squarely at a face, so that the pixels fall on the texels and the stars are not resampled.
        assertLiveLooksBaked(base.withSky(sample.sky()));
    }

    /** Twilight has both the sunlit and the moonlit layers, and clouds that have drifted all day. */
    @Test
    void aTimeOfDayLooksAsItsBakeWill() {
        assertLiveLooksBaked(base.withSky(Clock.started(
                FlatSkies.day(1).sky(), TimeOfDay.DEFAULT.withHour(19.3).withNorth(90))));
    }

    @ParameterizedTest
    @EnumSource(Blend.class)
    void blendsMasksGainsAndRotationsAgree(Blend blend) {
        Mask stroked = new Mask(-10, 25, 6)
                .plus(new MaskStroke(new Stroke(30, 0.5, List.of(new SkyPoint(-10, 0), new SkyPoint(20, -20))), true));
        Scene scene = over(Layer.of(Gradient.DEFAULT)
                .withBlend(blend)
                .withOpacity(0.7)
                .withExposure(-1)
                .withTint(new Rgb(0xFFC080))
                .withMask(stroked)
                .withRotation(new Rotation(10, 40, 5)));
        assertLiveLooksBaked(scene.withSky(scene.sky().withYaw(20).withRoll(15).withMirror(true))
                .withCamera(base.camera().withYaw(30).withPitch(10)));
    }

    private Scene withMovingHaze(Grading grading, Layer... inFront) {
        Layer haze = Layer.of(Haze.DEFAULT).withRotation(new Rotation(0, 0, 60)).withSpin(9);
        Scene scene = over(Stream.concat(Stream.of(haze), Stream.of(inFront)).toArray(Layer[]::new));
        return scene.withSky(scene.sky().withGrading(grading));
    }

    @Test
    void parallaxAndSpinAgree() {
        assertLiveLooksBaked(withMovingHaze(
                        new Grading(0, 0.5, -0.4, 0, 0.6, 1, List.of(), null, 1),
                        Layer.of(Ground.DEFAULT).withParallax(0.03))
                .withCamera(base.camera().withPosition(new Vec3(10, 4, 0))));
    }

    @Test
    void aSpinningLayerAtRestLooksAsExported() {
        for (Scene scene : List.of(
                withMovingHaze(STRONG),
                withMovingHaze(Grading.DEFAULT.withBlur(9)),
                withMovingHaze(Grading.DEFAULT, Layer.of(Gradient.DEFAULT).withBlend(Blend.MULTIPLY)))) {
            assertAlike(ofExport(scene), ofCubes(scene, baker.parallaxLayers(scene.sky(), VIEW, Progress.NONE), 0));
        }
    }

    @Test
    void aGradedLayerThatHasSpunLooksLikeAnExportOfItTurned() {
        Scene scene = withMovingHaze(STRONG);
        Scene turned = over(Layer.of(Haze.DEFAULT).withRotation(new Rotation(9 * 5, 0, 60)));
        LiveSky moving = baker.moving(scene.sky(), VIEW, Progress.NONE).orElseThrow();
        assertThat(moving.isDisplaced(Vec3.ZERO, 0)).isFalse();
        assertThat(moving.isDisplaced(Vec3.ZERO, 5)).isTrue();
        // A quarter turn resamples the picture on neither side.
        assertAlike(
                ofExport(turned.withSky(turned.sky().withGrading(STRONG).withYaw(90))),
                ofPasses(scene, moving.rotated(SkyRotation.yaw(90)), 5));
    }

    @Test
    void aCrescentOfTwoPixelsHasTheLightOfItsExport() {
        Moon moon = Moon.DEFAULT
                .withAzimuth(0.2)
                .withElevation(0.1)
                .withSize(1)
                .withPhase(120)
                .withGlow(0);
        Scene scene = base.withSky(Sky.DEFAULT.withLayers(List.of(Layer.of(moon))));
        LiveSky live = baker.live(scene.sky(), BakeSettings.draftView(FACE_SIZE), Progress.NONE);
        assertThat(greenSum(ofPasses(scene, live, 0))).isCloseTo(greenSum(ofExport(scene)), withinPercentage(3));
    }

    private double greenSum(Frame frame) {
        Image radiance = renderer.renderRadiance(frame);
        return IntStream.range(0, FACE_SIZE * FACE_SIZE)
                .mapToDouble(at -> radiance.pixel(at % FACE_SIZE, at / FACE_SIZE)[1])
                .sum();
    }

    @Test
    void aPlacedPictureAgrees() {
        Path picture = base.sky().files().stream().sorted().findFirst().orElseThrow();
        assertLiveLooksBaked(
                over(Layer.of(PlacedImage.DEFAULT.withFile(picture).withSize(60).withTurn(20))));
    }

    @Test
    void aBlurredSkyAgrees() {
        Scene scene = over(Layer.of(Haze.DEFAULT));
        assertLiveLooksBaked(scene.withSky(scene.sky().withGrading(STRONG.withBlur(4))));
    }
}
