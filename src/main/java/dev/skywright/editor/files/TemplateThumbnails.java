package dev.skywright.editor.files;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.projection.Projection;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.sky.Sky;

/** Small views of skies, for the start gallery. */
public final class TemplateThumbnails {
    public static final int WIDTH = 216;
    public static final int HEIGHT = 144;
    private static final int FACE_SIZE = 176;
    private static final double RAISED = Math.toRadians(17);

    private static final Projection VIEW = Projection.fixed(WIDTH, HEIGHT, (x, y, ray) -> ray.direction
            .set(x - WIDTH / 2.0, HEIGHT / 2.0 - y, 0.56 * WIDTH)
            .rotateX(-RAISED));

    private TemplateThumbnails() {}

    public static Image draw(SkyBaker baker, Sky sky, Progress progress) {
        Image light = baker.project(sky, VIEW, new BakeSettings(FACE_SIZE, true, true), progress);
        return sky.displayTransform().apply(light, PixelFormat.SRGB8, false, Progress.NONE);
    }
}
