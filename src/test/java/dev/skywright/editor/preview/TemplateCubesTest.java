package dev.skywright.editor.preview;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.io.SceneFile;
import dev.skywright.scene.sky.Sky;
import dev.skywright.testing.Bakers;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateCubesTest {
    private static final int SIZE = 64;
    private static final int BLOCK = 8;
    private static final int BLOCKS = SIZE / BLOCK;
    private static final SkyBaker BAKER = Bakers.withOpenGl();

    static Stream<SkyTemplate> shipped() {
        return Stream.of(SkyTemplate.values()).filter(TemplateCubes::isShipped);
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aShippedCubeShowsItsTemplateAsItIsToday(SkyTemplate template) {
        Cubemap baked = BAKER.cube(template.sky(TemplateCubes.SEED), BakeSettings.draft(SIZE), Progress.NONE);
        Cubemap shipped = TemplateCubes.read(template);
        double gain = template.sky(TemplateCubes.SEED).displayTransform().gain();
        for (Face face : Face.ALL) {
            Image fresh = baked.face(face);
            Image stored = Resampler.resize(shipped.face(face), SIZE, SIZE, Progress.NONE);
            for (int channel = 0; channel < 4; channel++) {
                DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
                for (int at = 0; at < BLOCKS * BLOCKS; at++) {
                    errors.accept(Math.abs(shown(stored, at, channel, gain) - shown(fresh, at, channel, gain)));
                }

                String place = "channel " + channel + " of " + face + "; run scripts/make-samples templates";
                assertThat(errors.getAverage()).as("mean error in " + place).isLessThan(0.025);
                // A sun spreads over more of its block in this small bake.
                assertThat(errors.getMax()).as("worst block in " + place).isLessThan(0.3);
            }
        }
    }

    /** A block's mean on the screen. Texels are clipped before they are averaged, as the shipped JPEG clips the sun. */
    private static double shown(Image face, int block, int channel, double gain) {
        return IntStream.range(0, BLOCK * BLOCK)
                .mapToDouble(at ->
                        face.pixel(block % BLOCKS * BLOCK + at % BLOCK, block / BLOCKS * BLOCK + at / BLOCK)[channel])
                .map(value -> Math.sqrt(Math.min(1, Math.max(0, channel == 3 ? value : gain * value))))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lakeside", "alpine", "cumulus", "orbit", "campfire"})
    void theSamplesOpenWithTheirTemplatesCube(String sample) {
        Sky sky = SceneFile.read(Path.of("sample-projects", sample, "scene.json"), Assertions::fail)
                .sky();
        assertThat(TemplateCubes.of(forView(sky))).isPresent();
    }

    @Test
    void anEditedOrShuffledTemplateHasNone() {
        assertThat(TemplateCubes.of(
                        forView(SkyTemplate.ALPINE.sky(TemplateCubes.SEED).withYaw(10))))
                .isEmpty();
        assertThat(TemplateCubes.of(forView(SkyTemplate.ALPINE.sky(TemplateCubes.SEED + 1))))
                .isEmpty();
    }

    private static Sky forView(Sky sky) {
        return sky.resolved().sky().forViewBake();
    }
}
