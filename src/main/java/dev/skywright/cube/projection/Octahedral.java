package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import org.joml.Vector3d;

/** See {@link PanoramaKind#OCTAHEDRAL}. Each border folds onto itself at its middle. */
public record Octahedral(Image image) implements SquareMap {
    public static final Projection PROJECTION =
            new Projection(faceSize -> 2 * faceSize, faceSize -> 2 * faceSize, Octahedral::rays);

    private static Projection.Rays rays(int faceSize) {
        double step = 1.0 / faceSize;
        return (x, y, ray) -> {
            double u = (x + 0.5) * step - 1;
            double v = (y + 0.5) * step - 1;
            direction(u, v, ray.direction);
            direction(u + step, v, ray.stepRight).sub(ray.direction);
            direction(u, v + step, ray.stepDown).sub(ray.direction);
        };
    }

    private static Vector3d direction(double u, double v, Vector3d out) {
        if (Math.abs(u) > 1) {
            return direction(Math.copySign(2, u) - u, -v, out);
        }
        if (Math.abs(v) > 1) {
            return direction(-u, Math.copySign(2, v) - v, out);
        }
        double up = 1 - Math.abs(u) - Math.abs(v);
        return up >= 0
                ? out.set(u, up, v)
                : out.set(Math.copySign(1 - Math.abs(v), u), up, Math.copySign(1 - Math.abs(u), v));
    }

    @Override
    public void add(Ray ray, float[] rgba, int at) {
        Vector3d to = ray.direction;
        double sum = Math.abs(to.x) + Math.abs(to.y) + Math.abs(to.z);
        double u = to.y >= 0 ? to.x / sum : Math.copySign(1 - Math.abs(to.z) / sum, to.x);
        double v = to.y >= 0 ? to.z / sum : Math.copySign(1 - Math.abs(to.x) / sum, to.z);
        addAround(u, v, ray, rgba, at);
    }

    @Override
    public void addPixel(int x, int y, float weight, float[] rgba, int at) {
        int width = image.width();
        int height = image.height();
        if (x < 0 || x >= width) {
            addPixel(x < 0 ? -1 - x : 2 * width - 1 - x, height - 1 - y, weight, rgba, at);
        } else if (y < 0 || y >= height) {
            addPixel(width - 1 - x, y < 0 ? -1 - y : 2 * height - 1 - y, weight, rgba, at);
        } else {
            image.format().add(image.row(y), x, weight, rgba, at);
        }
    }
}
