package dev.skywright.render;

import dev.skywright.cube.Shell;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import java.util.List;

/**
 * Everything that decides one picture. Equal frames look the same.
 *
 * @param sky the baked sky, from the farthest box to the nearest
 * @param time seconds since the animation began
 */
public record Frame(Scene scene, List<Shell> sky, Assets assets, int width, int height, double time) {
    public Frame withScene(Scene changed) {
        return new Frame(changed, sky, assets, width, height, time);
    }
}
