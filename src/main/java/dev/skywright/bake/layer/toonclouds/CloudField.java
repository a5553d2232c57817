package dev.skywright.bake.layer.toonclouds;

import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.ToonClouds;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Places clouds on jittered lattices that the wind carries past the viewer. A length of 1 is the height of their bases.
 * A cloud grows from nothing as a slider or the wind brings it in, so nothing pops.
 */
record CloudField(double coverage, double towers, double below, double size, double facets, int seed, Vector3dc drift) {

    /** The distance at which the Earth's curve brings the bases down to the horizon. */
    private static final double HORIZON = 24;

    /** A kind of cloud, with the spacing of its lattice, its half width, and the distances between which it shows. */
    private enum Kind {
        TOWER(4.6, 3.1, 5, 12.5),
        PUFF(0.62, 0.24, -1, 2.6),
        BANK(1.8, 0.88, 1.5, 11),
        FAR_BANK(3.8, 2.3, 9, HORIZON),

        SEA(1.45, 1.15, -1, 8),
        FAR_SEA(2.8, 2.2, 4.5, HORIZON);

        final double spacing;
        final double width;
        final double nearest;
        final double farthest;

        Kind(double spacing, double width, double nearest, double farthest) {
            this.spacing = spacing;
            this.width = width;
            this.nearest = nearest;
            this.farthest = farthest;
        }
    }

    static CloudField of(ToonClouds clouds) {
        return new CloudField(
                clouds.coverage(),
                clouds.towers(),
                clouds.below(),
                clouds.size(),
                clouds.facets(),
                clouds.seed(),
                clouds.drift().div(ToonClouds.BASE_KILOMETRES));
    }

    List<Puff> puffs(Progress progress) {
        List<Puff> puffs = new ArrayList<>();
        List<Vector3dc> standing = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            int reach = (int) (kind.farthest / size / kind.spacing) + 2;
            long middleX = Math.round(-drift.x() / kind.spacing);
            long middleZ = Math.round(-drift.z() / kind.spacing);
            for (long x = middleX - reach; x <= middleX + reach; x++) {
                progress.checkCancelled();
                for (long z = middleZ - reach; z <= middleZ + reach; z++) {
                    place(kind, x, z, standing, puffs);
                }
            }
        }
        return puffs;
    }

    /** {@code standing} has the towers so far: the x and z of each, and as y how far it has grown. */
    private void place(Kind kind, long cellX, long cellZ, List<Vector3dc> standing, List<Puff> puffs) {
        long cell = ((seed * 8L + kind.ordinal()) * 100_003 + cellX) * 100_003 + cellZ;
        SplittableRandom random = new SplittableRandom(cell).split();
        double x = size * ((cellX + random.nextDouble(-0.4, 0.4)) * kind.spacing + drift.x());
        double z = size * ((cellZ + random.nextDouble(-0.4, 0.4)) * kind.spacing + drift.z());
        double range = Math.sqrt(x * x + z * z);
        double grown = Curves.smoothstep(0, 0.25, 1.25 * amount(kind) - random.nextDouble())
                * Curves.smoothstep(kind.nearest, kind.nearest + 0.3 * Math.abs(kind.nearest), range)
                * Curves.smoothstep(kind.farthest, 0.8 * kind.farthest, range);
        if (kind == Kind.BANK || kind == Kind.PUFF) {
            grown *= 1 - Curves.smoothstep(1, 0.6, coverage) * hiding(standing, x, z, range);
        }
        if (grown < 0.002) {
            return;
        }
        if (kind == Kind.TOWER) {
            standing.add(new Vector3d(x, grown, z));
        }
        cloud(kind, x, z, size * kind.width * Math.sqrt(grown), random).addTo(puffs, facets);
    }

    private Cloud cloud(Kind kind, double x, double z, double width, SplittableRandom random) {
        double range = Math.sqrt(x * x + z * z);
        double base = 1 - range * range / (HORIZON * HORIZON);
        // Towers and far banks sink with the clouds below, so that they rise out of those.
        return switch (kind) {
            case PUFF ->
                new Cloud(
                                x,
                                base * random.nextDouble(1, 1.3),
                                z,
                                width * (0.45 + 1.5 * StrictMath.pow(random.nextDouble(), 2)) * (0.8 + 0.5 * coverage),
                                random)
                        .heap(0.4, 24)
                        .scraps();
            case BANK ->
                new Cloud(
                                x,
                                base,
                                z,
                                Math.min(
                                        (0.22 + 0.25 * coverage) * range,
                                        width * random.nextDouble(0.55, 1.3) * (0.75 + 0.6 * coverage)),
                                random)
                        .heap(random.nextDouble(0.3, 0.7), 22)
                        .scraps()
                        .skirt();
            case FAR_BANK ->
                new Cloud(x, 0.45 * base - below, z, width * random.nextDouble(0.6, 1.3), random)
                        .heap(random.nextDouble(0.25, 0.65), 14)
                        .skirt();
            case TOWER ->
                new Cloud(
                                x,
                                0.2 * base - 1.1 * below,
                                z,
                                Math.min(0.5 * range, width * random.nextDouble(0.75, 1.2)),
                                random)
                        .heap(0.6, 18)
                        .tower((1 + 0.9 * towers) * random.nextDouble(0.7, 1.1))
                        .skirt();

            case SEA ->
                new Cloud(
                                x,
                                -1.9 + random.nextDouble(0.2),
                                z,
                                Math.min(1.5, width * random.nextDouble(0.7, 1.2)),
                                random)
                        .seenFromAbove()
                        .heap(random.nextDouble(0.35, 0.8), 12);
            case FAR_SEA ->
                new Cloud(x, -0.9 - base, z, width * random.nextDouble(0.7, 1.2), random)
                        .seenFromAbove()
                        .heap(random.nextDouble(0.25, 0.6), 12);
        };
    }

    private double amount(Kind kind) {
        return switch (kind) {
            case PUFF -> coverage * (1.3 - 0.3 * coverage);
            case BANK -> coverage;
            case FAR_BANK -> coverage * (2 - coverage);
            case TOWER -> 0.7 * towers;

            case SEA, FAR_SEA -> below;
        };
    }

    /** From 0 to 1, how squarely a cloud would cover the upper part of a tower. Such clouds give way. */
    private static double hiding(List<Vector3dc> towers, double x, double z, double range) {
        double most = 0;
        for (Vector3dc tower : towers) {
            double distance = Vector3d.length(tower.x(), 0, tower.z());
            double cosine = (x * tower.x() + z * tower.z()) / (range * distance + 1e-9);
            most = Math.max(
                    most,
                    Curves.smoothstep(0.9, 0.97, cosine)
                            * Curves.smoothstep(0.3, 0.8, tower.y())
                            * Curves.smoothstep(11, 8, distance));
        }
        return most * Curves.smoothstep(0.9, 1.4, range) * Curves.smoothstep(6.5, 4.5, range);
    }
}
