package dev.skywright.bake;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Grading;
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

    /** The visible layers, each with the parallax and the spin of its group. */
    static List<Layer> movingWithTheirGroups(Sky sky) {
        return of(sky).stream()
                .flatMap(group -> group.stream()
                        .map(layer -> layer.withParallax(group.get(0).parallax())
                                .withSpin(group.get(0).spin())))
                .toList();
    }

    /** Whether grading each group by itself, and then laying them over one another, gives the sky of an export. */
    static boolean areSeparable(Sky sky) {
        List<List<Layer>> groups = of(sky);
        Grading grading = sky.grading();
        boolean linear = grading.isProportional()
                && grading.saturation() <= 1
                && grading.hue() == 0
                && grading.blur() == 0
                && !sky.pixelArt().isOn();
        return groups.size() == 1
                || (linear
                        && groups.stream().skip(1).flatMap(List::stream).noneMatch(layer -> layer.blend()
                                .readsBehind()));
    }
}
