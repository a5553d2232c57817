package dev.skywright.bake.pass;

import dev.skywright.core.Curves;
import dev.skywright.cube.Face;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A rectangle of texels on a face that is {@code size} texels wide. The right and the bottom are exclusive. */
record FaceWindow(Face face, int size, int left, int top, int right, int bottom) {
    private static final int RIM_POINTS = 16;
    /** The angle from the middle of a face to its corners. */
    private static final double CORNER_ANGLE = StrictMath.atan(Math.sqrt(2));

    static FaceWindow whole(Face face, int size) {
        return new FaceWindow(face, size, 0, 0, size, size);
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    double texelAngle() {
        return 2.0 / size;
    }

    /** From a texel's (column, row, 1) in the window to its direction in the cube. */
    Matrix3dc pixelToCube() {
        double texel = texelAngle();
        return new Matrix3d(
                face.right().mul(texel, new Vector3d()),
                face.down().mul(texel, new Vector3d()),
                face.direction(left * texel - 1, top * texel - 1, new Vector3d()));
    }

    /** Whether the window lies at least {@code margin} below a layer's horizon. It is flat, so its corners tell. */
    boolean liesBelow(Matrix3dc toLayer, double margin) {
        Matrix3dc pixelToLayer = new Matrix3d(toLayer).mul(pixelToCube());
        return IntStream.range(0, 4)
                .mapToObj(corner -> new Vector3d(corner % 2 * width(), corner < 2 ? 0 : height(), 1))
                .allMatch(corner -> pixelToLayer.transform(corner).y <= -margin);
    }

    double solidAngle(int column, int row) {
        return Face.solidAngle(Face.coordinate(left + column, size), Face.coordinate(top + row, size), size);
    }

    /** The same part of the sky, with four texels for each of these. */
    FaceWindow doubled() {
        return new FaceWindow(face, 2 * size, 2 * left, 2 * top, 2 * right, 2 * bottom);
    }

    /** Cut into windows of whole rows, with at most so many texels each. */
    List<FaceWindow> strips(int texels) {
        int rows = Math.max(1, texels / width());
        return IntStream.iterate(top, row -> row < bottom, row -> row + rows)
                .mapToObj(row -> new FaceWindow(face, size, left, row, right, Math.min(bottom, row + rows)))
                .toList();
    }

    FaceWindow intersection(FaceWindow other) {
        return new FaceWindow(
                face,
                size,
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    FaceWindow union(FaceWindow other) {
        return new FaceWindow(
                face,
                size,
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** The part of this window that bounds a cone. It may be empty. */
    FaceWindow around(Vector3dc axis, double radius) {
        // The polygon of rim points must lie outside the cone.
        double outer = radius / StrictMath.cos(Math.PI / RIM_POINTS);
        double offCentre = StrictMath.acos(Curves.clamp(axis.dot(face.centre()), -1, 1));
        if (offCentre - outer > CORNER_ANGLE) {
            return new FaceWindow(face, size, left, top, left, top);
        }
        // A cone that reaches the plane through the eye has no bounded projection.
        if (offCentre + outer > 0.49 * Math.PI) {
            return this;
        }
        Vector3d across = axis.cross(Math.abs(axis.y()) < 0.5 ? Face.PY.centre() : Face.PX.centre(), new Vector3d())
                .normalize();
        Vector3d up = axis.cross(across, new Vector3d());
        DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
        for (int point = 0; point < RIM_POINTS; point++) {
            double turn = 2 * Math.PI * point / RIM_POINTS;
            Vector3d rim = axis.div(StrictMath.tan(outer), new Vector3d())
                    .fma(StrictMath.cos(turn), across)
                    .fma(StrictMath.sin(turn), up);
            columns.accept((face.u(rim) + 1) / 2 * size);
            rows.accept((face.v(rim) + 1) / 2 * size);
        }
        return intersection(new FaceWindow(
                face,
                size,
                (int) Math.floor(columns.getMin()),
                (int) Math.floor(rows.getMin()),
                (int) Math.ceil(columns.getMax()),
                (int) Math.ceil(rows.getMax())));
    }
}
