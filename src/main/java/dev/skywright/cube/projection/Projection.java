package dev.skywright.cube.projection;

import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.PixelWeights;
import dev.skywright.image.ResamplingAxis;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A way to lay directions out on a picture, at the detail of a cube with some face size. */
public final class Projection {
    /** Keeps a mean defined where rays have no footprint. */
    private static final float MIN_WEIGHT = 1e-15f;

    private final IntUnaryOperator width;
    private final IntUnaryOperator height;
    private final IntFunction<Rays> rays;
    private final Shape shape;

    /** The projections whose solid angles need care or have a quick formula. */
    enum Shape {
        FACE,
        EQUIRECT,
        OTHER
    }

    /** The directions of one picture's texels. Texels outside the picture continue it. */
    public interface Rays {
        void aim(int x, int y, Ray ray);
    }

    Projection(IntUnaryOperator width, IntUnaryOperator height, IntFunction<Rays> rays) {
        this(Shape.OTHER, width, height, rays);
    }

    Projection(Shape shape, IntUnaryOperator width, IntUnaryOperator height, IntFunction<Rays> rays) {
        this.shape = shape;
        this.width = width;
        this.height = height;
        this.rays = rays;
    }

    /** A picture whose size and rays do not depend on the detail. */
    public static Projection fixed(int width, int height, Rays rays) {
        return new Projection(faceSize -> width, faceSize -> height, faceSize -> rays);
    }

    /** The middle of the front face of a sky that is turned, at the face size {@code size}. */
    public static Projection front(SkyRotation turn, int size, int width, int height) {
        return fixed(width, height, (x, y, ray) -> turn.toSource()
                .transform(ray.direction.set(x + 0.5 - width / 2.0, height / 2.0 - y - 0.5, size / 2.0)));
    }

    public static Projection of(Face face) {
        return new Projection(Shape.FACE, faceSize -> faceSize, faceSize -> faceSize, faceSize -> {
            double step = 2.0 / faceSize;
            return (x, y, ray) -> {
                face.direction((x + 0.5) * step - 1, (y + 0.5) * step - 1, ray.direction);
                face.right().mul(step, ray.stepRight);
                face.down().mul(step, ray.stepDown);
            };
        });
    }

    public int width(int faceSize) {
        return width.applyAsInt(faceSize);
    }

    public int height(int faceSize) {
        return height.applyAsInt(faceSize);
    }

    public Rays rays(int faceSize) {
        return rays.apply(faceSize);
    }

    /** The solid angles of the samples at the detail {@code fineSize}, counted from the corner of their margin. */
    PixelWeights weights(int fineSize, int margin, int faceSize) {
        Rays fine = rays(fineSize);
        return switch (shape) {
            case FACE -> new FaceWeights(fineSize, margin, faceSize);
            case EQUIRECT -> (y, from, weights) -> Arrays.fill(weights, solidAngle(fine, 0, y - margin, new Ray()));
            case OTHER ->
                (y, from, weights) -> {
                    Ray ray = new Ray();
                    for (int x = 0; x < weights.length; x++) {
                        weights[x] = solidAngle(fine, from + x - margin, y - margin, ray);
                    }
                };
        };
    }

    private static float solidAngle(Rays rays, int x, int y, Ray ray) {
        rays.aim(x, y, ray);
        double volume = Math.abs(ray.stepRight.cross(ray.stepDown, ray.scratch).dot(ray.direction));
        double angle = volume / (ray.direction.lengthSquared() * ray.direction.length());
        return angle > MIN_WEIGHT ? (float) angle : MIN_WEIGHT;
    }

    ResamplingAxis across(int fineSize, int margin, int faceSize) {
        return ResamplingAxis.of(width(fineSize), margin, width(faceSize));
    }

    ResamplingAxis down(int fineSize, int margin, int faceSize) {
        return rows(height(fineSize), margin, height(faceSize));
    }

    /** A soft border would cost a pole's row 2% of its light, since the next row has three times its solid angle. */
    ResamplingAxis rows(int fineRows, int margin, int rows) {
        return ResamplingAxis.of(
                fineRows, margin, 0, rows, border -> shape != Shape.EQUIRECT || (border > 1 && border < rows - 1));
    }

    /** Whether the picture is the same at any detail, so that it has no finer grid. */
    boolean isFixed() {
        return width(1) == width(2);
    }
}
