package dev.skywright.scene;

import dev.skywright.scene.layer.Layer;
import java.util.List;
import java.util.stream.IntStream;

/** Where a new layer belongs: in front, but behind any part of a landscape that would hide it in nature. */
public final class LayerOrder {
    private LayerOrder() {}

    public static int indexFor(Layer added, List<Layer> layers) {
        return IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).source().isLandscape())
                .filter(index -> layers.get(index)
                                .source()
                                .stratum()
                                .compareTo(added.source().stratum())
                        > 0)
                .findFirst()
                .orElse(layers.size());
    }
}
