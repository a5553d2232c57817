package dev.skywright.cube.seam;

import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.Orientation;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The best way to lay six pictures on a cube, found from their edges.
 *
 * @param moves for each face, where its picture comes from and how that is moved
 * @param confidence from 0 to 1: the share of good seams, halved if another arrangement does as well
 * @param doubt a warning if it is a close call which way is up, which no seam can tell
 */
public record Arrangement(Map<Face, Slot> moves, Seams seams, double confidence, Optional<String> doubt) {
    private static final String CHECK = " Check it by eye.";

    /** Solutions whose costs differ by less than this count as equally seamless. */
    private static final double TIE = 0.2;

    /** A featureless sky ties in every arrangement, so only this many are ranked. */
    private static final int MAX_TIES = 3072;

    /** Fewer pictures than this may be in place by chance. */
    private static final int MIN_ANCHORS = 3;

    private static final List<Slot> UNCHANGED =
            Face.ALL.stream().map(face -> new Slot(face, Orientation.UPRIGHT)).toList();

    /** {@code named} says that file names put the pictures on the faces that they are on now. */
    public static Arrangement of(Map<Face, Borders> pictures, boolean named) {
        CubeSearch search = new CubeSearch(pictures);
        double[] lowest = search.twoLowestCosts();
        Seams current = Seams.of(pictures);
        boolean alreadyBest = current.cost() < lowest[0] + TIE;
        ArrangementChooser chooser = new ArrangementChooser(pictures, named);
        if (alreadyBest) {
            chooser.considerWithSymmetries(UNCHANGED);
        }
        if (!alreadyBest || !named) {
            search.forEachBelow(lowest[0] + TIE, MAX_TIES, chooser::considerWithSymmetries);
        }
        List<Slot> fewestTurns = chooser.best();
        Optional<List<Slot>> anchored = aroundMisfits(pictures, current, fewestTurns);
        boolean turnOver =
                anchored.isEmpty() && mustTurnOver(arranged(pictures, fewestTurns), named && swapsPoles(fewestTurns));
        List<Slot> solution = anchored.orElseGet(() -> turnOver ? chooser.turnedOver(fewestTurns) : fewestTurns);
        Map<Face, Slot> moves = new EnumMap<>(Face.class);
        Face.ALL.forEach(face -> moves.put(face, solution.get(face.ordinal())));
        Map<Face, Borders> arranged = arranged(pictures, solution);
        Seams seams = Seams.of(arranged);
        double good =
                1 - (double) seams.bad().size() / Math.max(1, seams.edges().size());
        double confidence = good * (1 - (StrictMath.exp(lowest[0] - lowest[1]) / 2));
        return new Arrangement(moves, seams, confidence, findDoubt(arranged, solution, named, turnOver));
    }

    /**
     * The solution that leaves the fitting faces where they are, if some picture fits nowhere. Such a picture has a best
     * place only by chance, and says nothing about which way is up or ahead. Empty if every picture finds its place.
     */
    private static Optional<List<Slot>> aroundMisfits(Map<Face, Borders> pictures, Seams current, List<Slot> solved) {
        Map<Face, Borders> cube = arranged(pictures, solved);
        int bad = Seams.of(cube).bad().size();
        List<Slot> steadiest = ArrangementChooser.steadiest(solved);
        long staying = ArrangementChooser.staying(steadiest);
        if (!SeamEvidence.ofCube(cube).beats(SeamEvidence.ofCube(pictures))
                && 2 * bad >= current.bad().size()
                && bad > 0) {
            return Optional.of(UNCHANGED);
        }
        boolean oneMisfit = !current.bad().isEmpty()
                && Face.ALL.stream().anyMatch(face -> current.bad().stream()
                        .allMatch(edge -> edge.face() == face || edge.other() == face));
        if (oneMisfit && bad > 0 && (staying < Face.ALL.size() - 1 || bad > 1)) {
            return Optional.of(UNCHANGED);
        }
        return bad > 0 && staying >= MIN_ANCHORS ? Optional.of(steadiest) : Optional.empty();
    }

    /** Whether the cube plainly has its ground overhead. Its seams may all be good. */
    public static boolean looksUpsideDown(Map<Face, Borders> pictures) {
        return UpEvidence.upsideDown(pictures) == UpEvidence.PLAIN;
    }

    /** Plain evidence beats the fewest turns. Weaker evidence does so only with the files' names on its side. */
    private static boolean mustTurnOver(Map<Face, Borders> arranged, boolean againstNames) {
        UpEvidence upsideDown = UpEvidence.upsideDown(arranged);
        return upsideDown == UpEvidence.PLAIN
                || (againstNames && !UpEvidence.upright(arranged).isAtLeast(upsideDown));
    }

    private static Optional<String> findDoubt(
            Map<Face, Borders> arranged, List<Slot> solution, boolean named, boolean turnedOver) {
        UpEvidence upright = UpEvidence.upright(arranged);
        if (upright == UpEvidence.PLAIN) {
            return Optional.empty();
        }
        if (turnedOver) {
            return Optional.of(
                    "The faces seem to be stored upside down and were turned over, but it is a close call." + CHECK);
        }
        if (UpEvidence.upsideDown(arranged).isAtLeast(UpEvidence.LIKELY)) {
            return Optional.of("The sky may be upside down: its bottom looks more like sky than its top." + CHECK);
        }
        if (named && swapsPoles(solution)) {
            return Optional.of("The top and bottom files were swapped to fit the sides. If it is the sides that are"
                    + " stored upside down, so is the sky." + CHECK);
        }
        boolean tipped = !sidesStayUpright(solution)
                || (named && solution.get(Face.PY.ordinal()).face() != Face.PY);
        return tipped && !upright.isAtLeast(UpEvidence.LIKELY)
                ? Optional.of("The faces were turned to fit, and their pictures do not show which way is up." + CHECK)
                : Optional.empty();
    }

    private static boolean swapsPoles(List<Slot> solution) {
        return solution.get(Face.PY.ordinal()).face() == Face.NY;
    }

    /** Whether most side faces keep the way up that their files have. */
    private static boolean sidesStayUpright(List<Slot> solution) {
        List<Face> sides = List.of(Face.PX, Face.NX, Face.PZ, Face.NZ);
        long upright = sides.stream()
                .filter(face -> solution.get(face.ordinal()).orientation().turns() == 0)
                .count();
        return 2 * upright > sides.size();
    }

    private static Map<Face, Borders> arranged(Map<Face, Borders> pictures, List<Slot> solution) {
        Map<Face, Borders> arranged = new EnumMap<>(Face.class);
        for (Face face : Face.ALL) {
            Slot move = solution.get(face.ordinal());
            Borders picture = pictures.get(move.face());
            if (picture != null) {
                arranged.put(face, picture.moved(move.orientation()));
            }
        }
        return arranged;
    }

    public String percent() {
        return Math.round(100 * confidence) + "%";
    }
}
