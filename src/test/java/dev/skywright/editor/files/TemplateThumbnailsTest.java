package dev.skywright.editor.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.gpu.Backend;
import dev.skywright.bake.gpu.GpuLayers;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.render.paint.GlTilePainter;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.source.SourceFiles;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TemplateThumbnailsTest {
    private static final SkyBaker BAKER =
            new SkyBaker(new SourceFiles(), new GpuLayers(GlTilePainter.SHARED, () -> Backend.AUTO, Assertions::fail));

    static Stream<SkyTemplate> shipped() {
        return Stream.of(SkyTemplate.values()).filter(TemplateThumbnails::isShipped);
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void aShippedPictureShowsItsTemplateAsItIsToday(SkyTemplate template) {
        Image shipped = Resampler.resize(TemplateThumbnails.of(BAKER, template, 1, Progress.NONE), 6, 4, Progress.NONE);
        Image baked = Resampler.resize(
                TemplateThumbnails.draw(BAKER, template.sky(1), 64, Progress.NONE), 6, 4, Progress.NONE);
        double difference = IntStream.range(0, 24)
                .mapToDouble(at -> Math.abs(
                        Math.sqrt(shipped.pixel(at % 6, at / 6)[1]) - Math.sqrt(baked.pixel(at % 6, at / 6)[1])))
                .average()
                .orElseThrow();
        assertThat(difference).as("run scripts/make-samples templates").isLessThan(0.035);
    }
}
