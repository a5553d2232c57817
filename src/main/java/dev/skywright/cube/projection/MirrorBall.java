package dev.skywright.cube.projection;

import dev.skywright.image.Image;
import org.joml.Vector3d;

/** See {@link PanoramaKind#MIRROR_BALL}. */
public record MirrorBall(Image image) implements SquareMap {
    @Override
    public void add(Ray ray, float[] rgba, int at) {
        Vector3d normal = ray.direction.normalize(ray.scratch).add(1e-9, 0, 1).normalize();
        // The rim's own pixels are mixed with what was behind the ball.
        double inside = Math.min(1, (1 - 3.0 / image.width()) / Math.hypot(normal.x, normal.y));
        addAround(-normal.x * inside, -normal.y * inside, ray, rgba, at);
    }

    @Override
    public void addPixel(int x, int y, float weight, float[] rgba, int at) {
        image.format()
                .add(
                        image.row(Math.max(0, Math.min(image.height() - 1, y))),
                        Math.max(0, Math.min(image.width() - 1, x)),
                        weight,
                        rgba,
                        at);
    }
}
