package dev.skywright.bake.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.ColorMatcher;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Skyline;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.CurvePoint;
import dev.skywright.scene.value.Grading;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Luts;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayerGradingTest {
    private static final Grading STRONG = new Grading(
            0, 0.4, -0.3, 50, 1.3, 1.4, List.of(new CurvePoint(0, 0.1), new CurvePoint(0.5, 0.4)), null, 0.7);

    private final SkyBaker baker = Bakers.withOpenGl();

    @TempDir
    Path folder;

    private static float[] graded(Grading grading, float... rgba) {
        new Grader(grading, null, DisplayTransform.NONE).rows(false).apply(rgba);
        return rgba;
    }

    private Cubemap bake(Layer... layers) {
        return baker.cube(Sky.DEFAULT.withLayers(List.of(layers)), BakeSettings.export(32), Progress.NONE);
    }

    private Layer photo(String name, ToIntFunction<double[]> colours) {
        Path file = Skies.write(
                Skies.picture(128, 64, (x, y) -> colours.applyAsInt(Skies.panoramaDirection(x, y, 128))),
                folder.resolve(name + ".png"));
        return Layer.of(ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT)))
                .withId(name);
    }

    private static int worstCodes(Cubemap one, Cubemap other) {
        return IntStream.range(0, 6 * 32 * 32 * 3)
                .map(at -> Math.abs(code(one, at) - code(other, at)))
                .max()
                .orElseThrow();
    }

    private static int code(Cubemap cube, int at) {
        return Srgb.encode8(cube.faces().get(at / 3 / 32 / 32).pixel(at / 3 % 32, at / 3 / 32 % 32)[at % 3]);
    }

    @Test
    void hueTurnsRedTowardGreenAndKeepsLuminance() {
        float[] turned = graded(Grading.DEFAULT.withHue(120), 0.5f, 0.3f, 0.3f, 1);
        assertThat(turned[1] - turned[0]).isCloseTo(0.2f, within(1e-5f));
        assertThat(turned[2]).isCloseTo(turned[0], within(1e-5f));
        assertThat(Srgb.luminance(turned[0], turned[1], turned[2]))
                .isCloseTo(Srgb.luminance(0.5f, 0.3f, 0.3f), within(1e-5f));
    }

    @Test
    void theCurvePassesThroughItsPointsAndScalesASunAsItScalesWhite() {
        Grading curve = Grading.DEFAULT.withCurve(List.of(new CurvePoint(1, 0.8), new CurvePoint(0.25, 0.5)));
        assertThat(graded(curve, (float) Skies.toLinear(0.25), 0, 0, 1)[0])
                .isCloseTo((float) Skies.toLinear(0.5), within(1e-3f));
        assertThat(graded(curve, 5000, 5000, 5000, 1)[0])
                .isCloseTo(5000 * (float) Skies.toLinear(0.8), withinPercentage(0.1));
    }

    @Test
    void aLiftedBlackAddsNothingWhereALayerIsClear() {
        assertThat(graded(STRONG, 0, 0, 0, 0)).containsOnly(0);
        assertThat(graded(STRONG, 0, 0, 0, 1)[0]).isPositive();
    }

    @Test
    void javaAndOpenGlGradeALayerAsTheWholeSkyIsGraded() {
        Grading grading = STRONG.withLut(Luts.write(folder.resolve("film.cube"), 9, Luts::film));
        Layer photo = photo("photo", Skies::colour);
        Cubemap whole = baker.cube(
                Sky.DEFAULT.withLayers(List.of(photo)).withGrading(grading), BakeSettings.export(32), Progress.NONE);
        assertThat(worstCodes(whole, bake(photo))).isGreaterThan(30);
        assertThat(worstCodes(whole, bake(photo.withGrading(grading)))).isZero();
        // A painted layer behind it takes the plan to OpenGL.
        assertThat(worstCodes(whole, bake(Layer.of(Gradient.DEFAULT), photo.withGrading(grading))))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aLayersGradingAndBlurLeaveTheOthersAlone() {
        Layer land = photo("land", Skies::colour).withMask(new Mask(-90, 0, 0));
        Cubemap plain = bake(Layer.of(Gradient.DEFAULT), land);
        Cubemap graded = bake(Layer.of(Gradient.DEFAULT), land.withGrading(STRONG.withBlur(10)));
        assertThat(graded.face(Face.PY).pixel(9, 9))
                .containsExactly(plain.face(Face.PY).pixel(9, 9), within(1e-6f));
        assertThat(graded.face(Face.NY).pixel(9, 9))
                .isNotEqualTo(plain.face(Face.NY).pixel(9, 9));
    }

    @Test
    void matchingFindsAGradingThatLooksLikeTheOneThatWasApplied() {
        Layer photo = photo(
                "photo",
                to -> Skies.colour(new double[] {to[0] * to[1], 0.5 * to[1] + 0.3, to[2] + 2 * to[1] * to[1]}));
        Layer reference = photo.withId("reference")
                .withExposure(-0.7)
                .withGrading(Grading.DEFAULT
                        .withWarmth(0.4)
                        .withSaturation(0.6)
                        .withHue(12)
                        .withContrast(1.2));
        Sky sky = Sky.DEFAULT.withLayers(List.of(reference, photo));
        Layer matched = new ColorMatcher(baker, sky, Progress.NONE)
                .toLayers(photo, List.of(reference))
                .apply(photo);
        assertThat(worstCodes(bake(photo), bake(reference))).isGreaterThan(40);
        assertThat(worstCodes(bake(matched), bake(reference))).isLessThanOrEqualTo(10);
        assertThat(new ColorMatcher(baker, sky, Progress.NONE)
                        .toLayers(photo, List.of(photo))
                        .apply(photo))
                .isEqualTo(photo);
    }

    @Test
    void landUnderADimmerAndWarmerSkyDarkensAndWarmsButStaysGreen() {
        Layer photo = photo("photo", to -> to[1] > 0 ? 0xFFB0C0E0 : 0xFF407030);
        Layer land =
                photo.withMask(Mask.DEFAULT.withSkyline(new Skyline(new SkyPoint(0, 60), Skyline.DEFAULT.tolerance())));
        Layer dusk = photo("dusk", to -> 0xFFA07060);
        Sky sky = Sky.DEFAULT.withLayers(List.of(dusk, land));
        Layer matched = new ColorMatcher(baker, sky, Progress.NONE)
                .toLayers(land, List.of(dusk))
                .apply(land);
        // The two skies have luminances of 0.52 and 0.2.
        assertThat(matched.exposure()).isCloseTo(-1.38, within(0.15));
        assertThat(matched.grading().warmth()).isBetween(0.2, 0.5);
        float[] grass = bake(dusk, matched).face(Face.NY).pixel(9, 9);
        assertThat(grass[1]).isGreaterThan(1.5f * grass[0]);
    }
}
