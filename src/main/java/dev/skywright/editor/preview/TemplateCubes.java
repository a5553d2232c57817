package dev.skywright.editor.preview;

import dev.skywright.bake.layer.LayerType;
import dev.skywright.core.Progress;
import dev.skywright.core.Resources;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.decode.AwtImages;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.sky.Sky;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Ready-made drafts of the templates that are slow to bake, with their first seed. The view shows one until its own
 * bake is finished, and no export uses them. Each is a JPEG of six faces below one another, which holds x / (1 + x) of
 * the exposed radiance.
 */
public final class TemplateCubes {
    public static final int SEED = 1;
    public static final int FACE_SIZE = 512;

    /** White stands for this, and so for a radiance of 199. */
    private static final float BRIGHTEST = 0.995f;

    private TemplateCubes() {}

    public static boolean isShipped(SkyTemplate template) {
        return isSlow(template.sky(SEED));
    }

    private static boolean isSlow(Sky sky) {
        return sky.layers().stream()
                .anyMatch(layer -> LayerType.of(layer.source()).isSlow());
    }

    public static String resource(SkyTemplate template) {
        return "editor/templates/" + template.key() + ".jpg";
    }

    /** The draft of a sky as it is baked for the view, if that is such a template, unchanged. */
    static Optional<Cubemap> of(Sky sky) {
        if (!isSlow(sky)) {
            return Optional.empty();
        }
        return Stream.of(SkyTemplate.values())
                .filter(template -> template.sky(SEED).forViewBake().equals(sky))
                .findFirst()
                .map(TemplateCubes::read);
    }

    public static Cubemap read(SkyTemplate template) {
        Image strip;
        try (InputStream in = Resources.url(resource(template)).openStream()) {
            strip = AwtImages.toImage(ImageIO.read(new MemoryCacheImageInputStream(in)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        float gain = gainOf(template);
        return Cubemap.compute(FACE_SIZE, PixelFormat.RGB_FLOAT, Progress.NONE, face -> (y, rgba) -> {
            strip.readRow(face.ordinal() * FACE_SIZE + y, rgba);
            for (int at = 0; at < rgba.length; at++) {
                float packed = Math.min(rgba[at], BRIGHTEST);
                rgba[at] = at % 4 == 3 ? 1 : packed / (1 - packed) / gain;
            }
        });
    }

    /** The picture to ship for a template's cube. */
    public static Image pack(SkyTemplate template, Cubemap cube) {
        float gain = gainOf(template);
        return Image.compute(FACE_SIZE, Face.ALL.size() * FACE_SIZE, PixelFormat.SRGB8, Progress.NONE, (y, rgba) -> {
            cube.face(Face.ALL.get(y / FACE_SIZE)).readRow(y % FACE_SIZE, rgba);
            for (int at = 0; at < rgba.length; at++) {
                rgba[at] = at % 4 == 3 ? 1 : gain * rgba[at] / (1 + gain * rgba[at]);
            }
        });
    }

    private static float gainOf(SkyTemplate template) {
        return template.sky(SEED).displayTransform().gain();
    }
}
