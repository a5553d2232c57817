package dev.skywright.editor.files;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bake.paint.LayerType;
import dev.skywright.core.Progress;
import dev.skywright.core.Resources;
import dev.skywright.cube.projection.Projection;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.AwtImages;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.sky.Sky;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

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

    /** The templates that are slow to bake come with a picture of their first seed. */
    public static boolean isShipped(SkyTemplate template) {
        return template.sky(1).layers().stream()
                .anyMatch(layer -> LayerType.of(layer.source()).needsOpenGl());
    }

    public static String resource(SkyTemplate template) {
        return "editor/templates/" + template.key() + ".jpg";
    }

    static Image of(SkyBaker baker, SkyTemplate template, int seed, Progress progress) {
        if (seed != 1 || !isShipped(template)) {
            return draw(baker, template.sky(seed), FACE_SIZE, progress);
        }
        try (InputStream in = Resources.url(resource(template)).openStream()) {
            return AwtImages.toImage(ImageIO.read(new MemoryCacheImageInputStream(in)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Image draw(SkyBaker baker, Sky sky, int faceSize, Progress progress) {
        Image light = baker.project(sky, VIEW, new BakeSettings(faceSize, true, true), progress);
        return sky.displayTransform().apply(light, PixelFormat.SRGB8, false, Progress.NONE);
    }
}
