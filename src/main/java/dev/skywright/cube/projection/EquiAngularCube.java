package dev.skywright.cube.projection;

import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The equi-angular cube of 360 degree video, at any aspect. Its upper row runs from the left over the front to the right,
 * and its lower from the bottom over the back to the top. Across each face the angle, and not its tangent, runs evenly.
 */
public final class EquiAngularCube extends MappedPicture {
    /** Each row goes on for this many pixels beyond its faces, for the sake of filters. */
    public static final int PADDING = 2;

    public EquiAngularCube(Image image) {
        super(image);
    }

    @Override
    void locate(Vector3dc direction, Vector3d out) {
        double x = direction.x();
        double y = direction.y();
        double z = direction.z();
        switch (Face.of(direction)) {
            case NX -> place(0, 0, z, -y, -x, out);
            case PZ -> place(1, 0, x, -y, z, out);
            case PX -> place(2, 0, -z, -y, x, out);
            case NY -> place(0, 1, -z, -x, -y, out);
            case NZ -> place(1, 1, y, -x, -z, out);
            case PY -> place(2, 1, z, -x, y, out);
        }
    }

    private void place(int column, int row, double right, double down, double ahead, Vector3d out) {
        double u = 0.5 + Angles.atan2(right, ahead) * 2 / Math.PI;
        double v = 0.5 + Angles.atan2(down, ahead) * 2 / Math.PI;
        double rowHeight = image.height() / 2.0;
        out.set(
                PADDING + (column + u) / 3 * (image.width() - 2 * PADDING),
                row * rowHeight + PADDING + v * (rowHeight - 2 * PADDING),
                Double.POSITIVE_INFINITY);
    }

    @Override
    public PixelFormat format() {
        return image.filteredFormat();
    }

    @Override
    public int faceSize() {
        return Math.max(1, Math.max(image.width() / 3, image.height() / 2));
    }
}
