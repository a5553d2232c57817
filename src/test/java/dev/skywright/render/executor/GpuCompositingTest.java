package dev.skywright.render.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.ToneCurve;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Importer;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rotation;
import dev.skywright.source.SourceFiles;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Skies of pictures, which Java composites, against the same skies with an unseen painted layer, which need OpenGL. */
class GpuCompositingTest {
    private static final BakeSettings SMALL = BakeSettings.export(256);

    private final SourceFiles sources = new SourceFiles();
    private final SkyBaker baker = Bakers.withOpenGl(sources);

    @TempDir
    Path folder;

    private Sky overPhoto(Layer... layers) {
        Path panorama = Skies.directionPanorama(folder.resolve("sky.png"), 128);
        Sky photo = new Importer(sources, ImportOptions.DETECT)
                .open(List.of(panorama), Progress.NONE)
                .scene()
                .sky();
        return photo.withLayers(
                Stream.concat(photo.layers().stream(), Stream.of(layers)).toList());
    }

    private Layer picture() {
        return overPhoto().layers().get(0).withId("front");
    }

    private static Sky throughOpenGl(Sky sky) {
        Layer unseen = Layer.of(Haze.DEFAULT).withOpacity(1e-6);
        return sky.withLayers(
                Stream.concat(sky.layers().stream(), Stream.of(unseen)).toList());
    }

    private void assertSameRadiance(Sky sky, BakeSettings settings) {
        Cubemap expected = baker.cube(sky, settings, Progress.NONE);
        Cubemap painted = baker.cube(throughOpenGl(sky), settings, Progress.NONE);
        for (Face face : Face.ALL) {
            double worst = 0;
            for (int at = 0; at < settings.size() * settings.size(); at++) {
                float[] wanted = expected.face(face).pixel(at % settings.size(), at / settings.size());
                float[] got = painted.face(face).pixel(at % settings.size(), at / settings.size());
                for (int channel = 0; channel < 4; channel++) {
                    worst = Math.max(worst, Math.abs(wanted[channel] - got[channel]) / (1 + wanted[channel]));
                }
            }
            assertThat(worst).as(face.key()).isLessThan(0.003);
        }
    }

    @ParameterizedTest
    @EnumSource(Blend.class)
    void blendsMasksAndRotationsAgree(Blend blend) {
        Layer layer = picture()
                .withBlend(blend)
                .withOpacity(0.7)
                .withMask(new Mask(-10, 25, 6))
                .withRotation(new Rotation(10, 40, 5));
        assertSameRadiance(overPhoto(layer).withYaw(20).withRoll(15).withMirror(true), SMALL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 8})
    void gradingAgreesWithAndWithoutBlur(double blur) {
        assertSameRadiance(
                overPhoto().withGrading(new Grading(blur, 0.5, -0.4, 0, 0.6, 1.4, List.of(), null, 1)), SMALL);
    }

    /** The haze's cover is 1 / (1 + (sqrt 2 - 1) t^2)^2, where t is the sine of the elevation over that of its height. */
    @Test
    void aSkyWithNothingBehindKeepsItsAlpha() {
        Image front = baker.cube(Sky.of(Haze.DEFAULT), BakeSettings.export(256), Progress.NONE)
                .face(Face.PZ);
        for (int y = 0; y < 256; y++) {
            double[] to = Skies.texelDirection("pz", 128, y, 256);
            double t = new Vector3d(to).normalize().y / Math.sin(Math.toRadians(Haze.DEFAULT.height()));
            assertThat((double) front.pixel(128, y)[3])
                    .isCloseTo(Math.pow(1 + (Math.sqrt(2) - 1) * t * t, -2), within(0.003));
        }
    }

    @ParameterizedTest
    @EnumSource(ToneCurve.class)
    void theDisplayTransformIsWithinOneStep(ToneCurve curve) {
        Sky sky = overPhoto(Layer.of(Haze.DEFAULT).withBlend(Blend.ADD))
                .withExposure(1.5)
                .withToneCurve(curve)
                .withDither(true);
        Cubemap radiance = baker.cube(sky, SMALL, Progress.NONE);
        Cubemap displayed = baker.displayedCube(sky, SMALL, Progress.NONE).orElseThrow();
        for (Face face : Face.ALL) {
            Image expected = sky.displayTransform().apply(radiance.face(face), PixelFormat.SRGB8, true, Progress.NONE);
            IntSummaryStatistics steps = IntStream.range(0, SMALL.size() * SMALL.size())
                    .map(at -> Skies.difference(
                            expected.row(at / SMALL.size())[at % SMALL.size()],
                            displayed.face(face).row(at / SMALL.size())[at % SMALL.size()]))
                    .summaryStatistics();
            assertThat(steps.getMax()).isLessThanOrEqualTo(1);
            assertThat(steps.getAverage()).isLessThan(0.3);
        }
    }
}
