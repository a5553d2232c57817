package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Sums the boxes that a row of texels covers on an equirectangular panorama. One serves one row. */
final class Footprints {
    private static final int STRETCH = 16;
    // A stretch this much shorter than its way to the pole is a parabola on the panorama, to 1/200 of a texel.
    private static final double POLE_CLEARANCE = 8;

    private final Image image;
    private final Ray.Row rays;
    private final Ray ray;
    private final Box middle = new Box();
    private final double[] boxes = new double[4 * STRETCH];
    private Box start = new Box();
    private Box end = new Box();

    /** A texel's direction, and its footprint's centre and size in pixels. */
    private static final class Box {
        final Vector3d direction = new Vector3d();
        double ringSquared;
        double x;
        double y;
        double wide;
        double tall;
    }

    Footprints(Image image, Ray.Row rays, Ray ray) {
        this.image = image;
        this.rays = rays;
        this.ray = ray;
    }

    void addRow(float[] rgba) {
        int count = rgba.length / 4;
        locate(0, end);
        for (int first = 0; first < count; first += STRETCH) {
            Box spare = start;
            start = end;
            end = spare;
            locate(first + STRETCH / 2, middle);
            locate(first + STRETCH, end);
            int length = Math.min(STRETCH, count - first);
            if (isSmooth()) {
                interpolate();
            } else {
                locateEach(first);
            }
            addBoxes(length, rgba, 4 * first);
        }
    }

    private void locateEach(int first) {
        for (int texel = 0; texel < STRETCH; texel++) {
            locate(first + texel, middle);
            keep(texel, middle.x, middle.y, middle.wide, middle.tall);
        }
    }

    private void keep(int texel, double x, double y, double wide, double tall) {
        boxes[4 * texel] = x - wide / 2;
        boxes[4 * texel + 1] = y - tall / 2;
        boxes[4 * texel + 2] = wide;
        boxes[4 * texel + 3] = tall;
    }

    private void addBoxes(int length, float[] rgba, int start) {
        for (int at = 0; at < 4 * length; at += 4) {
            add(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], rgba, start + at);
        }
    }

    /** Whether the stretch is straight in space, and clear of the poles and the panorama's ends. */
    private boolean isSmooth() {
        double length = start.direction.distanceSquared(end.direction);
        return length * POLE_CLEARANCE * POLE_CLEARANCE < middle.ringSquared
                && Math.abs(end.x - start.x) < image.width() / 2.0
                && start.direction.lerp(end.direction, 0.5, ray.scratch).distanceSquared(middle.direction)
                        < 1e-8 * length;
    }

    // Steps along the parabolas by their differences.
    private void interpolate() {
        double bendX = bend(start.x, middle.x, end.x);
        double bendY = bend(start.y, middle.y, end.y);
        double stepX = (end.x - start.x) / STRETCH - bendX * (STRETCH - 1) / 2;
        double stepY = (end.y - start.y) / STRETCH - bendY * (STRETCH - 1) / 2;
        double x = start.x;
        double y = start.y;
        double wide = start.wide;
        double tall = start.tall;
        for (int texel = 0; texel < STRETCH; texel++) {
            keep(texel, x, y, wide, tall);
            x += stepX;
            y += stepY;
            stepX += bendX;
            stepY += bendY;
            boolean early = texel < STRETCH / 2;
            wide += (early ? middle.wide - start.wide : end.wide - middle.wide) * (2.0 / STRETCH);
            tall += (early ? middle.tall - start.tall : end.tall - middle.tall) * (2.0 / STRETCH);
        }
    }

    private static double bend(double first, double middle, double last) {
        return (first - 2 * middle + last) * 4 / (STRETCH * STRETCH);
    }

    private void locate(int texel, Box box) {
        rays.aim(texel, ray);
        Vector3dc to = box.direction.set(ray.direction);
        double ringSquared = to.x() * to.x() + to.z() * to.z() + 1e-24;
        double ring = Math.sqrt(ringSquared);
        double perLongitude = image.width() / (2 * Math.PI);
        double perLatitude = image.height() / Math.PI;
        double wide = Span.length(eastward(to, ray.stepRight), eastward(to, ray.stepDown)) / ringSquared;
        double tall = Span.length(upward(to, ray.stepRight, ringSquared), upward(to, ray.stepDown, ringSquared))
                / (ring * (ringSquared + to.y() * to.y()));
        box.ringSquared = ringSquared;
        box.x = image.width() / 2.0 + Angles.atan2(to.x(), to.z()) * perLongitude;
        box.y = image.height() / 2.0 - Angles.atan2(to.y(), ring) * perLatitude;
        box.wide = ray.span(wide * perLongitude, image.width());
        box.tall = ray.span(tall * perLatitude, image.height());
    }

    private static double eastward(Vector3dc to, Vector3dc step) {
        return to.z() * step.x() - to.x() * step.z();
    }

    private static double upward(Vector3dc to, Vector3dc step, double ringSquared) {
        return step.y() * ringSquared - to.y() * (to.x() * step.x() + to.z() * step.z());
    }

    private void add(double left, double top, double wide, double tall, float[] rgba, int at) {
        if (left < 0 || top < 0 || left + wide + 3 >= image.width() || top + tall >= image.height()) {
            addWrapped(left, top, wide, tall, rgba, at);
            return;
        }
        PixelFormat format = image.format();
        int column = (int) left;
        int row = (int) top;
        float from = (float) (left - column);
        float to = from + (float) wide;
        float above = (float) (top - row);
        float below = above + (float) tall;
        float share = 1 / ((to - from) * (below - above));
        float first = part(to) - from;
        float second = part(to - 1);
        float third = part(to - 2);
        do {
            int[] pixels = image.row(row++);
            float rowShare = share * (part(below) - above);
            format.addThree(pixels, column, rowShare * first, rowShare * second, rowShare * third, rgba, at);
            if (to > 3) {
                addRest(pixels, column + 3, to - 3, rowShare, rgba, at);
            }
            above = 0;
            below -= 1;
        } while (below > 1e-5f);
    }

    private void addRest(int[] pixels, int column, float length, float share, float[] rgba, int at) {
        int next = column;
        for (float rest = length; rest > 1e-5f; rest -= 3, next += 3) {
            image.format()
                    .addThree(
                            pixels, next, share * part(rest), share * part(rest - 1), share * part(rest - 2), rgba, at);
        }
    }

    /** Clamps to 0 to 1. Floats sort as their bits do, and whole numbers are clamped without a branch. */
    private static float part(float value) {
        return Float.intBitsToFloat(Math.max(0, Math.min(0x3F800000, Float.floatToRawIntBits(value))));
    }

    private void addWrapped(double left, double top, double wide, double tall, float[] rgba, int at) {
        int width = image.width();
        int height = image.height();
        for (int row = Span.first(top); row < top + tall; row++) {
            // Past a pole lies the other side of the same pole.
            int inside = row < 0 ? -row - 1 : row >= height ? 2 * height - 1 - row : row;
            int shift = inside == row ? 0 : width / 2;
            double rowShare = Span.cover(row, top, tall) / (wide * tall);
            for (int column = Span.first(left); column < left + wide; column++) {
                float share = (float) (rowShare * Span.cover(column, left, wide));
                image.format().add(image.row(inside), Math.floorMod(column + shift, width), share, rgba, at);
            }
        }
    }
}
