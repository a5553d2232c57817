package dev.skywright.scene.picture;

import dev.skywright.cube.SkyRotation;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;

/** How the camera was held. Levelling undoes it. */
public record Pose(
        @Doc("Degrees that the middle of the picture points above the horizon.") @Range(min = -180, max = 180)
                double pitch,
        @Doc("Degrees that the camera was turned clockwise.") @Range(min = -180, max = 180) double roll,
        @Doc("Undo the camera's tilt, so that the horizon is level.") boolean level) {
    public static final Pose DEFAULT = new Pose(0, 0, true);

    /** Takes the picture's own directions to the sky's. */
    public SkyRotation rotation() {
        return level ? SkyRotation.of(0, pitch, roll) : SkyRotation.NONE;
    }
}
