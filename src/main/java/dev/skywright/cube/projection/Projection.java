package dev.skywright.cube.projection;

import dev.skywright.cube.Face;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** A way to lay directions out on a picture, at the detail of a cube with some face size. */
public final class Projection {
    private final IntUnaryOperator width;
    private final IntUnaryOperator height;
    private final IntFunction<Rays> rays;

    /** The directions of one picture's texels. Texels outside the picture continue it. */
    public interface Rays {
        void aim(int x, int y, Ray ray);
    }

    Projection(IntUnaryOperator width, IntUnaryOperator height, IntFunction<Rays> rays) {
        this.width = width;
        this.height = height;
        this.rays = rays;
    }

    /** A picture whose size and rays do not depend on the detail. */
    public static Projection fixed(int width, int height, Rays rays) {
        return new Projection(faceSize -> width, faceSize -> height, faceSize -> rays);
    }

    public static Projection of(Face face) {
        return new Projection(faceSize -> faceSize, faceSize -> faceSize, faceSize -> {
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
}
