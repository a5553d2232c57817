package dev.skywright.importer.evidence;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.picture.Region;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * Finds a mirror ball that stands in its own scene and nearly fills the picture. A ball squeezes its surroundings into
 * its rim, so all along that the picture changes much more outward than around.
 */
public final class RimFinder {
    private static final int WORKING_SIDE = 160;
    private static final int POINTS = 90;
    /** In working pixels: how far the centre may lie off the middle, and the range of the radius. */
    private static final int MOST_OFFSET = 10;

    private static final int SMALLEST_RADIUS = 64;
    private static final int LARGEST_RADIUS = 84;
    /** A change in perceptual brightness below which its direction is only noise. */
    private static final double FAINT = 0.012;
    /** The mean over the rim of how outward the change runs, from -1 for around to 1. */
    private static final double LEAST_OUTWARD = 0.55;

    private static final List<Vector2dc> DIRECTIONS = IntStream.range(0, POINTS)
            .<Vector2dc>mapToObj(point ->
                    new Vector2d(Math.cos(2 * Math.PI * point / POINTS), Math.sin(2 * Math.PI * point / POINTS)))
            .toList();

    private final int width;
    private final int height;
    private final float[][] grey;

    private RimFinder(Image picture) {
        double scale = (double) WORKING_SIDE / Math.min(picture.width(), picture.height());
        width = (int) Math.round(scale * picture.width());
        height = (int) Math.round(scale * picture.height());
        PictureProbe small = new PictureProbe(Resampler.resize(picture, width, height, Progress.NONE));
        grey = new float[height][width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                float[] colour = small.at(x, y);
                grey[y][x] = (colour[0] + colour[1] + colour[2]) / 3;
            }
        }
    }

    /** The square around the ball. */
    public static Optional<Region> find(Image picture) {
        RimFinder finder = new RimFinder(picture);
        Optional<Region> found = Optional.empty();
        double best = LEAST_OUTWARD;
        for (int y = finder.height / 2 - MOST_OFFSET; y <= finder.height / 2 + MOST_OFFSET; y++) {
            for (int x = finder.width / 2 - MOST_OFFSET; x <= finder.width / 2 + MOST_OFFSET; x++) {
                for (int radius = SMALLEST_RADIUS; radius <= LARGEST_RADIUS; radius++) {
                    double outward = finder.outwardness(x, y, radius);
                    if (outward > best) {
                        best = outward;
                        found = Optional.of(finder.around(x, y, radius));
                    }
                }
            }
        }
        return found;
    }

    private Region around(double x, double y, double radius) {
        return new Region(
                Vec3.tidy((x - radius) / width),
                Vec3.tidy((y - radius) / height),
                Vec3.tidy(2 * radius / width),
                Vec3.tidy(2 * radius / height));
    }

    /** Points beyond the picture count for nothing. */
    private double outwardness(int centreX, int centreY, int radius) {
        double sum = 0;
        int seen = 0;
        for (Vector2dc out : DIRECTIONS) {
            int x = (int) Math.round(centreX + radius * out.x());
            int y = (int) Math.round(centreY + radius * out.y());
            if (x > 0 && y > 0 && x < width && y < height) {
                double alongX = (grey[y][x] + grey[y - 1][x] - grey[y][x - 1] - grey[y - 1][x - 1]) / 2;
                double alongY = (grey[y][x] + grey[y][x - 1] - grey[y - 1][x] - grey[y - 1][x - 1]) / 2;
                double outward = alongX * out.x() + alongY * out.y();
                double squared = alongX * alongX + alongY * alongY;
                sum += (2 * outward * outward - squared) / (squared + FAINT * FAINT);
                seen++;
            }
        }
        return sum / Math.max(seen, 0.8 * POINTS);
    }
}
