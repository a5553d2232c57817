package dev.skywright.cube.seam;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Evidence.Verdict;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The borders that meet if a reading is right, and the {@link Evidence} that they do. {@link Seam} says how visibly. */
public final class SeamEvidence {
    /** Neighbouring samples are not independent, so a run of this many counts as one. */
    private static final int RUN = 4;

    private static final int RUNS = Borders.SAMPLES / RUN;

    /** The control is the same pair of borders, slid this far apart. It shows how well they would fit by chance. */
    private static final int SLIDE = Borders.SAMPLES / 4;

    /** Faces that belong together may still have this share of broken seams: the four around one odd face. */
    private static final double MAX_BROKEN_SHARE = 1.0 / 3;

    /** The penalties of each run along one seam, as it lies and in the control. */
    private record Profile(double[] penalties, double[] control, boolean broken) {
        static Profile of(Borders.Line one, Borders.Line other) {
            double[] penalties = penalties(one, other, 0);
            Seam seam = Seam.between(one, other);
            Evidence step = Evidence.NONE;
            for (double penalty : penalties) {
                // A run that fits does not mend the others.
                step = step.with(Math.min(penalty, Evidence.penalty(seam.detail())), penalty);
            }
            return new Profile(penalties, penalties(one, other, SLIDE), seam.isBad() && step.isSignificant());
        }

        private static double[] penalties(Borders.Line one, Borders.Line other, int slide) {
            double[] runs = new double[RUNS];
            for (int sample = 0; sample < Borders.SAMPLES; sample++) {
                int opposite = Math.floorMod(Borders.SAMPLES - 1 - sample + slide, Borders.SAMPLES);
                double difference = 0;
                for (int channel = 0; channel < 3; channel++) {
                    difference += Math.abs(one.at(sample, channel) - other.at(opposite, channel)) / 3;
                }
                runs[sample / RUN] += Evidence.penalty(difference) / RUN;
            }
            return runs;
        }
    }

    private final List<Profile> joins;

    private SeamEvidence(List<Profile> joins) {
        this.joins = joins;
    }

    /** The edges of a cube, without those beside a missing face. */
    public static SeamEvidence ofCube(Map<Face, Borders> faces) {
        return ofEdges(faces, Edge.ALL);
    }

    public static SeamEvidence ofEdges(Map<Face, Borders> faces, List<Edge> edges) {
        List<Profile> joins = new ArrayList<>();
        for (Edge edge : edges) {
            Borders one = faces.get(edge.face());
            Borders other = faces.get(edge.other());
            if (one != null && other != null) {
                joins.add(Profile.of(one.sides().get(edge.side()), other.sides().get(edge.otherSide())));
            }
        }
        return new SeamEvidence(joins);
    }

    /** A panorama's left and right edges. */
    public static SeamEvidence ofEnds(Image picture) {
        return new SeamEvidence(List.of(Profile.of(Borders.side(picture, 1), Borders.side(picture, 3))));
    }

    /** The four borders of an octahedral map, each of which folds onto itself. */
    public static SeamEvidence ofFolds(Image picture) {
        return new SeamEvidence(Borders.of(picture).sides().stream()
                .map(side -> Profile.of(side, side))
                .toList());
    }

    /** How many seams are bad along much of their length, and not only where a star is cut. */
    public int broken() {
        return (int) joins.stream().filter(Profile::broken).count();
    }

    public Verdict verdict() {
        if (broken() > MAX_BROKEN_SHARE * joins.size()) {
            return Verdict.REFUTED;
        }
        Evidence evidence = Evidence.NONE;
        for (Profile join : joins) {
            evidence = compare(evidence, join.penalties, join.control);
        }
        return evidence.isSignificant() ? Verdict.PROVEN : Verdict.UNKNOWN;
    }

    public boolean isProven() {
        return verdict() == Verdict.PROVEN;
    }

    public boolean isRefuted() {
        return verdict() == Verdict.REFUTED;
    }

    /** Whether these fit significantly better than the joins of another reading of the same pictures. */
    public boolean beats(SeamEvidence rival) {
        Evidence evidence = Evidence.NONE;
        for (int index = 0; index < Math.min(joins.size(), rival.joins.size()); index++) {
            evidence = compare(evidence, joins.get(index).penalties, rival.joins.get(index).penalties);
        }
        // Of two orders that both fit only by chance, one is always better.
        return evidence.isSignificant() && (isProven() || broken() < rival.broken());
    }

    private static Evidence compare(Evidence before, double[] own, double[] rival) {
        Evidence evidence = before;
        for (int run = 0; run < RUNS; run++) {
            evidence = evidence.with(own[run], rival[run]);
        }
        return evidence;
    }
}
