package dev.skywright.bake;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import java.util.ArrayList;
import java.util.List;

/** Sorts a sky's visible layers into the cubes that the viewport draws. */
final class ParallaxGroups {
    private ParallaxGroups() {}

    /** Neighbouring layers that move alike share a group. A sky without layers has one empty group. */
    static List<List<Layer>> of(Sky sky) {
        List<Layer> layers = sky.visibleLayers();
        List<List<Layer>> groups = new ArrayList<>();
        int from = 0;
        do {
            Layer first = layers.isEmpty() ? Layer.DEFAULT : layers.get(from);
            boolean lastAllowed = groups.size() == ParallaxLayer.MAX_COUNT - 1;
            List<Layer> group = layers.stream()
                    .skip(from)
                    .takeWhile(layer -> lastAllowed
                            || layer.blend().readsBehind()
                            || (layer.parallax() == first.parallax() && layer.spin() == first.spin()))
                    .toList();
            groups.add(group);
            from += group.size();
        } while (from < layers.size());
        return groups;
    }
}
