package dev.skywright.scene.value;

import dev.skywright.json.Tuple;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A point of a grading's curve, in sRGB values. */
public record CurvePoint(double input, double output) implements Tuple {
    public CurvePoint {
        if (!(input >= 0 && input <= 1 && output >= 0 && output <= 1)) {
            throw new IllegalArgumentException("a point of the curve needs two numbers from 0 to 1");
        }
    }

    static List<CurvePoint> sorted(List<CurvePoint> points) {
        if (points.size() < 2) {
            return points;
        }
        if (points.stream().map(CurvePoint::input).distinct().count() < points.size()) {
            throw new IllegalArgumentException("two points of the curve have the same input");
        }
        return points.stream()
                .sorted(Comparator.comparingDouble(CurvePoint::input))
                .toList();
    }

    /** Sorted points, with black and white added where the curve does not move them. */
    public static List<CurvePoint> withEnds(List<CurvePoint> points) {
        List<CurvePoint> all = new ArrayList<>(points);
        if (all.isEmpty() || all.get(0).input > 0) {
            all.add(0, new CurvePoint(0, 0));
        }
        if (all.get(all.size() - 1).input < 1) {
            all.add(new CurvePoint(1, 1));
        }
        return all;
    }

    /** The cubic Hermite spline through sorted points, with Fritsch and Butland's slopes, which never overshoot. */
    public static DoubleUnaryOperator spline(List<CurvePoint> points) {
        List<CurvePoint> knots = withEnds(points);
        double[] secants = IntStream.range(1, knots.size())
                .mapToDouble(end -> (knots.get(end).output - knots.get(end - 1).output)
                        / (knots.get(end).input - knots.get(end - 1).input))
                .toArray();
        return input -> {
            int span = 0;
            while (span < secants.length - 1 && input > knots.get(span + 1).input) {
                span++;
            }
            CurvePoint start = knots.get(span);
            double width = knots.get(span + 1).input - start.input;
            double t = (input - start.input) / width;
            double bend =
                    (1 - t) * (slope(secants, span) - secants[span]) - t * (slope(secants, span + 1) - secants[span]);
            return start.output + width * t * (secants[span] + (1 - t) * bend);
        };
    }

    private static double slope(double[] secants, int knot) {
        double before = secants[Math.max(0, knot - 1)];
        double after = secants[Math.min(secants.length - 1, knot)];
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }
}
