package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * An environment in one picture whose projection is given by where each direction lies on it. A texel's footprint is a
 * box, sized by how far its neighbours' directions lie. Directions that the picture lacks are transparent.
 */
abstract class MappedPicture implements Environment.ByTexel {
    /** The part of a texel's step over which the mapping is differentiated: short, so that it seldom crosses a cut. */
    private static final double PROBE_STEP = 1e-3;
    /** A footprint grows without bound at a projection's singular points. */
    private static final int WIDEST_FOOTPRINT = 48;
    /** A narrow picture would otherwise ask for an enormous cube that it hardly covers. */
    private static final int LARGEST_SPARSE_FACE = 4096;

    final Image image;

    MappedPicture(Image image) {
        this.image = image;
    }

    /**
     * Sets {@code out.x} and {@code out.y} to where a direction of any length lies, in pixels, and {@code out.z} to how
     * many pixels inside the picture's border that is: negative outside, and infinite where there is no border.
     * {@code out} may be the direction itself.
     */
    abstract void locate(Vector3dc direction, Vector3d out);

    /** Whether the left and right edges meet. */
    boolean wraps() {
        return false;
    }

    /** The face size that holds this many pixels for each degree. */
    final int faceSizeAt(double pixelsPerDegree) {
        return (int) Math.max(
                1, Math.min(Math.round(90 * pixelsPerDegree), Math.max(LARGEST_SPARSE_FACE, image.width() / 4)));
    }

    @Override
    public PixelFormat format() {
        return image.format().isHdr() ? PixelFormat.RGBA_FLOAT : image.format();
    }

    @Override
    public final void add(Ray ray, float[] rgba, int at) {
        add(ray, 1, rgba, at);
    }

    final void add(Ray ray, double weight, float[] rgba, int at) {
        Vector3d point = ray.scratch;
        locate(ray.direction, point);
        double x = point.x;
        double y = point.y;
        double inside = point.z;
        if (!(inside > -WIDEST_FOOTPRINT)) {
            return;
        }
        locate(ray.direction.fma(PROBE_STEP, ray.stepRight, point), point);
        double rightX = point.x - x;
        double rightY = point.y - y;
        locate(ray.direction.fma(PROBE_STEP, ray.stepDown, point), point);
        double wide = span(ray, rightX, point.x - x);
        double tall = span(ray, rightY, point.y - y);
        double covered = Math.min(1, 0.5 + inside / Math.max(wide, tall));
        if (covered > 0) {
            addBox(x - wide / 2, y - tall / 2, wide, tall, weight * covered, rgba, at);
        }
    }

    /** A step of more than a pixel in so short a probe has crossed a cut of the projection, and says nothing. */
    private static double span(Ray ray, double alongRow, double alongColumn) {
        double step = Span.length(Math.abs(alongRow) < 1 ? alongRow : 0, Math.abs(alongColumn) < 1 ? alongColumn : 0);
        return ray.span(step / PROBE_STEP, WIDEST_FOOTPRINT);
    }

    private void addBox(double left, double top, double wide, double tall, double weight, float[] rgba, int at) {
        int width = image.width();
        boolean wraps = wraps();
        for (int y = Span.first(top); y < top + tall; y++) {
            int[] row = image.row(Math.max(0, Math.min(image.height() - 1, y)));
            double rowShare = weight * Span.coverage(y, top, tall) / (wide * tall);
            for (int x = Span.first(left); x < left + wide; x++) {
                int column = wraps ? Math.floorMod(x, width) : Math.max(0, Math.min(width - 1, x));
                image.format().add(row, column, (float) (rowShare * Span.coverage(x, left, wide)), rgba, at);
            }
        }
    }
}
