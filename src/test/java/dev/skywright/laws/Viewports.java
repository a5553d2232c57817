package dev.skywright.laws;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.core.Progress;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.Frame;
import dev.skywright.render.Renderer;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.Optional;

/** How the editor's viewport gets its frames. Nothing else in the laws' tests knows that. */
record Viewports(SkyBaker baker, Renderer renderer, int size) {
    List<ParallaxLayer> baked(Sky sky) {
        return baker.parallaxLayers(sky, BakeSettings.view(size), Progress.NONE);
    }

    /** The radiance that the view shows once the bake has finished. */
    Image atRest(Scene scene, double time) {
        Optional<LiveSky> moving = baker.moving(scene.sky(), BakeSettings.view(size), Progress.NONE)
                .filter(live -> live.isDisplaced(scene.camera().position(), time));
        return shown(scene, baked(scene.sky()), moving, time);
    }

    /** The radiance that it shows while a slider is dragged. The stale cube is green, so it cannot pass for the sky. */
    Image inMidDrag(Scene scene, double time) {
        Cubemap stale = Cubemap.of(face -> Image.filled(2, 2, PixelFormat.SRGB8, 0, 1, 0, 1));
        LiveSky live = baker.live(scene.sky(), BakeSettings.draftView(size), Progress.NONE);
        return shown(scene, List.of(new ParallaxLayer(stale, 0, 0, SkyRotation.NONE)), Optional.of(live), time);
    }

    /** A real window has pixels for all of a live sky's detail, so this one grows with it, and is averaged afterwards. */
    private Image shown(Scene scene, List<ParallaxLayer> layers, Optional<LiveSky> live, double time) {
        int detail = live.map(
                        sky -> sky.shownAt(scene.camera().position(), time).faceSize())
                .orElse(size);
        int pixels = size * ((detail + size - 1) / size);
        Frame frame = new Frame(scene.resolved(), layers, Optional.empty(), Assets.NONE, pixels, pixels, time);
        Image picture = renderer.renderRadiance(frame.withLive(live));
        return pixels == size ? picture : CubeShrink.face(picture, size, Progress.NONE);
    }
}
