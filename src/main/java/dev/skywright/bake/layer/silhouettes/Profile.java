package dev.skywright.bake.layer.silhouettes;

import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Silhouettes;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The outline of one row: heights from 0 to about 1, as a polyline that closes after one turn. */
final class Profile {
    private static final int RIDGE_HALVINGS = 5;
    private static final int POINTS_PER_HILL = 96;

    /** One flank of a mesa, from the plain up the talus to the rim: the distance outward from the rim, and the height. */
    private static final double[][] FLANK = {
        {1, 0},
        {0.72, 0.07},
        {0.47, 0.2},
        {0.4, 0.21},
        {0.36, 0.28},
        {0.13, 0.48},
        {0.11, 0.7},
        {0.06, 0.73},
        {0.045, 0.94},
        {0, 0.96}
    };

    private final SplittableRandom random;
    private final double start;
    private final NavigableMap<Double, Double> heights = new TreeMap<>();
    /** Where the lit side ends and the shaded one begins, or the reverse. The value is the side that follows, as a sign. */
    private final NavigableMap<Double, Double> divides = new TreeMap<>(Map.of(0.0, -1.0, 1.0, -1.0));

    Profile(Silhouettes.Shape shape, int count, SplittableRandom random) {
        this.random = random;
        start = random.nextDouble();
        switch (shape) {
            case PEAKS -> peaks(borders(count));
            case MESAS -> mesas(borders(count));
            case HILLS, FOREST, CITY -> hills(count);
        }
    }

    double height(double turn) {
        double at = (turn + start) % 1;
        Map.Entry<Double, Double> left = heights.floorEntry(at);
        Map.Entry<Double, Double> right = heights.higherEntry(at);
        return org.joml.Math.lerp(
                left.getValue(), right.getValue(), (at - left.getKey()) / (right.getKey() - left.getKey()));
    }

    /** Radians to the nearest divide, above 0 on a shaded side. */
    double side(double turn) {
        double at = (turn + start) % 1;
        Map.Entry<Double, Double> left = divides.floorEntry(at);
        return 2 * Math.PI * left.getValue() * Math.min(at - left.getKey(), divides.higherKey(at) - at);
    }

    /** Splits the turn into uneven stretches. */
    private double[] borders(int count) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(index -> (index + (index % count == 0 ? 0 : random.nextDouble(-0.32, 0.32))) / count)
                .toArray();
    }

    private void hills(int count) {
        double[] phases = random.doubles(2L * count + 2, 0, 2 * Math.PI).toArray();
        double[] values = new double[POINTS_PER_HILL * count];
        for (int waves = 2; waves < phases.length; waves++) {
            double amplitude = random.nextDouble(0.3, 1) * StrictMath.exp(-1.6 * Curves.square((double) waves / count));
            for (int at = 0; at < values.length; at++) {
                values[at] += amplitude * StrictMath.sin(2 * Math.PI * waves * at / values.length + phases[waves]);
            }
        }
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        for (int at = 0; at <= values.length; at++) {
            heights.put(
                    (double) at / values.length,
                    (values[at % values.length] - range.getMin()) / (range.getMax() - range.getMin()));
        }
    }

    private void peaks(double[] borders) {
        int count = borders.length - 1;
        double[] cols = random.doubles(count, 0.05, 0.36).toArray();
        for (int peak = 0; peak < count; peak++) {
            double width = borders[peak + 1] - borders[peak];
            double summit = borders[peak] + width * random.nextDouble(0.36, 0.64);
            double left = cols[peak];
            double right = cols[(peak + 1) % count];
            double top = Math.max(left, right) + width * count * random.nextDouble(0.25, 0.65);
            ridge(borders[peak], left, summit, top, 0);
            ridge(summit, top, borders[peak + 1], right, 0);
            divides.put(borders[peak], -1.0);
            divides.put(summit, 1.0);
        }
    }

    /** Midpoint displacement. The first midpoint sags, so that slopes steepen toward their summit, and the others make shoulders. */
    private void ridge(double from, double fromHeight, double to, double toHeight, int halvings) {
        heights.put(from, fromHeight);
        heights.put(to, toHeight);
        if (halvings < RIDGE_HALVINGS) {
            double share = random.nextDouble(0.32, 0.68);
            double rise = halvings == 0
                    ? -random.nextDouble(0.02, 0.16) * Math.abs(toHeight - fromHeight)
                    : random.nextDouble(-0.11, 0.13) * StrictMath.pow(0.6, halvings);
            double middle = org.joml.Math.lerp(from, to, share);
            double height = org.joml.Math.lerp(fromHeight, toHeight, share) + rise;
            ridge(from, fromHeight, middle, height, halvings + 1);
            ridge(middle, height, to, toHeight, halvings + 1);
        }
    }

    private void mesas(double[] borders) {
        for (int mesa = 0; mesa < borders.length - 1; mesa++) {
            double width = borders[mesa + 1] - borders[mesa];
            double top = random.nextDouble(0.25, 1);
            double talus = width * (0.12 + 0.16 * top);
            double cap = (width - 2 * talus) * (0.2 + 0.75 * Curves.square(random.nextDouble()));
            double left = borders[mesa] + talus + (width - 2 * talus - cap) * random.nextDouble(0.1, 0.9);
            heights.put(borders[mesa], 0.0);
            for (double[] point : FLANK) {
                heights.put(left - talus * point[0], top * point[1] * random.nextDouble(0.93, 1.04));
                heights.put(left + cap + talus * point[0], top * point[1] * random.nextDouble(0.93, 1.04));
            }
            caprock(left, cap, top);
            divides.put(borders[mesa], -1.0);
            divides.put(left + 0.68 * cap, 1.0);
        }
        heights.put(1.0, 0.0);
    }

    /** A level top, which in some mesas has a cleft that parts a spire from it. */
    private void caprock(double left, double cap, double top) {
        heights.put(left + 0.1 * cap, top);
        heights.put(left + 0.9 * cap, top * random.nextDouble(0.96, 1));
        if (random.nextDouble() < 0.55) {
            double cleft = left + cap * (random.nextBoolean() ? 0.2 : 0.62);
            double floor = top * random.nextDouble(0.55, 0.9);
            heights.put(cleft, top);
            heights.put(cleft + 0.035 * cap, floor);
            heights.put(cleft + 0.13 * cap, 0.96 * floor);
            heights.put(cleft + 0.18 * cap, 0.98 * top);
        }
    }
}
