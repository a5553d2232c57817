package dev.skywright.cube.ibl;

import dev.skywright.core.Curves;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The round part of a sky that its sun lies in. Light there above the level of the sky around it is the sun's.
 *
 * @param radius in degrees
 * @param clipped whether the picture could not hold the sun's brightness
 */
public record SunCap(Vector3dc centre, double radius, Vector3dc ceiling, boolean clipped) {
    /** The ceiling fades out between the radius and this multiple of it, so that the filled hole has no rim. */
    private static final double FEATHER = 1.4;

    double outerRadius() {
        return FEATHER * radius;
    }

    SunCap widened(double degrees) {
        return new SunCap(centre, radius + degrees, ceiling, clipped);
    }

    /** How far a patch counts as within the cap, from 0 to 1. */
    double coverage(Patch patch) {
        return Curves.smoothstep(outerRadius(), radius, patch.degreesFrom(centre));
    }

    /** The sun's part of a patch's radiance. */
    Vector3d excess(Patch patch) {
        return patch.radiance().sub(ceiling, new Vector3d()).max(new Vector3d()).mul(coverage(patch));
    }
}
