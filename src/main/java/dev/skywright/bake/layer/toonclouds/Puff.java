package dev.skywright.bake.layer.toonclouds;

import java.nio.FloatBuffer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One billow of a cloud: a sphere that may be flattened, and is cut off at the cloud's base. The viewer is at the origin.
 *
 * @param stretch its width over its height
 * @param floor the height of the cloud's base
 * @param range the distance of the whole cloud, which also tells one cloud from another
 * @param relief the weight of its own normal in the shading
 * @param normal the weighted normals of the larger forms that it sits on
 * @param brightness added to the shading
 * @param seed of its children and of the turn of its facets
 */
record Puff(
        Vector3dc centre,
        double radius,
        double stretch,
        double floor,
        double range,
        double relief,
        Vector3dc normal,
        double brightness,
        long seed) {
    static final int FLOATS = 16;

    /** Puffs are painted in this order. */
    double depth() {
        return centre.length() - 0.45 * radius / stretch;
    }

    /** How far a point is outside it, in radii. */
    double outside(Vector3dc point) {
        return Vector3d.length(point.x() - centre.x(), (point.y() - centre.y()) * stretch, point.z() - centre.z())
                        / radius
                - 1;
    }

    /** Writes the four texels that the shader reads. */
    void put(FloatBuffer texels) {
        texels.put((float) centre.x())
                .put((float) centre.y())
                .put((float) centre.z())
                .put((float) radius);
        texels.put((float) stretch).put((float) floor).put((float) range).put((float) relief);
        texels.put((float) normal.x())
                .put((float) normal.y())
                .put((float) normal.z())
                .put((float) brightness);
        for (int part = 0; part < 4; part++) {
            // A quaternion, which the shader normalises.
            texels.put((short) (seed >> (16 * part)) + 0.5f);
        }
    }

    /** A smaller puff on this one's surface, where the normal is {@code out}. It takes over the shading there. */
    Puff child(Vector3dc at, double size, Vector3dc out, double ownRelief, long ownSeed) {
        return new Puff(
                at,
                size,
                1 + 0.5 * (stretch - 1),
                floor,
                range,
                ownRelief,
                normal.fma(0.85 * relief, out, new Vector3d()),
                brightness + 0.25 * relief * Math.min(0.3, out.y() + 0.2),
                ownSeed);
    }

    Puff scaled(double factor) {
        return new Puff(centre, factor * radius, stretch, floor, range, relief, normal, brightness, seed);
    }

    /** How far along a ray from the viewer it is nearest to the centre, in the space where this puff is round. */
    double along(Vector3dc ray) {
        double y = ray.y() * stretch;
        return (ray.x() * centre.x() + y * centre.y() * stretch + ray.z() * centre.z())
                / (ray.x() * ray.x() + y * y + ray.z() * ray.z());
    }

    /** How far from the centre a ray passes in that space. */
    double miss(Vector3dc ray) {
        double t = along(ray);
        return Vector3d.length(
                t * ray.x() - centre.x(), (t * ray.y() - centre.y()) * stretch, t * ray.z() - centre.z());
    }
}
