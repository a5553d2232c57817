package dev.skywright.editor.viewport.handle;

import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Vec3;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the gizmos do to an object. */
public final class Transforms {
    private Transforms() {}

    public static Matrix3d rotationOf(SceneObject object) {
        Vec3 degrees = object.rotation();
        return new Matrix3d()
                .rotationYXZ(Math.toRadians(degrees.y()), Math.toRadians(degrees.x()), Math.toRadians(degrees.z()));
    }

    /** Turned about a unit axis of the world. */
    public static SceneObject turned(SceneObject object, Vector3dc axis, double radians) {
        Matrix3d turn = new Matrix3d().rotation(radians, axis).mul(rotationOf(object));
        double x = Math.asin(Math.max(-1, Math.min(1, -turn.m21)));
        // Pointing straight up or down, Y and Z turn about the same axis, and Y takes all of it.
        boolean locked = Math.abs(turn.m21) > 1 - 1e-12;
        double y = locked ? Math.atan2(-turn.m02, turn.m00) : Math.atan2(turn.m20, turn.m22);
        double z = locked ? 0 : Math.atan2(turn.m01, turn.m11);
        return object.withRotation(Vec3.of(new Vector3d(x, y, z).mul(180 / Math.PI)));
    }

    public static SceneObject scaled(SceneObject object, Vector3dc factors) {
        return object.withScale(Vec3.of(
                object.scale().toVector().mul(factors).max(new Vector3d(1e-4)).min(new Vector3d(Camera.REACH))));
    }
}
