package dev.skywright.importer.reading;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.seam.Evidence;
import dev.skywright.image.Image;
import dev.skywright.importer.evidence.CircleFinder;
import dev.skywright.importer.evidence.LensFit;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.evidence.PictureProbe;
import dev.skywright.importer.evidence.RimFinder;
import dev.skywright.importer.evidence.RoundProfile;
import dev.skywright.json.JsonPrinter;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Pose;
import dev.skywright.scene.picture.Region;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The readings of a picture that holds one circle, or two. */
final class RoundReadings {
    /** A radius just beyond the circle that fills a square, clear of its soft edge. */
    static final double OUTSIDE = 1.03;

    private static final double SQUARE_TOLERANCE = 0.02;
    /** Round readings are offered for any picture this near to square, since a ball may stand in its own scene. */
    private static final double ROUGHLY_SQUARE = 0.15;
    /** Two circles side by side need about this aspect. A 16:9 frame holds them with a band to spare. */
    private static final double NARROWEST_PAIR = 1.6;

    private static final double WIDEST_FRAME = 1.8;
    /** Ricoh's cameras put the circles at the top of a 16:9 frame, each with its top at the outer side. */
    private static final Pose ON_ITS_SIDE = new Pose(0, 90, true);

    private static final double WIDEST_PAIR = 2.3;
    private static final double BAND = 0.08;
    private static final double SAME_SIZE = 0.06;

    private static final int RIM_POINTS = 2048;
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    /** The mean gain of a rim that is a third of an 8-bit code lighter than the corners. */
    private static final double MIN_RIM_GAIN = 0.3;

    private RoundReadings() {}

    /** {@code searchHard} also looks for a ball in its own scene, which takes longer. */
    static List<Reading> of(Subject subject, boolean searchHard) {
        return Stream.concat(single(subject, searchHard).stream(), dual(subject).stream())
                .toList();
    }

    /** The square around the picture's circle, if it has one. */
    static Optional<Region> circleIn(Subject subject) {
        Optional<Region> found = CircleFinder.find(subject.picture(), Region.DEFAULT);
        if (found.isPresent() || !subject.hasAspect(1, SQUARE_TOLERANCE)) {
            return found;
        }
        // A night sky's rim may be too dark to trace, and still differ from corners that are perfectly even.
        Patches outside = Patches.of(subject.picture(), (u, v) -> Math.hypot(u, v) > OUTSIDE);
        return outside.isEven() && hasFullerRim(subject.picture()) ? Optional.of(Region.DEFAULT) : Optional.empty();
    }

    /** Whether a ring inside the inscribed circle departs significantly more from the corners' colour than they do. */
    private static boolean hasFullerRim(Image picture) {
        PictureProbe probe = new PictureProbe(picture);
        float[] ground = probe.at(0, 0);
        double half = picture.width() / 2.0;
        Evidence evidence = Evidence.NONE;
        for (int point = 0; point < RIM_POINTS; point++) {
            double depth = (point + 0.5) / RIM_POINTS;
            double angle = point * GOLDEN_ANGLE;
            double ring = half * (0.8 + 0.17 * depth);
            // The corners lie about the diagonals.
            double diagonal = Math.PI / 4 + point * Math.PI / 2 + 0.1 * Math.sin(angle);
            double corner = half * (1.05 + 0.2 * depth);
            evidence = evidence.with(
                    Evidence.penalty(PictureProbe.distance(
                            ground, probe.at(half + corner * Math.cos(diagonal), half + corner * Math.sin(diagonal)))),
                    Evidence.penalty(PictureProbe.distance(
                            ground, probe.at(half + ring * Math.cos(angle), half + ring * Math.sin(angle)))));
        }
        return evidence.isSignificant() && evidence.sum() > MIN_RIM_GAIN * RIM_POINTS;
    }

