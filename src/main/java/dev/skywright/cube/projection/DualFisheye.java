package dev.skywright.cube.projection;

import dev.skywright.core.Curves;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.awt.geom.Rectangle2D;

/** Two fisheyes back to back, blended where they overlap. */
public record DualFisheye(Fisheye front, Fisheye back, double blend) implements Environment.ByTexel {
    /** A wider blend would show near things twice, since the lenses do not share a centre. */
    private static final double WIDEST_BLEND_DEGREES = 4;

    private static final double MOST_OVERLAP = 0.92;

    /** The two lenses of one frame.
     *
     * @param bounds the rectangle around both circles, in pixels; the front one is on the left
     * @param twist degrees that the back picture is turned clockwise against the front one
     */
    public static DualFisheye of(Image image, Rectangle2D bounds, double angle, double twist) {
        double radiusY = bounds.getHeight() / 2;
        // Circles may overlap a little where the frame cuts them. Beyond that, the picture was squeezed.
        double radiusX = bounds.getWidth() < MOST_OVERLAP * 4 * radiusY ? bounds.getWidth() / 4 : radiusY;
        return new DualFisheye(
                new Fisheye(
                        image,
                        new Fisheye.Circle(bounds.getMinX() + radiusX, bounds.getCenterY(), radiusX, radiusY),
                        angle,
                        SkyRotation.NONE),
                new Fisheye(
                        image,
                        new Fisheye.Circle(bounds.getMaxX() - radiusX, bounds.getCenterY(), radiusX, radiusY),
                        angle,
                        SkyRotation.of(180, 0, -twist)),
                StrictMath.sin(Math.toRadians(Math.max(1e-6, Math.min(WIDEST_BLEND_DEGREES, (angle - 180) / 3)))));
    }

    @Override
    public void add(Ray ray, float[] rgba, int at) {
        double across = Math.max(0, Math.min(1, 0.5 + ray.direction.z / ray.direction.length() / (2 * blend)));
        double frontShare = Curves.smoothstep(0, 1, across);
        if (frontShare > 0) {
            front.add(ray, frontShare, rgba, at);
        }
        if (frontShare < 1) {
            back.add(ray, 1 - frontShare, rgba, at);
        }
        // Where a lens ends early, the other one, or its own rim, stands in whole.
        float covered = rgba[at + 3];
        if (covered > 0 && covered < 1 && front.image.isOpaque()) {
            for (int channel = at; channel < at + 4; channel++) {
                rgba[channel] /= covered;
            }
        }
    }

    @Override
    public int faceSize() {
        return front.faceSize();
    }

    @Override
    public PixelFormat format() {
        return front.format();
    }
}
