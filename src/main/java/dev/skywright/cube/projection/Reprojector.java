package dev.skywright.cube.projection;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.image.RowSource;
import java.util.Arrays;

/**
 * Draws an environment in any projection. Every conversion between layouts goes through here.
 *
 * @param draft take one bilinear sample for each texel: quick at any source size, but it aliases
 */
public record Reprojector(Environment source, SkyRotation rotation, boolean draft) {
    // Up to this ratio a texel's own footprint filters well, and a second filter would only blur.
    private static final double MAX_DIRECT_MINIFICATION = 1.5;

    /** A {@link Ray#minSpan} so small that nothing is interpolated. */
    private static final double BOX_FILTER_SPAN = 0.01;

    public Cubemap cube(int size, Progress progress) {
        Cubemap.requireMemory(size, source.format());
        return Cubemap.of(face -> draw(Projection.of(face), size, progress.step(face.ordinal(), 6)));
    }

    public Image draw(Projection projection, int faceSize, Progress progress) {
        int width = projection.width(faceSize);
        int height = projection.height(faceSize);
        int sourceSize = source.faceSize();
        if (draft || sourceSize <= faceSize * MAX_DIRECT_MINIFICATION) {
            return Image.compute(width, height, source.format(), progress, rows(projection.rays(faceSize), 0));
        }
        Image target = new Image(width, height, source.format());
        int margin = sourceSize / faceSize / 4 + 1;
        RowSource fine = rows(projection.rays(sourceSize), margin);
        Resampler.resize(fine, projection.width(sourceSize), projection.height(sourceSize), margin, target, progress);
        return target;
    }

    private RowSource rows(Projection.Rays rays, int margin) {
        boolean rotated = !rotation.isNone();
        return (y, rgba) -> {
            Arrays.fill(rgba, 0);
            Ray ray = new Ray();
            // Rows with a margin are filtered again; interpolating them first would add a moire of its own.
            ray.minSpan = margin > 0 ? BOX_FILTER_SPAN : 1;
            source.addRow(
                    (x, aimed) -> {
                        rays.aim(x - margin, y - margin, aimed);
                        if (draft) {
                            aimed.stepRight.zero();
                            aimed.stepDown.zero();
                        }
                        if (rotated) {
                            aimed.transform(rotation.toSource());
                        }
                    },
                    ray,
                    rgba);
        };
    }
}
