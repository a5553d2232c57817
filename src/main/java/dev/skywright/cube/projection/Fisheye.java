package dev.skywright.cube.projection;

import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An equidistant fisheye: the distance from the middle of its circle is in proportion to the angle from its axis. */
public final class Fisheye extends MappedPicture {
    /** The circle's own rim is mixed with what lies around it, so samples stay this many pixels inside. */
    private static final double RIM_PIXELS = 1.5;

    private final Circle circle;
    private final double halfAngle;
    private final Matrix3dc toLens;

    /** A lens's image circle, in pixels. It may reach beyond the picture, and be oval in a picture that was stretched. */
    public record Circle(double x, double y, double radiusX, double radiusY) {}

    /** One lens of a picture.
     *
     * @param angle degrees across the circle; at 360 it is an angular map
     * @param aim carries the front to where the lens points
     */
    public Fisheye(Image image, Circle circle, double angle, SkyRotation aim) {
        super(image);
        this.circle = circle;
        halfAngle = Math.toRadians(angle / 2);
        toLens = aim.toSource();
    }

    /** Where a direction lies, in pixels. */
    public Vector3d pixelOf(Vector3dc direction) {
        Vector3d pixel = new Vector3d();
        locate(direction, pixel);
        return pixel;
    }

    @Override
    void locate(Vector3dc direction, Vector3d out) {
        toLens.transform(direction, out);
        double aside = Math.sqrt(out.x * out.x + out.y * out.y) + 1e-12;
        double radius = Angles.atan2(aside, out.z) / halfAngle;
        double sampled = Math.min(radius, Math.max(0, 1 - RIM_PIXELS / circle.radiusY));
        double x = circle.x + circle.radiusX * sampled * (out.x + 1e-12) / aside;
        double y = circle.y - circle.radiusY * sampled * out.y / aside;
        double inFrame = Math.min(Math.min(x, image.width() - x), Math.min(y, image.height() - y));
        double inCircle = halfAngle >= Math.PI ? Double.POSITIVE_INFINITY : (1 - radius) * circle.radiusY;
        // Only a circle that the frame cuts off has a border there.
        out.set(x, y, inFrame >= RIM_PIXELS / 2 ? inCircle : Math.min(inCircle, inFrame));
    }

    @Override
    public int faceSize() {
        return faceSizeAt(circle.radiusY / Math.toDegrees(halfAngle));
    }
}
