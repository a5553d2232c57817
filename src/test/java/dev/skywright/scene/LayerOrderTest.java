package dev.skywright.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Planet;
import dev.skywright.scene.layer.Water;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayerOrderTest {
    private static int indexFor(LayerSource added, LayerSource... present) {
        return LayerOrder.indexFor(
                Layer.of(added), Stream.of(present).map(Layer::of).toList());
    }

    @Test
    void aLandscapeComesOutInNaturesOrderHoweverItIsAdded() {
        assertThat(indexFor(Mountains.DEFAULT, Atmosphere.DEFAULT, Water.DEFAULT))
                .isEqualTo(1);
        assertThat(indexFor(CloudVolume.DEFAULT, Atmosphere.DEFAULT, Mountains.DEFAULT, Water.DEFAULT))
                .isEqualTo(1);
        assertThat(indexFor(Planet.DEFAULT, Atmosphere.DEFAULT, CloudVolume.DEFAULT))
                .isEqualTo(1);
        assertThat(indexFor(Atmosphere.DEFAULT, CloudVolume.DEFAULT)).isZero();
        assertThat(indexFor(Water.DEFAULT, Atmosphere.DEFAULT, Mountains.DEFAULT))
                .isEqualTo(2);
    }

    @Test
    void anythingElseGoesInFront() {
        assertThat(indexFor(Haze.DEFAULT, Atmosphere.DEFAULT, Water.DEFAULT)).isEqualTo(2);
        List<Layer> night = FlatSkies.night(1).sky().layers();
        assertThat(LayerOrder.indexFor(Layer.of(Planet.DEFAULT), night)).isEqualTo(night.size());
    }
}
