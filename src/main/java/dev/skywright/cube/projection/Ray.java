package dev.skywright.cube.projection;

import org.joml.Matrix3dc;
import org.joml.Vector3d;

/** The direction of one texel and how it changes to the next texels. Mutable: a row's texels share one. */
public final class Ray {
    /** Not necessarily of unit length. */
    public final Vector3d direction = new Vector3d();

    public final Vector3d stepRight = new Vector3d();
    public final Vector3d stepDown = new Vector3d();
    /** A temporary for samplers, so that they allocate nothing. */
    final Vector3d scratch = new Vector3d();

    /** The narrowest footprint in source pixels: 1 interpolates, and near 0 is a pure box filter. */
    double minSpan = 1;

    /** The rays of one row of texels. Those past its ends continue it. */
    public interface Row {
        void aim(int x, Ray ray);
    }

    /** A footprint's extent along one axis of a source that is {@code limit} pixels long. */
    double span(double pixels, int limit) {
        return pixels > minSpan ? (pixels < limit ? pixels : limit) : minSpan;
    }

    void transform(Matrix3dc matrix) {
        matrix.transform(direction);
        matrix.transform(stepRight);
        matrix.transform(stepDown);
    }
}
