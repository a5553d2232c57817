package dev.skywright.bake.layer.toonclouds;

import dev.skywright.core.Curves;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Covers a cloud's lobes with smaller billows, and those with smaller ones still. A billow shrinks away as it nears any
 * reason to leave it out, so nothing pops.
 *
 * @param relief multiplies the weight of each billow's own normal
 * @param finest the angular radius under which a billow on the cloud's outline is left out, in radians
 */
record Billows(List<Puff> lobes, double relief, double facets, double finest) {
    private static final int GENERATIONS = 3;

    /** By generation: the billows anywhere on a puff, the small ones along its outline, and the weight of its normal. */
    private static final int[] CHILDREN = {22, 11, 6};

    private static final int[] FRINGE = {18, 7, 3};
    private static final double[] RELIEF = {0, 0.33, 0.22, 0.12};

    /** Most billows lie within the outline, where small ones show least, so these are this many times coarser. */
    private static final double COARSER_INSIDE = 2.4;

    void addTo(List<Puff> puffs) {
        lobes.forEach(lobe -> grow(lobe, 0, finest, puffs));
    }

    private void grow(Puff parent, int generation, double least, List<Puff> puffs) {
        puffs.add(parent);
        double distance = parent.centre().length();
        // Facets want a few large faces, so the small billows shrink away.
        double kept = generation == 0 ? 1 : 1 - Curves.smoothstep(0, 0.8, facets);
        if (generation == GENERATIONS
                || parent.stretch() > 4
                || 0.5 * parent.radius() < least * distance
                || kept == 0) {
            return;
        }
        SplittableRandom random = new SplittableRandom(parent.seed());
        Vector3dc view = parent.centre().div(distance, new Vector3d());
        for (int child = 0; child < CHILDREN[generation] + FRINGE[generation]; child++) {
            Vector3d out = unit(random);
            double share = random.nextDouble();
            long seed = random.nextLong();
            double size = (0.24 + 0.26 * share * share) * (1 + facets * (1.2 * Curves.smoothstep(0.6, 0.7, share) - 1));
            int next = generation + 1;
            if (child >= CHILDREN[generation]) {
                // Small billows crowd the outline, which would otherwise show the parent's arc.
                out.fma(-0.93 * out.dot(view), view).normalize();
                size = (0.11 + 0.14 * share) * (1 - facets);
                next = Math.min(GENERATIONS, next + 1);
            }
            double radius = parent.radius() * size;
            Vector3d centre = new Vector3d(out.x, out.y / parent.stretch(), out.z)
                    .mul(parent.radius() - 0.25 * radius)
                    .add(parent.centre());
            radius *= kept
                    * Curves.smoothstep(least * distance, 1.4 * least * distance, radius)
                    * Curves.smoothstep(0.6, 0.4, out.dot(view));
            if (radius > 0 && centre.y + radius > parent.floor()) {
                Puff puff = parent.child(centre, radius, out, relief * RELIEF[next], seed);
                if (generation == 0) {
                    growOnLobe(puff, parent, next, puffs);
                } else {
                    grow(puff, next, least, puffs);
                }
            }
        }
    }

    /** Leaves out a billow that other lobes bury or hide, and coarsens one that is far from the cloud's outline. */
    private void growOnLobe(Puff puff, Puff own, int generation, List<Puff> puffs) {
        Vector3dc ray = puff.centre().normalize(new Vector3d());
        double depth = puff.depth();
        double buried = 0;
        double inside = 0;
        for (Puff lobe : lobes) {
            double within = (lobe.radius() - lobe.miss(ray)) / puff.radius();
            if (within > 1.5 * lobe.stretch() + 0.3 * lobe.radius() / puff.radius()
                    && lobe.depth() < depth
                    && puff.centre().y() > lobe.floor() + lobe.radius()) {
                return;
            }
            inside = Math.max(inside, within);
            if (within > 0 && lobe.seed() != own.seed()) {
                buried = Math.max(buried, -lobe.outside(puff.centre()));
            }
        }
        double exposed = Curves.smoothstep(0.3, 0.1, buried);
        if (exposed > 0) {
            grow(
                    puff.scaled(exposed),
                    generation,
                    finest * (1 + (COARSER_INSIDE - 1) * Curves.smoothstep(0.5, 1.3, inside)),
                    puffs);
        }
    }

    static Vector3d unit(SplittableRandom random) {
        Vector3d point = new Vector3d();
        do {
            point.set(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        } while (point.lengthSquared() > 1 || point.lengthSquared() < 0.01);
        return point.normalize();
    }
}
