package dev.skywright.cube.seam;

import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.cube.Slot;
import dev.skywright.image.Orientation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among solutions whose seams are equally good. Rotating or mirroring a whole cube changes no seam, so every
 * solution comes in 48 variants. A solution lists, in the order of {@link Face}, the picture on each face.
 */
final class ArrangementChooser {
    /** For each of the cube's 48 symmetries, what lands on each face. */
    private static final List<List<Slot>> SYMMETRIES = SkyRotation.symmetries().stream()
            .map(symmetry -> Face.ALL.stream().map(symmetry::slotFor).toList())
            .toList();

    private final Map<Face, Borders> pictures;
    private final boolean named;
    private final Comparator<Candidate> bestFirst;
    private @Nullable Candidate best;

    /**
     * A solution and what it is ranked by. Less is better in each.
     *
     * @param noLevelHorizon whether the side faces fail to show a clear, level horizon
     * @param reoriented how many pictures are rotated or flipped
     * @param moved how many pictures leave the face that they are on now
     * @param upsideDown how much more the bottom picture looks like sky than the top one does
     * @param flipped how many pictures are flipped
     */
    private record Candidate(
            List<Slot> solution, boolean noLevelHorizon, int reoriented, int moved, double upsideDown, int flipped) {}

    /** {@code named} says that file names put the pictures on their faces, which then counts for more. */
    ArrangementChooser(Map<Face, Borders> pictures, boolean named) {
        this.pictures = pictures;
        this.named = named;
        // The horizon comes first because a set made for a Z-up engine fits on its side with no picture reoriented.
        bestFirst = Comparator.comparing(Candidate::noLevelHorizon)
                .thenComparingInt(Candidate::reoriented)
                .thenComparingInt(candidate -> named ? candidate.moved() : 0)
                .thenComparingDouble(Candidate::upsideDown)
                .thenComparingInt(Candidate::flipped)
                .thenComparingInt(Candidate::moved);
    }

    void considerWithSymmetries(List<Slot> solution) {
        for (List<Slot> symmetry : SYMMETRIES) {
            Candidate candidate = rate(variant(solution, symmetry));
            if (best == null || bestFirst.compare(candidate, best) < 0) {
                best = candidate;
            }
        }
    }

    List<Slot> best() {
        if (best == null) {
            throw new IllegalStateException("no solution was considered");
        }
        return best.solution();
    }

    /** The best variant of a solution that has its top and bottom exchanged. */
    List<Slot> turnedOver(List<Slot> solution) {
        // Every side must be reoriented, so the count of those says little, and names are the better guide.
        Comparator<Candidate> namesFirst = Comparator.comparingInt(candidate -> named ? candidate.moved() : 0);
        return SYMMETRIES.stream()
                .filter(symmetry -> symmetry.get(Face.PY.ordinal()).face() == Face.NY)
                .map(symmetry -> rate(variant(solution, symmetry)))
                .min(namesFirst.thenComparing(bestFirst))
                .orElseThrow()
                .solution();
    }

    /** The variant of a solution that leaves the most pictures as they are. */
    static List<Slot> steadiest(List<Slot> solution) {
        return SYMMETRIES.stream()
                .map(symmetry -> variant(solution, symmetry))
                .max(Comparator.comparingLong(ArrangementChooser::staying))
                .orElseThrow();
    }

    /** How many pictures keep their face and their orientation. */
    static long staying(List<Slot> solution) {
        return Face.ALL.stream()
                .filter(face -> solution.get(face.ordinal()).equals(new Slot(face, Orientation.UPRIGHT)))
                .count();
    }

    private static List<Slot> variant(List<Slot> solution, List<Slot> symmetry) {
        List<Slot> variant = new ArrayList<>(Face.ALL.size());
        for (Slot landing : symmetry) {
            Slot picture = solution.get(landing.face().ordinal());
            variant.add(new Slot(picture.face(), picture.orientation().then(landing.orientation())));
        }
        return variant;
    }

    private Candidate rate(List<Slot> solution) {
        int reoriented = 0;
        int moved = 0;
        int flipped = 0;
        double banding = 0;
        for (Face face : Face.ALL) {
            Slot slot = solution.get(face.ordinal());
            Borders picture = pictures.get(slot.face());
            if (picture != null) {
                Orientation orientation = slot.orientation();
                reoriented += orientation.equals(Orientation.UPRIGHT) ? 0 : 1;
                moved += slot.face() == face ? 0 : 1;
                flipped += orientation.flip() ? 1 : 0;
                banding += face == Face.PY || face == Face.NY ? 0 : picture.bandingAfter(orientation);
            }
        }
        double upsideDown = skyLikeness(solution, Face.NY) - skyLikeness(solution, Face.PY);
        return new Candidate(
                solution, banding <= UpEvidence.LEVEL_HORIZON_BANDING, reoriented, moved, upsideDown, flipped);
    }

    private double skyLikeness(List<Slot> solution, Face face) {
        Borders picture = pictures.get(solution.get(face.ordinal()).face());
        return picture == null ? 0 : picture.appearance().skyLikeness();
    }
}
