package dev.skywright.cube.seam;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.cube.seam.Evidence.Verdict;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** Shared glow is a second chance to pass, so it must reach this many standard deviations. */
    private static final double SURE_GLOW = 3;

    /** Brings products of faint glows above the scatter that {@link Evidence} allows for rounding. */
    private static final double GLOW_WEIGHT = 2;

    /**
     * The penalties of each run along one seam, as it lies and in the control.
     *
     * @param unshared negative where both sides are brighter than their means, or both darker
     */
    private record Profile(double[] penalties, double[] control, double[] unshared, boolean broken) {
        static Profile of(Borders.Line one, Borders.Line other) {
            double[] penalties = penalties(one, other, 0);
            Seam seam = Seam.between(one, other);
            Evidence step = Evidence.NONE;
            for (double penalty : penalties) {
                // A run that fits does not mend the others.
                step = step.with(Math.min(penalty, Evidence.penalty(seam.detail())), penalty);
            }
            double[] glow = glow(one);
            double[] opposite = glow(other.reverse());
            double[] unshared = new double[RUNS];
            Arrays.setAll(unshared, run -> -glow[run] * opposite[run]);
            return new Profile(penalties, penalties(one, other, SLIDE), unshared, seam.isBad() && step.isSignificant());
        }

        /** How much brighter each run is than the whole line, on a logarithmic scale. */
        private static double[] glow(Borders.Line line) {
            double[] runs = new double[RUNS];
            for (int sample = 0; sample < Borders.SAMPLES; sample++) {
                double brightness = (line.at(sample, 0) + line.at(sample, 1) + line.at(sample, 2)) / 3;
                runs[sample / RUN] += Evidence.penalty(brightness) / RUN;
            }
            double mean = Arrays.stream(runs).average().orElseThrow();
            return Arrays.stream(runs).map(run -> GLOW_WEIGHT * (run - mean)).toArray();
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

    /** The opposite borders of a picture that may be a tile. */
    public static SeamEvidence ofTile(Image picture) {
        List<Borders.Line> sides = Borders.of(picture).sides();
        return new SeamEvidence(
                List.of(Profile.of(sides.get(0), sides.get(2)), Profile.of(sides.get(1), sides.get(3))));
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
        return (evidence.isSignificant() && (isProven() || broken() < rival.broken())) || beatsByGlow(rival);
    }

    /**
     * Whether a glow, such as a galaxy among stars, runs on across these joins and is cut by the rival's. Stars drown
     * that in the differences of pixels, but add nothing to the covariance of the blurred borders.
     */
    public boolean beatsByGlow(SeamEvidence rival) {
        Evidence overChance = Evidence.NONE;
        Evidence overRival = Evidence.NONE;
        for (int index = 0; index < Math.min(joins.size(), rival.joins.size()); index++) {
            overChance = compare(overChance, joins.get(index).unshared, new double[RUNS]);
            overRival = compare(overRival, joins.get(index).unshared, rival.joins.get(index).unshared);
        }
        return overChance.exceeds(SURE_GLOW) && overRival.isSignificant() && broken() == 0 && !rival.isProven();
    }

    private static Evidence compare(Evidence before, double[] own, double[] rival) {
        Evidence evidence = before;
        for (int run = 0; run < RUNS; run++) {
            evidence = evidence.with(own[run], rival[run]);
        }
        return evidence;
    }
}
