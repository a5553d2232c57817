package dev.skywright.cube;

/** A way to lay directions out on a picture. */
public interface Projection {
    /** The directions of one picture's texels. Texels outside the picture continue it. */
    interface Rays {
        void aim(int x, int y, Ray ray);
    }

    /** The picture's width at the detail of a cube with this face size. */
    int width(int faceSize);

    int height(int faceSize);

    Rays rays(int faceSize);

    static Projection of(Face face) {
        return new Projection() {
            @Override
            public int width(int faceSize) {
                return faceSize;
            }

            @Override
            public int height(int faceSize) {
                return faceSize;
            }

            @Override
            public Rays rays(int faceSize) {
                double step = 2.0 / faceSize;
                return (x, y, ray) -> {
                    face.direction((x + 0.5) * step - 1, (y + 0.5) * step - 1, ray.direction);
                    face.right().mul(step, ray.stepRight);
                    face.down().mul(step, ray.stepDown);
                };
            }
        };
    }
}
