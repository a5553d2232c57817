package dev.skywright.cube.seam;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.image.Orientation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Tries every way to lay six pictures on a cube, but for those that are already too costly half-way. The first
 * picture stays upright on the first face, which leaves one of each 48 equal solutions.
 */
final class CubeSearch {
    /** A piece is 8 times a picture's index, plus the index of its orientation. */
    static final int PIECES = 48;
    // Each face touches those before it as much as can be, so that costs show early.
    private static final List<Face> ORDER = List.of(Face.PX, Face.PY, Face.PZ, Face.NX, Face.NY, Face.NZ);
    private static final int[][][] EARLIER =
            ORDER.stream().map(CubeSearch::earlierNeighbours).toArray(int[][][]::new);

    /** By 4 times a piece plus a side, twice. */
    private final float[][] costs = new float[4 * PIECES][4 * PIECES];

    private final int[] pieces = new int[6];
    private double limit;
    private Consumer<Double> onSolution = cost -> {};

    /** A missing picture matches anything. */
    CubeSearch(List<Optional<Borders>> pictures) {
        List<List<Borders.Line>> sides = pictures.stream()
                .flatMap(picture -> Orientation.ALL.stream()
                        .map(move -> picture.map(borders -> borders.moved(move).sides())
                                .orElse(List.of())))
                .toList();
        float[][] known = new float[48][48];
        for (int one = 0; one < costs.length; one++) {
            for (int other = 0; other < one / 32 * 32; other++) {
                if (!sides.get(one / 4).isEmpty() && !sides.get(other / 4).isEmpty()) {
                    if (known[lineOf(one)][lineOf(other)] == 0) {
                        known[lineOf(one)][lineOf(other)] = (float) Seam.between(
                                        sides.get(one / 4).get(one % 4),
                                        sides.get(other / 4).get(other % 4))
                                .cost();
                    }
                    costs[one][other] = known[lineOf(one)][lineOf(other)];
                    costs[other][one] = costs[one][other];
                }
            }
        }
    }

    /** Turning shows the same four lines again, so each picture has only eight: four as they are and four flipped. */
    private static int lineOf(int pieceSide) {
        return pieceSide / 16 * 4 + Math.floorMod(pieceSide - pieceSide / 4, 4);
    }

    /** For each neighbour that is placed before a face: its own side, the neighbour, and the neighbour's side. */
    private static int[][] earlierNeighbours(Face face) {
        return Edge.ALL.stream()
                .flatMap(edge -> List.of(edge, edge.reversed()).stream())
                .filter(edge -> edge.face() == face && ORDER.indexOf(edge.other()) < ORDER.indexOf(face))
                .map(edge -> new int[] {edge.side(), edge.other().ordinal(), edge.otherSide()})
                .toArray(int[][]::new);
    }

    /** The lowest cost and the next. */
    double[] twoLowestCosts() {
        double[] lowest = {Double.MAX_VALUE, Double.MAX_VALUE};
        run(Double.MAX_VALUE, cost -> {
            lowest[1] = cost;
            Arrays.sort(lowest);
            limit = lowest[1];
        });
        return lowest;
    }

    /** Calls {@code visit} with the piece on each face, for at most {@code most} solutions below a cost. */
    void forEachBelow(double cost, int most, Consumer<int[]> visit) {
        int[] left = {most};
        run(cost, found -> {
            visit.accept(pieces);
            limit = --left[0] > 0 ? limit : -1;
        });
    }

    private void run(double startLimit, Consumer<Double> listener) {
        limit = startLimit;
        onSolution = listener;
        place(1, 1, 0);
    }

    private void place(int depth, int usedPictures, double costSoFar) {
        if (depth == 6) {
            onSolution.accept(costSoFar);
            return;
        }
        for (int piece = 8; piece < PIECES; piece++) {
            if ((usedPictures >> (piece / 8) & 1) != 0) {
                piece += 7;
                continue;
            }
            double cost = costSoFar;
            for (int[] touch : EARLIER[depth]) {
                cost += costs[4 * pieces[touch[1]] + touch[2]][4 * piece + touch[0]];
            }
            if (cost < limit) {
                pieces[ORDER.get(depth).ordinal()] = piece;
                place(depth + 1, usedPictures | 1 << (piece / 8), cost);
            }
        }
    }
}
