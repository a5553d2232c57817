package dev.skywright.cube.seam;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.Orientation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * A branch-and-bound search of the ways to lay six pictures on a cube. The first picture stays upright on the first
 * face, so that of the 48 rotations and mirrorings of a solution only one is visited.
 */
final class CubeSearch {
    private static final int SIDES = 4;

    /** Every picture, named by the face that it is on now, in every orientation. The search works on their indices. */
    private static final List<Slot> PLACEMENTS = Face.ALL.stream()
            .flatMap(picture -> Orientation.ALL.stream().map(orientation -> new Slot(picture, orientation)))
            .toList();

    private static final int ORIENTATIONS = Orientation.ALL.size();

    // Each face touches those before it as much as can be, so that costs show early.
    private static final List<Face> ORDER = List.of(Face.PX, Face.PY, Face.PZ, Face.NX, Face.NY, Face.NZ);

    /** For each face in {@link #ORDER}, its edges with the faces before it. */
    private static final Edge[][] EARLIER_EDGES =
            ORDER.stream().map(CubeSearch::earlierEdges).toArray(Edge[][]::new);

    /** The cost of the seam between two sides, each by its {@link #sideIndex}. */
    private final float[][] seamCosts = new float[SIDES * PLACEMENTS.size()][SIDES * PLACEMENTS.size()];

    private final int[] placementOnFace = new int[Face.ALL.size()];
    private final boolean[] pictureUsed = new boolean[Face.ALL.size()];
    private double bound;
    private DoubleConsumer onSolution = cost -> {};

    /** A missing picture matches anything. */
    CubeSearch(Map<Face, Borders> pictures) {
        List<List<Borders.Line>> sides = PLACEMENTS.stream()
                .map(placement -> sidesOf(placement, pictures))
                .toList();
        // Rotating a picture shows the same lines again, so most pairs of lines come up many times.
        Map<List<Borders.Line>, Float> known = new HashMap<>();
        for (int one = 0; one < PLACEMENTS.size(); one++) {
            int firstOfSamePicture = one - (one % ORIENTATIONS);
            for (int other = 0; other < firstOfSamePicture; other++) {
                for (int side = 0; side < sides.get(one).size(); side++) {
                    for (int otherSide = 0; otherSide < sides.get(other).size(); otherSide++) {
                        float cost = known.computeIfAbsent(
                                List.of(
                                        sides.get(one).get(side),
                                        sides.get(other).get(otherSide)),
                                lines -> (float)
                                        Seam.between(lines.get(0), lines.get(1)).cost());
                        seamCosts[sideIndex(one, side)][sideIndex(other, otherSide)] = cost;
                        seamCosts[sideIndex(other, otherSide)][sideIndex(one, side)] = cost;
                    }
                }
            }
        }
    }

    private static List<Borders.Line> sidesOf(Slot placement, Map<Face, Borders> pictures) {
        Borders picture = pictures.get(placement.face());
        return picture == null
                ? List.of()
                : picture.moved(placement.orientation()).sides();
    }

    private static int sideIndex(int placement, int side) {
        return SIDES * placement + side;
    }

    private static Edge[] earlierEdges(Face face) {
        return Edge.ALL.stream()
                .flatMap(edge -> Stream.of(edge, edge.reversed()))
                .filter(edge -> edge.face() == face && ORDER.indexOf(edge.other()) < ORDER.indexOf(face))
                .toArray(Edge[]::new);
    }

    /** The lowest cost and the next. */
    double[] twoLowestCosts() {
        double[] lowest = {Double.MAX_VALUE, Double.MAX_VALUE};
        run(Double.MAX_VALUE, cost -> {
            lowest[1] = cost;
            Arrays.sort(lowest);
            bound = lowest[1];
        });
        return lowest;
    }

    /** Calls {@code visit} with the picture on each face, for at most {@code maxCount} solutions below a cost. */
    void forEachBelow(double cost, int maxCount, Consumer<List<Slot>> visit) {
        int[] remaining = {maxCount};
        run(cost, found -> {
            visit.accept(
                    Arrays.stream(placementOnFace).mapToObj(PLACEMENTS::get).toList());
            if (--remaining[0] == 0) {
                bound = Double.NEGATIVE_INFINITY;
            }
        });
    }

    private void run(double initialBound, DoubleConsumer listener) {
        bound = initialBound;
        onSolution = listener;
        pictureUsed[0] = true;
        fillFace(1, 0);
    }

    private void fillFace(int depth, double costSoFar) {
        if (depth == ORDER.size()) {
            onSolution.accept(costSoFar);
            return;
        }
        for (int picture = 0; picture < pictureUsed.length; picture++) {
            if (!pictureUsed[picture]) {
                pictureUsed[picture] = true;
                for (int orientation = 0; orientation < ORIENTATIONS; orientation++) {
                    tryPlacement(depth, ORIENTATIONS * picture + orientation, costSoFar);
                }
                pictureUsed[picture] = false;
            }
        }
    }

    private void tryPlacement(int depth, int placement, double costSoFar) {
        double cost = costSoFar;
        for (Edge edge : EARLIER_EDGES[depth]) {
            int neighbour = placementOnFace[edge.other().ordinal()];
            cost += seamCosts[sideIndex(neighbour, edge.otherSide())][sideIndex(placement, edge.side())];
        }
        if (cost < bound) {
            placementOnFace[ORDER.get(depth).ordinal()] = placement;
            fillFace(depth + 1, cost);
        }
    }
}
