package dev.skywright.scene.stage;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.scene.value.Vec3;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The viewpoint. At yaw 0 and pitch 0 it looks down world -Z and sees the front face. */
@RecordBuilder
public record Camera(
        @Doc("Metres from the origin.") @Range(min = -REACH, max = REACH) Vec3 position,
        @Doc("Degrees to the right: 90 sees the right face.") @Range(min = -360, max = 360) double yaw,
        @Doc("Degrees upward.") @Range(min = -90, max = 90) double pitch,
        @Doc("The vertical field of view in degrees.") @Range(min = MIN_FOV, max = MAX_FOV) double fov,
        @Doc("Metres to the point that orbiting turns about.") @Range(min = 0.01, max = REACH) double orbit,
        @Doc("Objects closer than this many metres are cut off.") @Range(min = 1e-5, max = REACH) double near,
        @Doc("Objects beyond this many metres are cut off; the sky never is.") @Range(min = 1e-4, max = 1e9) double far,
        @Doc("Cut nothing off in the distance. Far then only sets white in the linear depth view.") boolean infiniteFar)
        implements CameraBuilder.With {
    public static final double REACH = 1e6;
    public static final double MIN_FOV = 1;
    public static final double MAX_FOV = 179;
    public static final Camera DEFAULT = new Camera(new Vec3(0, 1.1, 4.6), 0, 0, 60, 4.6, 0.1, 1000, false);

    public Camera {
        if (far <= near) {
            throw new IllegalArgumentException("far must be greater than near");
        }
    }

    /** Fills {@code out} with the rotation from the world to the eye's space. */
    public Matrix4d rotation(Matrix4d out) {
        return out.rotationX(-Math.toRadians(pitch)).rotateY(Math.toRadians(yaw));
    }

    /** A direction given in the eye's space (+X right, +Y up, -Z ahead), in the world. */
    public Vector3d toWorld(double x, double y, double z) {
        return rotation(new Matrix4d()).transpose().transformDirection(new Vector3d(x, y, z));
    }

    /** This camera's lens at another's place. */
    public Camera movedTo(Camera other) {
        return withPosition(other.position)
                .withYaw(other.yaw)
                .withPitch(other.pitch)
                .withFov(other.fov)
                .withOrbit(other.orbit);
    }

    /** The far plane in effect. */
    public double farPlane() {
        return infiniteFar ? Double.POSITIVE_INFINITY : far;
    }

    /** Turned to a direction given in the cube's space. Straight up or down, the face is upright as in its file. */
    public Camera lookingAlong(Vector3dc direction) {
        return withYaw(Vec3.tidy(Math.toDegrees(Math.atan2(direction.x(), direction.z()))))
                .withPitch(Vec3.tidy(Math.toDegrees(Math.asin(direction.y() / direction.length()))));
    }
}
