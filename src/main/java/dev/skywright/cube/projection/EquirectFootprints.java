package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Box-filters an equirectangular panorama for one row of texels. Arc tangents are slow, so footprints are located
 * exactly only at the ends and middle of each segment of the row, and interpolated between.
 */
final class EquirectFootprints {
    private static final int SEGMENT = 16;
    // A segment this many times shorter than its distance to the pole maps to a parabola, within 1/200 of a texel.
    private static final double POLE_CLEARANCE = 8;

    private static final int BITS_OF_ONE = Float.floatToRawIntBits(1);

    private final Image image;
    private final Ray.Row rays;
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

    EquirectFootprints(Image image, Ray.Row rays, Ray ray) {
        this.image = image;
        this.rays = rays;
        this.ray = ray;
    }

    void addRow(float[] rgba) {
        int count = rgba.length / 4;
        locate(0, end);
        for (int first = 0; first < count; first += SEGMENT) {
            Box spare = start;
            start = end;
            end = spare;
            locate(first + SEGMENT / 2, middle);
            locate(first + SEGMENT, end);
            int length = Math.min(SEGMENT, count - first);
            if (isSmooth()) {
                interpolate();
            } else {
                locateEach(first);
            }
            addBoxes(length, rgba, 4 * first);
        }
    }

    private void locateEach(int first) {
        for (int texel = 0; texel < SEGMENT; texel++) {
            locate(first + texel, middle);
            keep(texel, middle.x, middle.y, middle.spanX, middle.spanY);
        }
    }

    private void keep(int texel, double x, double y, double spanX, double spanY) {
        boxes[4 * texel] = x - spanX / 2;
        boxes[4 * texel + 1] = y - spanY / 2;
        boxes[4 * texel + 2] = spanX;
        boxes[4 * texel + 3] = spanY;
    }

    private void addBoxes(int length, float[] rgba, int start) {
        for (int at = 0; at < 4 * length; at += 4) {
            add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], rgba, start + at);
        }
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

    private void locate(int texel, Box box) {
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
    }

    private static double eastward(Vector3dc to, Vector3dc step) {
        return to.z() * step.x() - to.x() * step.z();
    }

    private static double upward(Vector3dc to, Vector3dc step, double ringSquared) {
        return step.y() * ringSquared - to.y() * (to.x() * step.x() + to.z() * step.z());
    }

    private void add(double left, double top, double spanX, double spanY, float[] rgba, int at) {
        if (left < 0 || top < 0 || left + spanX + 3 >= image.width() || top + spanY >= image.height()) {
            addWrapped(left, top, spanX, spanY, rgba, at);
            return;
        }
        PixelFormat format = image.format();
        int column = (int) left;
        int row = (int) top;
        float from = (float) (left - column);
        float to = from + (float) spanX;
        float above = (float) (top - row);
        float below = above + (float) spanY;
        float weight = 1 / ((to - from) * (below - above));
        float first = saturate(to) - from;
        float second = saturate(to - 1);
        float third = saturate(to - 2);
        do {
            int[] pixels = image.row(row++);
            float rowWeight = weight * (saturate(below) - above);
            format.addThree(pixels, column, rowWeight * first, rowWeight * second, rowWeight * third, rgba, at);
            if (to > 3) {
                addRest(pixels, column + 3, to - 3, rowWeight, rgba, at);
            }
            above = 0;
            below -= 1;
        } while (below > 1e-5f);
    }

    private void addRest(int[] pixels, int column, float length, float weight, float[] rgba, int at) {
        int next = column;
        for (float rest = length; rest > 1e-5f; rest -= 3, next += 3) {
            image.format()
                    .addThree(
                            pixels,
                            next,
                            weight * saturate(rest),
                            weight * saturate(rest - 1),
                            weight * saturate(rest - 2),
                            rgba,
                            at);
        }
    }

    /** Clamps to 0 to 1. Positive floats are ordered like their bits, and integer min and max need no branch. */
    private static float saturate(float value) {
        return Float.intBitsToFloat(Math.max(0, Math.min(BITS_OF_ONE, Float.floatToRawIntBits(value))));
    }

    private void addWrapped(double left, double top, double spanX, double spanY, float[] rgba, int at) {
        int width = image.width();
        int height = image.height();
        for (int row = Span.first(top); row < top + spanY; row++) {
            // Past a pole lies the other side of the same pole.
            int inside = row < 0 ? -row - 1 : row >= height ? 2 * height - 1 - row : row;
            int shift = inside == row ? 0 : width / 2;
            double rowWeight = Span.coverage(row, top, spanY) / (spanX * spanY);
            for (int column = Span.first(left); column < left + spanX; column++) {
                float weight = (float) (rowWeight * Span.coverage(column, left, spanX));
                image.format().add(image.row(inside), Math.floorMod(column + shift, width), weight, rgba, at);
            }
        }
    }
}
