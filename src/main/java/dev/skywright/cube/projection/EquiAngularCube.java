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

    private final int padding;

    public EquiAngularCube(Image image) {
        this(image, 1);
    }

    /** For a picture that has been enlarged so many times, and its padding with it. */
    public EquiAngularCube(Image image, int scale) {
        super(image);
        padding = scale * PADDING;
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
                padding + (column + u) / 3 * (image.width() - 2 * padding),
                row * rowHeight + padding + v * (rowHeight - 2 * padding),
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
