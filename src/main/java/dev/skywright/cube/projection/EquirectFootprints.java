package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import dev.skywright.image.Taps;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Lists the pixels of an equirectangular panorama under each texel of a row. Arc tangents are slow, so footprints are located
 * exactly only at the ends and middle of each segment of the row, and interpolated between.
 */
final class EquirectFootprints {
    private static final int SEGMENT = 16;
    // A segment this many times shorter than its distance to the pole maps to a parabola, within 1/200 of a texel.
    private static final double POLE_CLEARANCE = 8;
    /** Further from a pole than this, neighbouring rows are so alike in size that interpolation keeps their light. */
    private static final int POLAR_ROWS = 12;

    /** Texels whose taps are listed at a time: few enough for the list to stay in the processor's cache. */
    static final int BATCH = 16 * SEGMENT;

    private final Image image;
    private final Ray ray;
    private final Box middle = new Box();
    private final double[] boxes = new double[4 * SEGMENT];
    private Box start = new Box();
    private Box end = new Box();

    /** A texel's direction, and its footprint's centre and size in pixels. */
    private static final class Box {
        final Vector3d direction = new Vector3d();
        double ringSquared;
        double x;
        double y;
        double spanX;
        double spanY;
    }

    EquirectFootprints(Image image, Ray ray) {
        this.image = image;
        this.ray = ray;
    }

    /** Replaces the content of {@code taps} with the footprints of {@code count} texels, from texel {@code from} on. */
    void list(Ray.Row rays, int from, int count, Taps taps) {
        taps.clear();
        locate(rays, from, end);
        for (int first = from; first < from + count; first += SEGMENT) {
            listSegment(rays, first, Math.min(SEGMENT, from + count - first), taps);
        }
    }

    /** As {@link #list}, with every footprint located exactly: for a list that is applied many times. */
    void listExactly(Ray.Row rays, int from, int count, Taps taps) {
        taps.clear();
        for (int texel = from; texel < from + count; texel++) {
            locate(rays, texel, middle);
            taps.addBox(middle.x - middle.spanX / 2, middle.y - middle.spanY / 2, middle.spanX, middle.spanY);
        }
    }

    private void listSegment(Ray.Row rays, int first, int length, Taps taps) {
        Box spare = start;
        start = end;
        end = spare;
        locate(rays, first + SEGMENT / 2, middle);
        locate(rays, first + SEGMENT, end);
        if (isSmooth()) {
            interpolate();
        } else {
            locateEach(rays, first);
        }
        for (int at = 0; at < 4 * length; at += 4) {
            taps.addBox(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]);
        }
    }

    private void locateEach(Ray.Row rays, int first) {
        for (int texel = 0; texel < SEGMENT; texel++) {
            locate(rays, first + texel, middle);
            keep(texel, middle.x, middle.y, middle.spanX, middle.spanY);
        }
    }

    private void keep(int texel, double x, double y, double spanX, double spanY) {
        boxes[4 * texel] = x - spanX / 2;
        boxes[4 * texel + 1] = y - spanY / 2;
        boxes[4 * texel + 2] = spanX;
        boxes[4 * texel + 3] = spanY;
    }

    /** Whether the segment is straight in space, and clear of the poles and the panorama's ends. */
    private boolean isSmooth() {
        double length = start.direction.distanceSquared(end.direction);
        return length * POLE_CLEARANCE * POLE_CLEARANCE < middle.ringSquared
                && Math.abs(end.x - start.x) < image.width() / 2.0
                && start.direction.lerp(end.direction, 0.5, ray.scratch).distanceSquared(middle.direction)
                        < 1e-8 * length;
    }

    // Forward differencing along the parabolas.
    private void interpolate() {
        double bendX = secondDifference(start.x, middle.x, end.x);
        double bendY = secondDifference(start.y, middle.y, end.y);
        double stepX = (end.x - start.x) / SEGMENT - bendX * (SEGMENT - 1) / 2;
        double stepY = (end.y - start.y) / SEGMENT - bendY * (SEGMENT - 1) / 2;
        double x = start.x;
        double y = start.y;
        double spanX = start.spanX;
        double spanY = start.spanY;
        for (int texel = 0; texel < SEGMENT; texel++) {
            keep(texel, x, y, spanX, spanY);
            x += stepX;
            y += stepY;
            stepX += bendX;
            stepY += bendY;
            boolean early = texel < SEGMENT / 2;
            spanX += (early ? middle.spanX - start.spanX : end.spanX - middle.spanX) * (2.0 / SEGMENT);
            spanY += (early ? middle.spanY - start.spanY : end.spanY - middle.spanY) * (2.0 / SEGMENT);
        }
    }

    private static double secondDifference(double first, double middle, double last) {
        return (first - 2 * middle + last) * 4 / (SEGMENT * SEGMENT);
    }

    private void locate(Ray.Row rays, int texel, Box box) {
        rays.aim(texel, ray);
        Vector3dc to = box.direction.set(ray.direction);
        double ringSquared = to.x() * to.x() + to.z() * to.z() + 1e-24;
        double ring = Math.sqrt(ringSquared);
        double perLongitude = image.width() / (2 * Math.PI);
        double perLatitude = image.height() / Math.PI;
        double spanX = Span.length(eastward(to, ray.stepRight), eastward(to, ray.stepDown)) / ringSquared;
        double spanY = Span.length(upward(to, ray.stepRight, ringSquared), upward(to, ray.stepDown, ringSquared))
                / (ring * (ringSquared + to.y() * to.y()));
        box.ringSquared = ringSquared;
        box.x = image.width() / 2.0 + Angles.atan2(to.x(), to.z()) * perLongitude;
        box.y = image.height() / 2.0 - Angles.atan2(to.y(), ring) * perLatitude;
        box.spanX = ray.span(spanX * perLongitude, image.width());
        box.spanY = ray.span(spanY * perLatitude, image.height());
        box.y += polarShift(to.y() / ring / perLatitude, box.spanY, spanY * perLatitude);
    }

    /**
     * Interpolation spreads a row's light both ways, and the row toward the equator is larger, so a sun at a pole would
     * gain 8%. Reading half the added variance times the cotangent further from the pole makes up for that.
     */
    private static double polarShift(double cotangentPerRow, double span, double trueSpan) {
        double strength = Math.abs(cotangentPerRow) - 1.0 / POLAR_ROWS;
        return strength <= 0 || span <= trueSpan
                ? 0
                : Math.copySign(Math.min(strength, 2), cotangentPerRow) * (span * span - trueSpan * trueSpan) / 24;
    }

    private static double eastward(Vector3dc to, Vector3dc step) {
        return to.z() * step.x() - to.x() * step.z();
    }

    private static double upward(Vector3dc to, Vector3dc step, double ringSquared) {
        return step.y() * ringSquared - to.y() * (to.x() * step.x() + to.z() * step.z());
    }
}
