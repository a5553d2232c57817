package dev.skywright.editor.files;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Projection;
import dev.skywright.cube.projection.Reprojector;
import dev.skywright.editor.preview.TemplateCubes;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.sky.Sky;

/** Small views of skies, for the start gallery. */
final class TemplateThumbnails {
    static final int WIDTH = 216;
    static final int HEIGHT = 144;
    private static final int FACE_SIZE = 256;
    private static final double RAISED = Math.toRadians(17);

    private static final Projection VIEW = Projection.fixed(WIDTH, HEIGHT, (x, y, ray) -> ray.direction
            .set(x - WIDTH / 2.0, HEIGHT / 2.0 - y, 0.56 * WIDTH)
            .rotateX(-RAISED));

    private TemplateThumbnails() {}

    static Image of(SkyBaker baker, SkyTemplate template, int seed, Progress progress) {
        Sky sky = template.sky(seed);
        Image light = seed == TemplateCubes.SEED && TemplateCubes.isShipped(template)
                ? new Reprojector(new CubeSampler(TemplateCubes.read(template)), SkyRotation.NONE, true)
                        .draw(VIEW, FACE_SIZE, progress)
                : baker.project(sky, VIEW, BakeSettings.draftView(FACE_SIZE), progress);
        return sky.displayTransform().apply(light, PixelFormat.SRGB8, false, Progress.NONE);
    }
}
