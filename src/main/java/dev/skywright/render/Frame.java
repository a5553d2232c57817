package dev.skywright.render;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import java.util.List;
import java.util.Optional;

/**
 * Everything that decides one picture. Equal frames look the same.
 *
 * @param sky the baked sky, from the farthest box to the nearest
 * @param ibl the sky's lighting maps; without them every surface is matte
 * @param time seconds since the animation began
 */
public record Frame(
        Scene scene,
        List<ParallaxLayer> sky,
        Optional<PrefilteredEnvironment> ibl,
        Assets assets,
        int width,
        int height,
        double time) {
    public Frame withScene(Scene changed) {
        return new Frame(changed, sky, ibl, assets, width, height, time);
    }

    /** The boxes to draw: the sky's own, or the level of its lighting maps that the scene asks for. */
    List<ParallaxLayer> shells() {
        int level = scene.rendering().skyLevel().index();
        return ibl.filter(any -> level >= 0)
                .map(maps -> List.of(new ParallaxLayer(maps.levels().get(level), 0, 0, maps.pendingRotation())))
                .orElse(sky);
    }
}
