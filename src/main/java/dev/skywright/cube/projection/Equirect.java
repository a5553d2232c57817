package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Taps;
import org.joml.Vector3dc;

/** A latitude-longitude panorama: pz at the centre, px at three quarters of the width, up at row 0. */
public record Equirect(Image image) implements Environment {
    public static final Projection PROJECTION = new Projection(
            Projection.Shape.EQUIRECT, faceSize -> 4 * faceSize, faceSize -> 2 * faceSize, Equirect::rays);

    /** From the zenith down to the horizon. */
    public static final Projection UPPER_HALF =
            new Projection(Projection.Shape.EQUIRECT, faceSize -> 4 * faceSize, faceSize -> faceSize, Equirect::rays);

    /** Where a direction lies across the picture, from 0 at the left to 1. */
    public static double u(Vector3dc direction) {
        return Angles.atan2(direction.x(), direction.z()) / (2 * Math.PI) + 0.5;
    }

    /** Where it lies down the picture, from 0 at the top to 1. */
    public static double v(Vector3dc direction) {
        return Angles.atan2(Math.sqrt(direction.x() * direction.x() + direction.z() * direction.z()), direction.y())
                / Math.PI;
    }

    private static Projection.Rays rays(int faceSize) {
        int width = 4 * faceSize;
        double step = 2 * Math.PI / width;
        double[] sines = new double[width];
        double[] cosines = new double[width];
        for (int index = 0; index < width; index++) {
            sines[index] = StrictMath.sin((index + 0.5) * step);
            cosines[index] = StrictMath.cos((index + 0.5) * step);
        }
        return (x, y, ray) -> {
            double east = -sines[Math.floorMod(x, width)];
            double north = -cosines[Math.floorMod(x, width)];
            double cosLatitude = sines[Math.floorMod(y, width)];
            double up = cosines[Math.floorMod(y, width)];
            ray.direction.set(east * cosLatitude, up, north * cosLatitude);
            ray.stepRight.set(north * cosLatitude * step, 0, -east * cosLatitude * step);
            ray.stepDown.set(east * up * step, -cosLatitude * step, north * up * step);
        };
    }

    @Override
    public int faceSize() {
        return Math.max(1, image.width() / 4);
    }

    @Override
    public PixelFormat format() {
        return image.filteredFormat();
    }

    @Override
    public void addRow(Ray.Row rays, Ray ray, float[] rgba) {
        EquirectFootprints footprints = new EquirectFootprints(image, ray);
        int count = rgba.length / 4;
        Taps taps = new Taps(image.width(), image.height(), Math.min(count, EquirectFootprints.BATCH));
        for (int first = 0; first < count; first += EquirectFootprints.BATCH) {
            footprints.list(rays, first, Math.min(EquirectFootprints.BATCH, count - first), taps);
            taps.addTo(image, 0, rgba, 4 * first);
        }
    }
}
