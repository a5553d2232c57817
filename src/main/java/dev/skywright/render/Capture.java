package dev.skywright.render;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.Camera;
import java.util.List;
import java.util.Optional;

/** Renders a scene in all directions from its camera's position, in linear HDR. */
public final class Capture {
    private Capture() {}

    /** The cube is as large as the sky's. */
    public static Cubemap of(
            Renderer renderer,
            Scene scene,
            List<ParallaxLayer> sky,
            Optional<PrefilteredEnvironment> ibl,
            Assets assets,
            Progress progress) {
        int size = sky.get(0).cube().size();
        Cubemap.requireMemory(size, sky.get(0).cube().format(), PixelFormat.RGB_FLOAT);
        Scene coloured = scene.withRendering(scene.rendering().plain());
        return Cubemap.of(face -> {
            progress.advance(face.ordinal() / 6.0);
            Camera camera = scene.camera().lookingAlong(face.centre()).withFov(90);
            return renderer.renderRadiance(new Frame(coloured.withCamera(camera), sky, ibl, assets, size, size, 0));
        });
    }
}
