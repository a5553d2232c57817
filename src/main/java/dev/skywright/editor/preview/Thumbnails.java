package dev.skywright.editor.preview;

import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.sky.Sky;

/** Small views of skies, for the gallery and the sheet of variations. */
public final class Thumbnails {
    public static final int WIDTH = 216;
    public static final int HEIGHT = 144;
    private static final int FACE_SIZE = 240;

    /** Degrees. A view looks up at least this much, since the ground says little of a sky. */
    private static final double LEAST_PITCH = 17;

    private Thumbnails() {}

    private static SkyRotation toView(double yaw, double pitch) {
        return SkyRotation.of(yaw, Math.max(LEAST_PITCH, pitch), 0).inverse();
    }

    /** The sky where the scene's camera looks. */
    public static Image of(SkyBaker baker, Scene scene, Progress progress) {
        Sky sky = scene.sky().forDisplay();
        return shown(
                sky,
                baker.glimpse(
                        sky, toView(scene.camera().yaw(), scene.camera().pitch()), FACE_SIZE, WIDTH, HEIGHT, progress));
    }

    public static Image of(SkyBaker baker, SkyTemplate template, int seed, Progress progress) {
        return seed == TemplateCubes.SEED && TemplateCubes.isShipped(template)
                ? shown(
                        template.sky(seed),
                        new Reprojector(new CubeSampler(TemplateCubes.read(template)), SkyRotation.NONE, true)
                                .draw(Projection.front(toView(0, 0), FACE_SIZE, WIDTH, HEIGHT), FACE_SIZE, progress))
                : of(baker, template.scene(seed), progress);
    }

    private static Image shown(Sky sky, Image light) {
        return sky.displayTransform().apply(light, PixelFormat.SRGB8, false, Progress.NONE);
    }
}
