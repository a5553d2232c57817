package dev.skywright.cube;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import org.joml.Vector3dc;

/** A latitude-longitude panorama: pz at the centre, px at three quarters of the width, up at row 0. */
public record Equirect(Image image) implements Environment {
    public static final Projection PROJECTION = new Projection() {
        @Override
        public int width(int faceSize) {
            return 4 * faceSize;
        }

        @Override
        public int height(int faceSize) {
            return 2 * faceSize;
        }

        @Override
        public Rays rays(int faceSize) {
            int width = width(faceSize);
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
                double ring = sines[Math.floorMod(y, width)];
                double up = cosines[Math.floorMod(y, width)];
                ray.direction.set(east * ring, up, north * ring);
                ray.stepRight.set(north * ring * step, 0, -east * ring * step);
                ray.stepDown.set(east * up * step, -ring * step, north * up * step);
            };
        }
    };

    @Override
    public int faceSize() {
        return Math.max(1, image.width() / 4);
    }

    @Override
    public PixelFormat format() {
        return image.filteredFormat();
    }

    @Override
    public void add(Ray ray, float[] rgba, int at) {
        Vector3dc to = ray.direction;
        int width = image.width();
        double ringSquared = to.x() * to.x() + to.z() * to.z() + 1e-24;
        double ring = Math.sqrt(ringSquared);
        double perLongitude = width / (2 * Math.PI);
        double perLatitude = image.height() / Math.PI;
        double x = width / 2.0 + Angles.atan2(to.x(), to.z()) * perLongitude;
        double y = image.height() / 2.0 - Angles.atan2(to.y(), ring) * perLatitude;
        double wide = Span.length(eastward(to, ray.stepRight), eastward(to, ray.stepDown)) / ringSquared;
        double tall = Span.length(upward(to, ray.stepRight, ringSquared), upward(to, ray.stepDown, ringSquared))
                / (ring * (ringSquared + to.y() * to.y()));
        addBox(x, y, ray.span(wide * perLongitude, width), ray.span(tall * perLatitude, image.height()), rgba, at);
    }

    private static double eastward(Vector3dc to, Vector3dc step) {
        return to.z() * step.x() - to.x() * step.z();
    }

    private static double upward(Vector3dc to, Vector3dc step, double ringSquared) {
        return step.y() * ringSquared - to.y() * (to.x() * step.x() + to.z() * step.z());
    }

    private void addBox(double x, double y, double wide, double tall, float[] rgba, int at) {
        PixelFormat format = image.format();
        int width = image.width();
        int height = image.height();
        double left = x - wide / 2;
        double top = y - tall / 2;
        double share = 1 / (wide * tall);
        for (int row = Span.first(top); row < top + tall; row++) {
            // Past a pole lies the other side of the same pole.
            int inside = row < 0 ? -row - 1 : row >= height ? 2 * height - 1 - row : row;
            int shift = inside == row ? 0 : width / 2;
            int[] pixels = image.row(inside);
            double rowShare = share * Span.cover(row, top, tall);
            for (int column = Span.first(left); column < left + wide; column++) {
                int wrapped = column + shift;
                if (wrapped < 0 || wrapped >= width) {
                    wrapped = Math.floorMod(wrapped, width);
                }
                format.add(pixels, wrapped, (float) (rowShare * Span.cover(column, left, wide)), rgba, at);
            }
        }
    }
}
