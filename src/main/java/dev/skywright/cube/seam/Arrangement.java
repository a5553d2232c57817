package dev.skywright.cube.seam;

import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.Orientation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The best way to lay six pictures on a cube, found from their edges.
 *
 * @param moves for each face, where its picture comes from and how that is moved
 * @param confidence from 0 to 1: the share of good seams, halved if another arrangement does as well
 */
public record Arrangement(Map<Face, Slot> moves, Seams seams, double confidence) {
    /** Solutions whose costs differ by less than this count as equally seamless. */
    private static final double TIE = 0.2;

    /** A featureless sky ties in every arrangement, so only this many are ranked. */
    private static final int MAX_TIES = 3072;

    private static final List<Slot> UNCHANGED =
            Face.ALL.stream().map(face -> new Slot(face, Orientation.UPRIGHT)).toList();

    /** {@code named} says that file names put the pictures on the faces that they are on now. */
    public static Arrangement of(Map<Face, Borders> pictures, boolean named) {
        CubeSearch search = new CubeSearch(pictures);
        double[] lowest = search.twoLowestCosts();
        ArrangementChooser chooser = new ArrangementChooser(pictures, named);
        boolean alreadyBest = Seams.of(pictures).cost() < lowest[0] + TIE;
        if (alreadyBest) {
            chooser.considerWithSymmetries(UNCHANGED);
        }
        if (!alreadyBest || !named) {
            search.forEachBelow(lowest[0] + TIE, MAX_TIES, chooser::considerWithSymmetries);
        }
        Map<Face, Slot> moves = new EnumMap<>(Face.class);
        Map<Face, Borders> arranged = new EnumMap<>(Face.class);
        for (Face face : Face.ALL) {
            Slot move = chooser.best().get(face.ordinal());
            moves.put(face, move);
            Borders picture = pictures.get(move.face());
            if (picture != null) {
                arranged.put(face, picture.moved(move.orientation()));
            }
        }
        Seams seams = Seams.of(arranged);
        double good =
                1 - (double) seams.bad().size() / Math.max(1, seams.edges().size());
        return new Arrangement(moves, seams, good * (1 - Math.exp(lowest[0] - lowest[1]) / 2));
    }

    public String percent() {
        return Math.round(100 * confidence) + "%";
    }
}
