package dev.skywright.bake.pass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.skywright.image.Image;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassOrderTest {
    private static final DataTexture NO_SKYLINE = new DataTexture(1, 1, new float[] {2});

    /** The same passes, with pre-passes that cull nothing. */
    private static List<ShaderPass> unculled(List<ShaderPass> passes) {
        LayerShader keepsAll =
                LayerShader.ofPass("cull").defining(PassOrder.CULLS, "BOUNDED").with(LayerShader.SKYLINE, NO_SKYLINE);
        return passes.stream()
                .map(pass -> pass.shader().has(PassOrder.CULLS) ? pass.withShader(keepsAll) : pass)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"1, 24", "1, 160", "0.6, 64"})
    void cullingChangesNoTexel(double landOpacity, int size) {
        Sky sky = Sky.DEFAULT.withLayers(List.of(
                Layer.of(Atmosphere.DEFAULT),
                Layer.of(CloudVolume.DEFAULT),
                Layer.of(Mountains.DEFAULT).withOpacity(landOpacity),
                Layer.of(Water.DEFAULT)));
        List<ShaderPass> passes = Strips.passes(sky, size);
        assertThat(passes).anyMatch(pass -> pass.shader().has("OCCLUDED"));
        Image culled = Strips.ofFront(passes, size, 0, size);
        Image whole = Strips.ofFront(unculled(passes), size, 0, size);
        for (int at = 0; at < size * size; at++) {
            assertArrayEquals(whole.pixel(at % size, at / size), culled.pixel(at % size, at / size), 1e-4f);
        }
    }
}
