package dev.skywright.scene.value;

import dev.skywright.json.Tuple;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Three numbers: a position, a size or three angles. */
public record Vec3(double x, double y, double z) implements Tuple {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 ONE = new Vec3(1, 1, 1);

    /** Rounded, so that a drag leaves no long tail of digits in the scene file. */
    public static Vec3 of(Vector3dc vector) {
        return new Vec3(tidy(vector.x()), tidy(vector.y()), tidy(vector.z()));
    }

    /** Rounded to four decimals. */
    public static double tidy(double value) {
        return Math.rint(value * 1e4) / 1e4 + 0.0;
    }

    public Vector3d toVector() {
        return new Vector3d(x, y, z);
    }
}
