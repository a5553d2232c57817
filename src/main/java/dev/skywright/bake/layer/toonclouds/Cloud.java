package dev.skywright.bake.layer.toonclouds;

import dev.skywright.core.Curves;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Arranges the large lobes of one cloud. */
final class Cloud {
    /** The angular radius under which a billow is left out, in radians. */
    private static final double FINEST = 0.0028;

    private static final double LOBE_RELIEF = 0.4;

    /** The middle of the base. */
    private final Vector3dc foot;

    private final double width;
    private final SplittableRandom random;
    private final Vector3dc along;
    private final double floor;

    /** From 0 for a cloud that is seen from the side, to 1 for one that is seen from below. */
    private final double overhead;

    /** Clouds that look small get less relief, or they would look like rocks. */
    private final double relief;

    private final List<Puff> lobes = new ArrayList<>();
    private double hollows;

    /** {@code width} is half of the cloud's length. */
    Cloud(double x, double y, double z, double width, SplittableRandom random) {
        foot = new Vector3d(x, y, z);
        this.width = width;
        this.random = random;
        // A distant cloud turns its long side to the viewer, as a painter would draw it.
        double turn = random.nextDouble(2 * Math.PI);
        along = new Vector3d(
                        StrictMath.cos(turn) - 1.2 * z / Math.max(1, -2 * y),
                        0,
                        StrictMath.sin(turn) + 1.2 * x / Math.max(1, -2 * y))
                .normalize();
        // A flat base would be all that shows of a cloud overhead, so there the billows hang below it.
        overhead = Curves.smoothstep(0.25, 0.7, y / foot.length());
        floor = y - 0.45 * width * overhead;
        relief = (0.6 + 0.4 * Curves.smoothstep(0.1, 0.35, width / foot.length())) * (1 - 0.35 * overhead);
    }

    /** Darkens the low lobes that are added from now on. A cloud that shows only its top has no form otherwise. */
    Cloud seenFromAbove() {
        hollows = 1;
        return this;
    }

    /** A mound that is {@code height} half widths high, and thins out toward its ends. */
    Cloud heap(double height, int count) {
        double peak = random.nextDouble(-0.35, 0.35);
        for (int index = 0; index < count; index++) {
            double x = 2 * (index + random.nextDouble()) / count - 1;
            double z = random.nextDouble(-0.3, 0.3) * (1 - 0.6 * x * x) * (1 + 0.3 * overhead)
                    + 0.2 * overhead * StrictMath.sin(3.5 * x + 20 * peak);
            double bulk = Math.max(0, 1 - Math.abs(x - peak) / (1 + Math.signum(peak - x) * peak));
            double radius = (0.12 + 0.22 * bulk) * random.nextDouble(0.8, 1.2) * (1 + overhead * (0.25 * bulk - 0.38));
            double y = 0.25 * radius + (index % 2) * (1 - 0.5 * overhead) * Math.max(0, height * bulk - radius);
            lobe(
                    x,
                    y,
                    z,
                    radius,
                    1.6 - 0.55 * bulk,
                    new Vector3d((0.35 + 0.15 * overhead) * x, 0.9 * y - 0.08, (0.7 + 0.4 * overhead) * z));
        }
        return this;
    }

    /** Small pieces that have torn off its ends. */
    Cloud scraps() {
        // Scraps that are too small for billows of their own would look like pills.
        double resolved = Curves.smoothstep(0.07, 0.1, width / foot.length());
        for (int index = 0; index < 5; index++) {
            double x = (index % 2 == 0 ? 1 : -1) * random.nextDouble(0.7, 1.15);
            lobe(
                    x,
                    random.nextDouble(0.03, 0.14),
                    random.nextDouble(-0.35, 0.35),
                    random.nextDouble(0.07, 0.15) * resolved * (1 - 0.35 * overhead),
                    2.6,
                    new Vector3d(0, 0.15, 0));
        }
        return this;
    }

    /** Leaning columns of lobes, of which the first is {@code height} half widths high. */
    Cloud tower(double height) {
        for (int column = 0; column < 3; column++) {
            double top = height * (1 - 0.29 * column);
            double x = column == 0 ? 0 : (2 * column - 3) * random.nextDouble(0.4, 0.6);
            double z = random.nextDouble(-0.25, 0.25);
            double lean = random.nextDouble(-0.25, 0.25);
            int count = 12 - 3 * column;
            for (int index = 1; index <= count; index++) {
                double share = (double) index / count;
                Vector3d out = Billows.unit(random).mul(1, 0.2, 1).mul(0.44 - 0.28 * share);
                double radius = (0.38 - 0.15 * share - 0.03 * column) * random.nextDouble(0.75, 1.2);
                lobe(
                        x + lean * share + out.x,
                        0.2 + (top - 0.4) * share + out.y,
                        z + out.z,
                        radius,
                        1.08,
                        new Vector3d(0.35 * x + 0.9 * out.x, 0.3 * share - 0.16, 0.3 * z + 0.9 * out.z));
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

    /** The place and the radius are in half widths, along and across the cloud. */
    private void lobe(double x, double y, double z, double radius, double stretch, Vector3d normal) {
        Vector3d centre = turned(new Vector3d(x, y, z)).mul(width).add(foot);

        Puff lobe = new Puff(
                centre,
                radius * width,
                stretch,
                floor,
                foot.length(),
                LOBE_RELIEF * (1 - 0.45 * overhead),
                turned(normal),
                random.nextDouble(-0.14, 0.1) * (1 - 0.7 * overhead)
                        + hollows * (0.5 * y - 0.27)
                        + overhead * (0.42 - 0.9 * radius),
                random.nextLong());
        if (radius > 0) {
            lobes.add(lobe);
        }
    }

    private Vector3d turned(Vector3d local) {
        return local.set(local.x * along.x() - local.z * along.z(), local.y, local.x * along.z() + local.z * along.x());
    }

    void addTo(List<Puff> puffs, double facets) {
        double finest = FINEST * (1 + 7 * facets) * (1 + 0.4 * hollows + foot.length() / 40);
        new Billows(lobes, relief, facets, finest).addTo(puffs);
    }
}
