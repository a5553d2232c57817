package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.Projection;
import dev.skywright.image.Image;
import dev.skywright.render.executor.GlTilePainter;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.SourceFiles;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A thumbnail that is painted by itself shows what the whole cube shows there. */
class GlimpseTest {
    @Test
    void aTurnedMaskedSkyLooksAsItsCubeDoes() {
        SkyBaker baker = new SkyBaker(new SourceFiles(), GlTilePainter.SHARED);
        Sky sky = Sky.DEFAULT
                .withYaw(25)
                .withRoll(10)
                .withLayers(List.of(
                        Layer.of(Gradient.DEFAULT),
                        Layer.of(Haze.DEFAULT)
                                .withMask(Mask.DEFAULT.withAbove(5).withSoftness(10))));
        SkyRotation turn = SkyRotation.of(70, 17, 0).inverse();
        Image glimpse = baker.glimpse(sky, turn, 96, 64, 48, Progress.NONE);
        Image whole = baker.project(sky, Projection.front(turn, 96, 64, 48), BakeSettings.draft(192), Progress.NONE);
        float[] own = new float[4 * 64];
        float[] expected = new float[4 * 64];
        for (int y = 0; y < 48; y++) {
            glimpse.readRow(y, own);
            whole.readRow(y, expected);
            assertThat(own).containsExactly(expected, within(0.03f));
        }
    }
}
