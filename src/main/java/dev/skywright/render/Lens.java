package dev.skywright.render;

import dev.skywright.scene.stage.Camera;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A camera over a picture of some size: the map between points of the picture, y down, and world directions. */
public record Lens(Camera camera, double width, double height) {
    /** Picture units for each unit of sideways distance at a depth of 1. */
    public double focalLength() {
        return height / 2 / Math.tan(Math.toRadians(camera.fov()) / 2);
    }

    /** The world direction through a point, scaled so that one length of it is one metre of depth. */
    public Vector3d directionAt(double x, double y) {
        return camera.toWorld((x - width / 2) / focalLength(), (height / 2 - y) / focalLength(), -1);
    }

    /** A world direction in the eye's space. */
    public Vector3d toEye(Vector3dc direction) {
        return camera.rotation(new Matrix4d()).transformDirection(direction, new Vector3d());
    }

    /** The direction from the camera to a world position. */
    public Vector3d toward(Vector3dc position) {
        return position.sub(camera.position().toVector(), new Vector3d());
    }

    /** Where a point in the eye's space, ahead of the camera, lies in the picture. */
    public Vector2d toScreen(Vector3dc eye) {
        double scale = focalLength() / -eye.z();
        return new Vector2d(width / 2 + eye.x() * scale, height / 2 - eye.y() * scale);
    }

    /** Converts a direction between the world's space and the cube's, either way. */
    public static Vector3d flipHandedness(Vector3dc direction) {
        return new Vector3d(direction.x(), direction.y(), -direction.z());
    }
}
