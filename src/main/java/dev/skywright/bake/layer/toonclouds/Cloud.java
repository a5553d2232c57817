package dev.skywright.bake.layer.toonclouds;

import dev.skywright.core.Curves;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Builds one cloud: a few large lobes, which carry smaller billows, which carry smaller ones still. */
final class Cloud {
    /** The angular radius under which a billow is left out, in radians. */
    private static final double FINEST = 0.0032;

    private static final int GENERATIONS = 3;
    private static final int[] CHILDREN = {15, 11, 9};
    private static final double[] RELIEF = {0.42, 0.3, 0.18, 0.1};

    /** The middle of the base. */
    private final Vector3dc foot;

    private final double width;
    private final SplittableRandom random;
    private final Vector3dc along;
    private final double floor;
    private final List<Puff> lobes = new ArrayList<>();

    /** {@code width} is half of the cloud's length. */
    Cloud(double x, double y, double z, double width, SplittableRandom random) {
        foot = new Vector3d(x, y, z);
        this.width = width;
        this.random = random;
        double turn = random.nextDouble(2 * Math.PI);
        along = new Vector3d(StrictMath.cos(turn), 0, StrictMath.sin(turn));
        // A flat base would be all that shows of a cloud overhead, so there the billows hang below it.
        floor = y - 0.45 * width * Curves.smoothstep(0.2, 0.6, y / foot.length());
    }

    /** A mound that is {@code height} half widths high, and thins out toward its ends. */
    Cloud heap(double height, int count) {
        double peak = random.nextDouble(-0.35, 0.35);
        for (int index = 0; index < count; index++) {
            double x = 2 * (index + random.nextDouble()) / count - 1;
            double z = random.nextDouble(-0.5, 0.5) * (1 - 0.6 * x * x);
            double bulk = Math.max(0, 1 - Vector3d.length(x - peak, 0, z) / 1.15);
            double radius = (0.09 + 0.26 * bulk) * random.nextDouble(0.75, 1.2);
            double y = 0.2 * radius + (index % 2) * Math.max(0, height * bulk - radius);
            lobe(x, y, z, radius, 1.55 - 0.5 * bulk, new Vector3d(0.4 * x, 0.9 * y - 0.1, 0.5 * z));
        }
        return this;
    }

    /** Leaning columns of lobes, of which the first is {@code height} half widths high. */
    Cloud tower(double height) {
        for (int column = 0; column < 3; column++) {
            double top = height * (1 - 0.29 * column);
            double x = column == 0 ? 0 : (2 * column - 3) * random.nextDouble(0.3, 0.5);
            double z = random.nextDouble(-0.25, 0.25);
            double lean = random.nextDouble(-0.25, 0.25);
            int count = 12 - 3 * column;
            for (int index = 1; index <= count; index++) {
                double share = (double) index / count;
                Vector3d out = unit(random).mul(1, 0.2, 1).mul(0.36 - 0.22 * share);
                double radius = (0.36 - 0.13 * share - 0.03 * column) * random.nextDouble(0.75, 1.2);
                lobe(
                        x + lean * share + out.x,
                        0.2 + (top - 0.4) * share + out.y,
                        z + out.z,
                        radius,
                        1.08,
                        new Vector3d(0.4 * x + out.x, 0.45 * share - 0.1, 0.4 * z + out.z));
            }
        }
        return this;
    }

    /** Thin shelves that spread from the base. */
    Cloud skirt() {
        for (int index = 0; index < 4; index++) {
            double x = random.nextDouble(-1.05, 1.05);
            lobe(
                    x,
                    random.nextDouble(0.01, 0.05),
                    random.nextDouble(-0.45, 0.45),
                    random.nextDouble(0.2, 0.42) * Curves.smoothstep(0.35, 0.15, foot.y() / foot.length()),
                    7,
                    new Vector3d(0.3 * x, 0, 0));
        }
        return this;
    }

    /** A few thin lenses, one above another. */
    Cloud streak() {
        for (int index = 0; index < 5; index++) {
            lobe(
                    random.nextDouble(-0.8, 0.8),
                    random.nextDouble(0.05, 0.14),
                    random.nextDouble(-0.2, 0.2),
                    random.nextDouble(0.2, 0.55),
                    18,
                    new Vector3d(0, 0.25, 0));
        }
        return this;
    }

    /** The place and the radius are in half widths, along and across the cloud. */
    private void lobe(double x, double y, double z, double radius, double stretch, Vector3d normal) {
        Vector3d centre = turned(new Vector3d(x, y, z)).mul(width).add(foot);
        Puff lobe = new Puff(
                centre,
                radius * width,
                stretch,
                floor,
                foot.length(),
                RELIEF[0],
                turned(normal),
                random.nextDouble(-0.07, 0.07),
                random.nextLong());
        if (radius > 0) {
            lobes.add(lobe);
        }
    }

    private Vector3d turned(Vector3d local) {
        return local.set(local.x * along.x() - local.z * along.z(), local.y, local.x * along.z() + local.z * along.x());
    }

    void addTo(List<Puff> puffs, double facets) {
        lobes.forEach(lobe -> billow(lobe, lobe, 0, facets, puffs));
    }

    private void billow(Puff lobe, Puff parent, int generation, double facets, List<Puff> puffs) {
        puffs.add(parent);
        double distance = parent.centre().length();
        // Facets want a few large faces, so the billows shrink away.
        double kept = generation == 0 ? 1 : 1 - Curves.smoothstep(0, 0.8, facets);
        double finest = FINEST * (1 + 7 * facets) * distance;
        if (generation == GENERATIONS || parent.stretch() > 4 || 0.5 * parent.radius() < finest || kept == 0) {
            return;
        }
        SplittableRandom own = new SplittableRandom(parent.seed());
        for (int child = 0; child < CHILDREN[generation]; child++) {
            Vector3d out = unit(own);
            double share = own.nextDouble();
            long seed = own.nextLong();
            double radius = parent.radius() * (0.22 + 0.28 * share * share);
            double reach = parent.radius() - 0.35 * radius;
            Vector3d centre = new Vector3d(out.x, out.y / parent.stretch(), out.z)
                    .mul(reach)
                    .add(parent.centre());
            radius *= kept
                    * Curves.smoothstep(finest, 1.5 * finest, radius)
                    * Curves.smoothstep(0.6, 0.4, out.dot(parent.centre()) / distance);
            if (radius > 0 && centre.y + radius > floor) {
                radius *= exposure(centre, lobe);
                if (radius > 0) {
                    Puff puff = new Puff(
                            centre,
                            radius,
                            1 + 0.6 * (parent.stretch() - 1),
                            floor,
                            parent.range(),
                            RELIEF[generation + 1],
                            out.mul(0.85 * parent.relief()).add(parent.normal()),
                            parent.brightness(),
                            seed);
                    billow(lobe, puff, generation + 1, facets, puffs);
                }
            }
        }
    }

    /** From 0 for a point that is buried in another lobe, to 1. */
    private double exposure(Vector3dc point, Puff own) {
        double outside = 0;
        for (Puff lobe : lobes) {
            outside = lobe.seed() == own.seed() ? outside : Math.min(outside, lobe.outside(point));
        }
        return Curves.smoothstep(-0.3, -0.1, outside);
    }

    private static Vector3d unit(SplittableRandom random) {
        Vector3d point = new Vector3d();
        do {
            point.set(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
        } while (point.lengthSquared() > 1 || point.lengthSquared() < 0.01);
        return point.normalize();
    }
}
