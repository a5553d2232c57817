package dev.skywright.scene.value;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.SkyRotation;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import org.joml.Vector3d;

/** A turn in degrees: first the roll, then the pitch, then the yaw. */
public record Rotation(
        @Doc(YAW) @Range(min = -360, max = 360) double yaw,
        @Doc(PITCH) @Range(min = -360, max = 360) double pitch,
        @Doc(ROLL) @Range(min = -360, max = 360) double roll) {
    public static final Rotation DEFAULT = new Rotation(0, 0, 0);
    public static final String YAW = "Degrees that the front is turned to the right.";
    public static final String PITCH = "Degrees that the front is raised.";
    public static final String ROLL = "Degrees that the front is turned clockwise.";

    /** The angles of a turn that mirrors nothing. */
    public static Rotation of(SkyRotation turn) {
        Bearing front = Bearing.of(turn.fromSource(new Vector3d(0, 0, 1)));
        Vector3d top = SkyRotation.of(front.azimuth(), front.elevation(), 0)
                .toSource()
                .transform(turn.fromSource(new Vector3d(0, 1, 0)));
        return new Rotation(
                Vec3.tidy(front.azimuth()),
                Vec3.tidy(front.elevation()),
                Vec3.tidy(Math.toDegrees(Math.atan2(top.x, top.y))));
    }

    public SkyRotation toSkyRotation() {
        return SkyRotation.of(yaw, pitch, roll);
    }
}
