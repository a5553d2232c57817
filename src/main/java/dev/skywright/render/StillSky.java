package dev.skywright.render;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.pass.LiveSky;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.render.mesh.Assets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.SkyLevel;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.Optional;

/** Bakes no more of a sky than one picture of it can show. */
public record StillSky(SkyBaker baker, Scene scene, int width, int height) {
    /** A multiple of this halves evenly through the mip levels. */
    private static final int FACE_SIZE_STEP = 64;

    /** Every OpenGL 3.3 driver takes cubes of this size. */
    private static final int SAFE_CUBE_SIZE = 1024;

    public Frame frame(StillRenderer renderer, Assets assets, double time, Progress progress) {
        Sky sky = scene.sky();
        // The shaders paint the picture's own pixels, which leaves the cube only the objects to light and to show in.
        int size = faceSizeFor(Math.hypot(width, height) / 2);
        if (!SkyBaker.needsWholeCube(sky) && size >= baker.sizes().leastDetail(sky)) {
            LiveSky live = baker.live(sky, BakeSettings.view(size), progress.silent());
            BakeSettings lighting =
                    scene.hasSurfaces() ? BakeSettings.view(faceSizeFor(0)) : BakeSettings.draftView(FACE_SIZE_STEP);
            Frame frame =
                    baked(fitting(renderer, lighting), assets, time, progress).withLive(Optional.of(live));
            if (renderer.canDraw(live)) {
                return frame;
            }
        }
        BakeSettings settings = fitting(renderer, BakeSettings.view(size));
        return baked(settings, assets, time, progress)
                .withLive(baker.moving(sky, settings, progress.silent())
                        .filter(live -> live.isDisplaced(scene.camera().position(), time)));
    }

    private static BakeSettings fitting(StillRenderer renderer, BakeSettings settings) {
        return settings.size() > SAFE_CUBE_SIZE
                ? settings.atMost(renderer.driver().maxCubeSize())
                : settings;
    }

    private Frame baked(BakeSettings settings, Assets assets, double time, Progress progress) {
        List<ParallaxLayer> layers = baker.parallaxLayers(scene.sky(), settings, progress);
        return new Frame(scene, layers, ibl(layers, progress.silent()), assets, width, height, time);
    }

    private Optional<PrefilteredEnvironment> ibl(List<ParallaxLayer> layers, Progress progress) {
        Cubemap cube = layers.get(0).cube();
        boolean reduced = cube.size() < baker.naturalSize(scene.sky()) && cube.size() >= IblBaker.MIN_SOURCE_SIZE;
        // A level that is shown by itself stays exactly the one that an export writes.
        IblBaker.Needs needs = IblBaker.Needs.of(scene);
        // A cube that allows for the tone curve holds less than the sky's light, as where a sun keeps its colour.
        boolean reusable = reduced && layers.size() == 1 && !scene.sky().undoesToneCurve();
        if (needs.any() && reusable && scene.rendering().skyLevel() == SkyLevel.SKY) {
            return Optional.of(IblBaker.prefilter(scene.sky(), cube, needs, progress));
        }
        return new IblBaker(baker, true).prefilterIfNeeded(scene, progress);
    }

    /** The face size whose texels are as fine as the pixels at this distance from the picture's centre. */
    private int faceSizeFor(double pixels) {
        int natural = baker.naturalSize(scene.sky());
        if (SkyBaker.onlyMovesTexels(scene.sky())) {
            return natural;
        }
        double focalLength =
                height / 2.0 / Math.tan(Math.toRadians(scene.camera().fov() / 2));
        return (int)
                Math.min(natural, FACE_SIZE_STEP * Math.ceil(2 * Math.hypot(focalLength, pixels) / FACE_SIZE_STEP));
    }
}
