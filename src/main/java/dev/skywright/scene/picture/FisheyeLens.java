package dev.skywright.scene.picture;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;

/** The lens of a dome master, or each of the two of a dual fisheye. */
public record FisheyeLens(
        @Doc("Degrees across the lens's circle.") @Range(min = 90, max = 360) double angle,
        @Doc("Degrees that the back lens's picture is turned clockwise against the front one's.")
                @Range(min = -180, max = 180)
                double twist) {
    public static final FisheyeLens DEFAULT = new FisheyeLens(180, 0);
}