    private static List<Reading> single(Subject subject, boolean searchHard) {
        Optional<Region> circle = circleIn(subject);
        // A planet in a panorama of space is a disc on a plain ground too.
        double score = subject.hasAspect(2, SQUARE_TOLERANCE)
                ? Score.PLAUSIBLE + 2 * Score.NUDGE
                : Score.USUAL + 3 * Score.NUDGE;
        String evidence = "It is a circle on a ground of one colour.";
        Optional<PanoramaKind> suggested = circle.map(
                square -> RoundProfile.of(square.cut(subject.picture())).suggestion());
        if (circle.isEmpty() && searchHard && Math.max(subject.aspect(), 1 / subject.aspect()) < WIDEST_FRAME) {
            circle = RimFinder.find(subject.picture());
            evidence = "Its detail is squeezed into a circular rim.";
        }
        Region region = subject.region().part(circle.orElse(Region.DEFAULT));
        if (circle.isEmpty()) {
            score = subject.hasAspect(1, ROUGHLY_SQUARE) ? Score.OFFERED - Score.NUDGE : Score.HIDDEN;
            evidence = "It is about square, but no circle stands out in it.";
        }
        // Among equals the mirror ball comes first, as the most common.
        double step = Score.NUDGE / 8;
        return Stream.of(
                        Reading.of(
                                "a mirror ball",
                                subject.as(PanoramaKind.MIRROR_BALL).withRegion(region),
                                score,
                                evidence),
                        Reading.of(
                                "an angular map",
                                subject.as(PanoramaKind.ANGULAR_MAP).withRegion(region),
                                score - step,
                                evidence),
                        Reading.of(
                                        "a dome master",
                                        subject.as(PanoramaKind.DOME_MASTER)
                                                .withRegion(region)
                                                .withFill(true),
                                        score - 2 * step,
                                        evidence)
                                .warning(PanoramaReadings.gapNotice(
                                        subject,
                                        "the view of a 180 degree lens that points up (--lens-angle sets that)")))
                .map(reading -> suggested
                                .filter(kind -> kind.key().equals(reading.from()))
                                .isPresent()
                        ? reading.supportedBy(Score.NUDGE, "The detail near its rim suggests that.")
                        : reading)
                .toList();
    }

    private static Optional<Reading> dual(Subject subject) {
        boolean wanted = subject.isAsked(PanoramaKind.DUAL_FISHEYE)
                || NameHints.names(PanoramaKind.DUAL_FISHEYE, subject.file());
        boolean shaped = subject.aspect() > NARROWEST_PAIR && subject.aspect() < WIDEST_PAIR;
        Optional<Region> circles = shaped ? bothCircles(subject.picture()) : Optional.empty();
        if (circles.isEmpty() && !wanted) {
            return Optional.empty();
        }
        Region bounds = circles.orElse(Region.DEFAULT);
        LensFit fit = LensFit.of(subject.picture(), bounds);
        Panorama panorama = subject.as(PanoramaKind.DUAL_FISHEYE)
                .withRegion(subject.region().part(bounds))
                .withLens(fit.lens())
                .withFill(true);
        if (bounds.top() < BAND / 2 && bounds.top() + bounds.height() < 1 - BAND) {
            panorama = panorama.withPose(ON_ITS_SIDE);
        }
        String angle = JsonPrinter.number(fit.lens().angle());
        if (fit.matches()) {
            return Optional.of(Reading.of(
                    "a dual fisheye",
                    panorama,
                    Score.PROVEN,
                    "It holds two circles that join as lenses of " + angle + " degrees."));
        }
        return Optional.of(Reading.of(
                        "a dual fisheye",
                        panorama,
                        circles.isPresent() ? Score.USUAL + Score.NUDGE : Score.GUESS,
                        circles.isPresent() ? "It holds two circles." : "No two circles stand out in it.")
                .warning(subject.file() + ": its lenses match at no angle along their join, so they were taken to see "
                        + angle + " degrees. --lens-angle sets that."));
    }

    /** The rectangle around one circle in each half. */
    private static Optional<Region> bothCircles(Image picture) {
        Region leftHalf = new Region(0, 0, 0.5, 1);
        Region rightHalf = new Region(0.5, 0, 0.5, 1);
        Region left = CircleFinder.find(picture, leftHalf).orElse(null);
        Region right =
                left == null ? null : CircleFinder.find(picture, rightHalf).orElse(null);
        if (left == null || right == null) {
            return Optional.empty();
        }
        if (Math.abs(left.height() / right.height() - 1) > SAME_SIZE) {
            // Stray light makes a circle look larger, so the smaller one stands for both.
            Region smaller = left.height() < right.height() ? left : right;
            double margin = left.height() < right.height() ? left.left() : 1 - right.left() - right.width();
            return Optional.of(new Region(margin, smaller.top(), 1 - 2 * margin, smaller.height()));
        }
        return Optional.of(new Region(
                left.left(),
                (left.top() + right.top()) / 2,
                right.left() + right.width() - left.left(),
                (left.height() + right.height()) / 2));
    }
}
