package dev.skywright.cube.seam;

import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.Slot;
import dev.skywright.image.Orientation;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The best way to lay six pictures on a cube, found from their edges.
 *
 * @param moves for each face, where its picture comes from and how that is moved
 * @param confidence from 0 to 1: the share of good seams, halved if another arrangement does as well
 */
public record Arrangement(Map<Face, Slot> moves, Seams seams, double confidence) {
    private static final double TIE = 0.2;
    private static final int MOST_TIES = 3072;
    /** For each of the cube's 48 symmetries, what lands on each face. */
    private static final List<List<Slot>> SYMMETRIES = SkyRotation.symmetries().stream()
            .map(turn -> Face.ALL.stream().map(turn::slotFor).toList())
            .toList();

    /** {@code named} says that the faces that the pictures are on now mean something. */
    public static Arrangement of(Map<Face, Borders> pictures, boolean named) {
        CubeSearch search = new CubeSearch(Face.ALL.stream()
                .map(face -> Optional.ofNullable(pictures.get(face)))
                .toList());
        double[] lowest = search.twoLowestCosts();
        Chooser chooser = new Chooser(pictures, named);
        boolean alreadyBest = Seams.of(pictures).cost() < lowest[0] + TIE;
        if (alreadyBest) {
            chooser.considerAllTurnsOf(new int[] {0, 8, 16, 24, 32, 40});
        }
        if (!alreadyBest || !named) {
            search.forEachBelow(lowest[0] + TIE, MOST_TIES, chooser::considerAllTurnsOf);
        }
        Map<Face, Slot> moves = new EnumMap<>(Face.class);
        Map<Face, Borders> arranged = new EnumMap<>(Face.class);
        for (Face face : Face.ALL) {
            int piece = chooser.best[face.ordinal()];
            Slot move = new Slot(Face.ALL.get(piece / 8), Orientation.ALL.get(piece % 8));
            moves.put(face, move);
            Optional.ofNullable(pictures.get(move.face()))
                    .ifPresent(borders -> arranged.put(face, borders.moved(move.orientation())));
        }
        Seams seams = Seams.of(arranged);
        double good =
                1 - (double) seams.bad().size() / Math.max(1, seams.edges().size());
        return new Arrangement(moves, seams, good * (1 - Math.exp(lowest[0] - lowest[1]) / 2));
    }

    public String percent() {
        return Math.round(100 * confidence) + "%";
    }

    /**
     * Picks among equally seamless solutions: fewest turns and flips, then names, then sky above ground. Before all
     * that, a plain horizon must be level: a set made for a Z-up engine needs no turns at all to lie on its side.
     */
    private static final class Chooser {
        private static final int[][] THEN = Orientation.ALL.stream()
                .map(first -> Orientation.ALL.stream()
                        .mapToInt(next -> first.then(next).index())
                        .toArray())
                .toArray(int[][]::new);

        private static final double PLAIN_HORIZON = 2.4;

        private final double[] banding = new double[6];
        private final boolean[] present = new boolean[6];
        private final double[] skyLikeness = new double[6];
        private final boolean named;
        private final int[] candidate = new int[6];
        private final double[] rank = new double[6];
        private double[] bestRank = {Double.MAX_VALUE};
        private int[] best = new int[6];

        Chooser(Map<Face, Borders> pictures, boolean named) {
            this.named = named;
            pictures.forEach((face, borders) -> {
                present[face.ordinal()] = true;
                banding[face.ordinal()] = borders.banding();
                skyLikeness[face.ordinal()] = borders.skyLikeness();
            });
        }

        void considerAllTurnsOf(int[] solution) {
            for (List<Slot> symmetry : SYMMETRIES) {
                Arrays.fill(rank, 0);
                double level = 0;
                for (int face = 0; face < 6; face++) {
                    int piece = solution[symmetry.get(face).face().ordinal()];
                    int orientation =
                            THEN[piece % 8][symmetry.get(face).orientation().index()];
                    candidate[face] = piece / 8 * 8 + orientation;
                    if (present[piece / 8]) {
                        rank[1] += orientation == 0 ? 0 : 1;
                        rank[named ? 2 : 5] += piece / 8 == face ? 0 : 1;
                        rank[4] += Math.floorDiv(orientation, 4);
                        level += face / 2 == 1 ? 0 : banding[piece / 8] * (1 - orientation % 2 * 2);
                    }
                }
                rank[0] = level > PLAIN_HORIZON ? 0 : 1;
                rank[3] = skyLikeness[candidate[Face.NY.ordinal()] / 8] - skyLikeness[candidate[Face.PY.ordinal()] / 8];
                if (Arrays.compare(rank, bestRank) < 0) {
                    bestRank = rank.clone();
                    best = candidate.clone();
                }
            }
        }
    }
}
