package dev.skywright.importer.evidence;

import dev.skywright.image.Image;
import dev.skywright.scene.picture.Region;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a picture's margins: bands of one colour, or transparent ones, along any of its sides. */
public final class Padding {
    private static final double CODE = 1.0 / 255;

    /** Enough points on a line to meet a sparse field of stars. */
    private static final int EXACT_POINTS = 1024;

    private static final int NOISY_POINTS = 192;

    /** A line that is further than this from its own colour, on average, is no margin. */
    private static final double MAX_NOISE = 12 * CODE;

    /** JPEG's ringing starts at most one block of subsampled colour before an edge. */
    private static final int RINGING = 17;

    /** A margin is at least this many times as wide as any blank band just inside it. */
    private static final int GAPS_IN_A_MARGIN = 3;

    private static final double COLOUR_WEIGHT = 0.2;

    private Padding() {}

    /**
     * The rectangles that may be the picture without its margins: one for exact margins, one for noisy margins, and the
     * same inside a frame of another colour. Empty if it has none, or is nothing else.
     */
    public static List<Region> contents(Image picture) {
        return Stream.of(true, false)
                .flatMap(exact -> {
                    Region outer = content(picture, exact);
                    return outer.equals(Region.DEFAULT)
                            ? Stream.<Region>empty()
                            : Stream.of(outer, outer.part(content(outer.cut(picture), exact)));
                })
                .distinct()
                .toList();
    }

    private static Region content(Image picture, boolean exact) {
        int width = picture.width();
        int height = picture.height();
        int left = new Side(picture, true, false).margin(exact);
        int top = new Side(picture, false, false).margin(exact);
        if (left == width || top == height) {
            return Region.DEFAULT;
        }
        int across = width - left - new Side(picture, true, true).margin(exact);
        int down = height - top - new Side(picture, false, true).margin(exact);
        return across <= 0 || down <= 0
                ? Region.DEFAULT
                : new Region(
                        (double) left / width, (double) top / height, (double) across / width, (double) down / height);
    }

    /** The columns or rows of a picture, counted inward from its near or its far side. */
    private record Side(Image picture, boolean columns, boolean far) {
        int margin(boolean exact) {
            int count = columns ? picture.width() : picture.height();
            float[] colour = PictureProbe.median(line(0, NOISY_POINTS).toList());
            double noise = deviation(0, colour);
            if (noise > MAX_NOISE) {
                return 0;
            }
            IntPredicate isBlank = exact
                    ? depth -> line(depth, EXACT_POINTS)
                            .allMatch(point -> PictureProbe.distance(colour, point) <= CODE / 2)
                    : depth -> deviation(depth, colour) <= 1.5 * noise + CODE;
            int rise = IntStream.range(0, count)
                    .filter(isBlank.negate())
                    .findFirst()
                    .orElse(count);
            if (rise == 0 || rise == count) {
                return rise;
            }
            int edge = exact ? rise : steepest(rise, Math.min(RINGING, count / 8), count);
            return hasWideGaps(edge, count, isBlank) ? 0 : edge;
        }

        /** Whether the gaps between stars further in are about as wide as the margin, which is then just one of them. */
        private static boolean hasWideGaps(int margin, int count, IntPredicate isBlank) {
            int gap = 0;
            for (int depth = margin; depth < Math.min(count, margin + count / 8); depth++) {
                gap = isBlank.test(depth) ? gap + 1 : 0;
                if (GAPS_IN_A_MARGIN * gap > margin) {
                    return true;
                }
            }
            return false;
        }

        /** The line, among {@code span} from {@code first} on, that differs most from the one before it. */
        private int steepest(int first, int span, int count) {
            return IntStream.range(first, Math.min(count, first + Math.max(1, span)))
                    .boxed()
                    .max(Comparator.comparingDouble(this::step))
                    .orElseThrow();
        }

        /** Luma counts most, because JPEG stores colour at half the resolution. */
        private double step(int depth) {
            List<float[]> before = line(depth - 1, NOISY_POINTS).toList();
            List<float[]> after = line(depth, NOISY_POINTS).toList();
            double sum = 0;
            for (int point = 0; point < before.size(); point++) {
                sum += Math.abs(luma(after.get(point)) - luma(before.get(point)))
                        + COLOUR_WEIGHT * PictureProbe.distance(after.get(point), before.get(point));
            }
            return sum;
        }

        private static double luma(float[] colour) {
            return 0.299 * colour[0] + 0.587 * colour[1] + 0.114 * colour[2];
        }

        private double deviation(int depth, float[] colour) {
            return line(depth, NOISY_POINTS)
                    .mapToDouble(point -> PictureProbe.distance(colour, point))
                    .average()
                    .orElseThrow();
        }

        private Stream<float[]> line(int depth, int maxPoints) {
            PictureProbe probe = new PictureProbe(picture);
            int length = columns ? picture.height() : picture.width();
            int line = far ? (columns ? picture.width() : picture.height()) - 1 - depth : depth;
            int points = Math.min(length, maxPoints);
            return IntStream.range(0, points)
                    .mapToDouble(point -> (point + 0.5) * length / points)
                    .mapToObj(along -> columns ? probe.at(line, along) : probe.at(along, line));
        }
    }
}
