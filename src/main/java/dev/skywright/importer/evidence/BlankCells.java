package dev.skywright.importer.evidence;

import dev.skywright.image.Image;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the cells that a cross leaves unused. They join each other perfectly, which proves nothing. */
public final class BlankCells {
    /** A cross has six unused cells, and its top and bottom may be as plain. With more, the picture is simply blank. */
    public static final int MAX_IN_A_CROSS = 8;

    /** One unused cell may hold a caption. */
    private static final int MIN_IN_A_CROSS = 5;

    private static final int POINTS = 64;

    /** The part of a cell that is sampled, clear of what bleeds in from its neighbours. */
    private static final double INNER = 0.86;

    /** In 8-bit codes. The strictest tells a dim or starry face from black, and the loosest allows for noise. */
    private static final double[] TOLERANCES = {0.001, 0.4, 1.5, 4, 10};

    /** {@code spread} is the mean distance of a cell's samples from their mean. */
    private record Fill(float[] mean, double spread) {
        boolean matches(Fill other, double tolerance) {
            return Math.max(spread, other.spread) < tolerance && PictureProbe.distance(mean, other.mean) < tolerance;
        }
    }

    private BlankCells() {}

    /** The cells of one shared colour, numbered row by row, at the strictest tolerance that finds enough of them. */
    public static Set<Integer> of(Image picture, int columns, int rows) {
        List<Fill> fills = IntStream.range(0, columns * rows)
                .mapToObj(cell -> fill(picture, cell % columns, cell / columns, columns, rows))
                .toList();
        Set<Integer> found = Set.of();
        for (double codes : TOLERANCES) {
            Set<Integer> blank = likeTheCorners(fills, columns, codes / 255);
            if (found.isEmpty() || blank.size() <= MAX_IN_A_CROSS) {
                found = blank;
            }
            if (found.size() > MIN_IN_A_CROSS) {
                break;
            }
        }
        return found;
    }

    /** At least two corners of every cross are unused. */
    private static Set<Integer> likeTheCorners(List<Fill> fills, int columns, double tolerance) {
        List<Fill> corners = Stream.of(0, columns - 1, fills.size() - columns, fills.size() - 1)
                .map(fills::get)
                .toList();
        Fill filler = Collections.max(corners, Comparator.comparingLong(corner -> corners.stream()
                .filter(other -> other.matches(corner, tolerance))
                .count()));
        Set<Integer> blank = IntStream.range(0, fills.size())
                .filter(cell -> fills.get(cell).matches(filler, tolerance))
                .boxed()
                .collect(Collectors.toSet());
        return blank.size() < MIN_IN_A_CROSS ? Set.of() : blank;
    }

    private static Fill fill(Image picture, int column, int row, int columns, int rows) {
        double width = (double) picture.width() / columns;
        double height = (double) picture.height() / rows;
        int side = (int) Math.max(1, Math.min(POINTS, INNER * width));
        double inset = (1 - INNER) / 2;
        List<float[]> points = new PictureProbe(picture)
                .lattice(width * (column + inset), height * (row + inset), width * INNER, height * INNER, side);
        float[] mean = PictureProbe.mean(points);
        return new Fill(
                mean,
                points.stream()
                        .mapToDouble(point -> PictureProbe.distance(mean, point))
                        .average()
                        .orElseThrow());
    }
}
