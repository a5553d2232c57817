package dev.skywright.importer.reading;

import dev.skywright.core.SkywrightException;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.importer.evidence.Padding;
import dev.skywright.scene.picture.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reading of a cross, strip or grid that lies in a larger picture, the rest of which is margin. */
final class PaddedReading {
    static final String KEY = "padded";

    private static final double TOLERANCE = 0.02;

    /** Margins that take this share of both the width and the height are no dark edge of the sky. */
    private static final double WIDE_MARGINS = 0.03;

    /** {@code traced} says that margins bound the region on every side, so that none of its sides is inferred. */
    private record Candidate(Region region, boolean traced, GridReadings grid) {}

    private PaddedReading() {}

    /** {@code whole} is the best reading of the whole picture as a grid, if it is recognised as one. */
    static Optional<Reading> of(Subject subject, Optional<Reading> whole) {
        boolean asked = subject.from().equals(KEY);
        // A panorama whose ends join has dark poles, and no margins.
        boolean panorama = subject.hasAspect(2, TOLERANCE);
        if (!asked && panorama && SeamEvidence.ofEnds(subject.picture()).isProven()) {
            return Optional.empty();
        }
        boolean wholeCross = whole.filter(
                        reading -> reading.layout().endsWith("cross") && reading.score() >= Score.PROVEN)
                .isPresent();
        Optional<Reading> found = candidates(subject).stream()
                .filter(candidate -> asked
                        || isConvincing(candidate, whole.isPresent() || panorama || RepeatedReading.isTile(subject)))
                // The middle row of a cross may pass for a strip.
                .filter(candidate -> asked || candidate.grid.isCross() || !wholeCross)
                .min(Comparator.comparing((Candidate candidate) -> !candidate.grid.fillsACross())
                        .thenComparingInt(candidate -> candidate.grid.joins().broken())
                        .thenComparing(candidate -> !candidate.traced)
                        .thenComparingLong(candidate -> Math.round(candidate.grid.pixelsOffSquare())))
                .map(candidate -> candidate.grid.ranked().get(0));
        if (found.isEmpty() && asked) {
            throw new SkywrightException(
                    subject.file(), "has no strip, cross or grid inside its padding. Leave out --from " + KEY + ".");
        }
        return found.map(reading -> reading.withFrom(KEY)
                .withLabel(reading.label() + ", with padding")
                .withScore(Score.SEAMLESS)
                .supportedBy(0, "The rest of the " + subject.picture().dimensions() + " picture is padding."));
    }

    /** {@code contested} says that the picture also has the shape of a sky without margins. */
    private static boolean isConvincing(Candidate candidate, boolean contested) {
        GridReadings grid = candidate.grid;
        SeamEvidence joins = grid.joins();
        boolean seamless = joins.isProven() && joins.broken() == 0;
        if (grid.isCross()) {
            boolean wide = Math.max(candidate.region.width(), candidate.region.height()) < 1 - WIDE_MARGINS;
            return grid.fillsACross()
                    ? seamless || (candidate.traced && (wide || !contested))
                    : seamless && candidate.traced && (wide || !contested);
        }
        if (contested) {
            return seamless && candidate.region.width() * candidate.region.height() < 1 - TOLERANCE;
        }
        return grid.ranked().get(0).score() >= (candidate.traced ? Score.USUAL : Score.PLAUSIBLE);
    }

    private static List<Candidate> candidates(Subject subject) {
        List<Region> traced = Padding.contents(subject.picture());
        List<Region> inferred = new ArrayList<>();
        // A face of the margin's colour hides where the margin starts, but the other faces still give the size.
        for (Region content : traced) {
            for (double aspect : new double[] {4.0 / 3, 3.0 / 4}) {
                double height = content.width() * subject.aspect() / aspect;
                if (height > content.height() * (1 + TOLERANCE)) {
                    inferred.add(new Region(content.left(), content.top(), content.width(), height));
                    inferred.add(new Region(
                            content.left(), content.top() + content.height() - height, content.width(), height));
                }
            }
        }
        List<Candidate> candidates = new ArrayList<>();
        Stream.concat(traced.stream(), inferred.stream())
                .distinct()
                .filter(region -> isProperPart(region, subject))
                .forEach(region -> GridReadings.inRegion(subject, region)
                        .ifPresent(grid -> candidates.add(new Candidate(region, traced.contains(region), grid))));
        startOfLongStrip(subject, traced).ifPresent(candidates::add);
        return candidates;
    }

    /** A strip that was brought to a power of two starts at the corner, whatever the colour of its last face. */
    private static Optional<Candidate> startOfLongStrip(Subject subject, List<Region> contents) {
        double share = subject.aspect() > 1 ? 6 / subject.aspect() : 6 * subject.aspect();
        if (share > 1 - TOLERANCE) {
            return Optional.empty();
        }
        Region start = subject.aspect() > 1 ? new Region(0, 0, share, 1) : new Region(0, 0, 1, share);
        boolean blankEnd = contents.stream()
                .anyMatch(content -> content.left() + content.width() < start.width() + TOLERANCE
                        && content.top() + content.height() < start.height() + TOLERANCE);
        // Without a blank end, it has to be as convincing as a traced region.
        return GridReadings.inRegion(subject, start).map(grid -> new Candidate(start, !blankEnd, grid));
    }

    private static boolean isProperPart(Region region, Subject subject) {
        double pixel =
                0.5 / Math.max(subject.picture().width(), subject.picture().height());
        return region.top() > -pixel
                && region.top() + region.height() < 1 + pixel
                && Math.min(region.width(), region.height()) < 1 - pixel;
    }
}
