package dev.skywright.importer.reading;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.seam.Borders;
import dev.skywright.cube.seam.PanoramaEdges;
import dev.skywright.cube.seam.Seam;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.image.Image;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Region;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Locale;

/** The readings of a picture that is one continuous view: whole, stretched, partial, cylindrical or placed. */
final class PanoramaReadings {
    static final String PLACED = "placed";

    private static final double ASPECT_TOLERANCE = 0.05;
    private static final double SQUARE_TOLERANCE = 0.02;
    /** A picture narrower than this is more likely one face than any kind of panorama. */
    private static final double NARROWEST_PANORAMA = 1.2;
    /** A picture wider than this was swept, and one wider than {@link #WIDEST_STRETCHED} is no whole sphere. */
    private static final double WIDEST_PHOTO = 2.4;

    private static final double WIDEST_STRETCHED = 3;
    /** Degrees from top to bottom of a phone's view, for a picture that does not say. */
    private static final double PHONE_VIEW = 60;

    private static final double BORDER = 0.95;
    private static final Region INNER = new Region(0.15, 0.15, 0.7, 0.7);

    private final Subject subject;
    private final PanoramaEdges edges;
    private final boolean wraps;
    private final boolean topPinched;
    private final boolean bottomPinched;

    private PanoramaReadings(Subject subject) {
        this.subject = subject;
        edges = new PanoramaEdges(subject.picture());
        wraps = subject.mayWrap();
        topPinched = edges.isPinched(true);
        bottomPinched = edges.isPinched(false);
    }

    static List<Reading> of(Subject subject) {
        PanoramaReadings all = new PanoramaReadings(subject);
        return List.of(
                all.equirect(),
                all.upperHalf(),
                all.partial(PanoramaKind.PARTIAL),
                all.partial(PanoramaKind.CYLINDRICAL),
                all.octahedral(),
                all.placed());
    }

    static Reading equirect(Subject subject) {
        return new PanoramaReadings(subject).equirect();
    }

    private Reading equirect() {
        Panorama panorama = subject.as(PanoramaKind.EQUIRECT);
        Reading reading;
        if (subject.hasAspect(2, ASPECT_TOLERANCE)) {
            reading = Reading.of(
                    "a panorama", panorama, wraps ? Score.USUAL : Score.PLAUSIBLE, subject.atItsSize() + "a panorama.");
            boolean tagged = subject.metadata()
                    .photoSphere()
                    .filter(tags -> tags.projection().equals("equirectangular"))
                    .isPresent();
            reading = tagged
                    ? reading.withScore(Score.PROVEN + Score.NUDGE).supportedBy(0, "Its GPano tags say so.")
                    : reading;
        } else {
            boolean spherical = !topPinched && !bottomPinched && subject.aspect() < WIDEST_STRETCHED;
            double score = guess(spherical || (wraps && subject.aspect() < 2) ? 2 : -3);
            reading = Reading.of(
                            "a stretched panorama",
                            panorama,
                            score,
                            wrapEvidence()
                                    + (topPinched || bottomPinched
                                            ? " Its top or bottom row is not a single point."
                                            : " Its top and bottom rows could each be one point."))
                    .warning(subject.file() + ": at " + subject.picture().dimensions()
                            + " it is not 2:1, so it is stretched over the sphere.");
        }
        if (subject.metadata().latLong()) {
            reading = reading.withScore(Score.TAGGED).supportedBy(0, "Its header says so.");
        }
        if (subject.metadata().hasGaps()) {
            return reading.warning(gapNotice(subject, "only the part inside its data window"));
        }
        return withWrapWarning(withPoleWarning(reading));
    }

    private Reading withPoleWarning(Reading reading) {
        if (!topPinched && !bottomPinched) {
            return reading;
        }
        String poles = topPinched && bottomPinched
                ? "top and bottom rows hold"
                : topPinched ? "top row holds" : "bottom row holds";
        return reading.warning(
                subject.file() + ": its " + poles
                        + " many colours, so the sky is pinched at the pole. --heal, or Heal seams in the editor, smooths that.");
    }

    private Reading upperHalf() {
        double score = !subject.hasAspect(4, ASPECT_TOLERANCE)
                ? Score.HIDDEN
                : wraps && !topPinched ? Score.RECOGNISED + 2 * Score.NUDGE : guess(-2);
        return withWrapWarning(Reading.of(
                        "the upper half of a panorama",
                        subject.as(PanoramaKind.UPPER_HALF),
                        score,
                        subject.atItsSize() + "the upper half of a panorama."))
                .warning(subject.file() + ": it ends at the horizon, so the ground is the horizon's mean colour.");
    }

    private Reading partial(PanoramaKind kind) {
        boolean cylindrical = kind == PanoramaKind.CYLINDRICAL;
        boolean allRound = wraps && subject.aspect() > 2;
        // Pixels are square at the horizon, so the height follows from the width.
        double height = cylindrical ? 2 * Math.tan(Math.toRadians(PHONE_VIEW / 2)) : Math.toRadians(PHONE_VIEW);
        double width =
                allRound ? 2 * Math.PI : Math.max(Math.toRadians(1), Math.min(2 * Math.PI, height * subject.aspect()));
        double halfHeight = Math.min(height, width / subject.aspect()) / 2;
        halfHeight = allRound ? Math.PI / subject.aspect() : halfHeight;
        double top = Math.max(0.5, Vec3.tidy(Math.toDegrees(cylindrical ? Math.atan(halfHeight) : halfHeight)));
        Coverage coverage = new Coverage(Vec3.tidy(Math.toDegrees(width)), top, -top, 0);
        boolean swept = !wraps && subject.aspect() > WIDEST_PHOTO;
        double score = subject.hasAspect(2, ASPECT_TOLERANCE) ? Score.OFFERED : guess(cylindrical == swept ? 1 : 0);
        return Reading.of(
                        cylindrical ? "a cylindrical panorama" : "a partial panorama",
                        subject.as(kind).withCoverage(coverage).withFill(true),
                        score,
                        wrapEvidence())
                .warning(gapNotice(
                        subject,
                        "only part of the sphere, taken to be " + describe(coverage) + " (--coverage sets that)"));
    }

    private Reading octahedral() {
        boolean square = subject.hasAspect(1, SQUARE_TOLERANCE);
        Panorama panorama = subject.as(PanoramaKind.OCTAHEDRAL);
        if (!square
                || Patches.of(subject.picture(), (u, v) -> Math.hypot(u, v) > RoundReadings.OUTSIDE)
                        .isEven()
                || !folds(subject.picture())) {
            return Reading.of(
                    "an octahedral map",
                    panorama,
                    square ? Score.NUDGE : Score.HIDDEN,
                    "It is square, but its borders do not fold onto themselves.");
        }
        if (!SeamEvidence.ofFolds(subject.picture()).isProven()
                || folds(INNER.cut(subject.picture()))
                || Patches.of(subject.picture(), (u, v) -> Math.max(Math.abs(u), Math.abs(v)) > BORDER)
                        .isEven()) {
            return Reading.of(
                    "an octahedral map",
                    panorama,
                    Score.GUESS,
                    "Each border folds onto itself, but so would that of any picture as plain or as symmetric.");
        }
        return Reading.of(
                "an octahedral map",
                panorama,
                Score.USUAL,
                subject.atItsSize() + "an octahedral map: each border folds onto itself.");
    }

    private static boolean folds(Image picture) {
        return Borders.of(picture).sides().stream()
                .noneMatch(side -> Seam.between(side, side).isBad());
    }

    private Reading placed() {
        double width = Math.min(PHONE_VIEW * 2, PHONE_VIEW * subject.aspect());
        PlacedImage image = PlacedImage.at(subject.file(), new Bearing(0, 0))
                .withDecoding(subject.decoding())
                .withSize(Math.max(1, Math.rint(width)));
        double score = subject.hasAspect(2, ASPECT_TOLERANCE) ? Score.NUDGE : guess(-1);
        return new Reading(
                PLACED,
                "a placed image",
                PLACED,
                image,
                0,
                score,
                List.of("Any picture can be held flat against the sky."),
                List.of());
    }

    /** The score of a guess, {@code nudges} better than the usual one. A lone face is no sky, so it gets none. */
    private double guess(int nudges) {
        boolean mayBeASky = subject.aspect() >= NARROWEST_PANORAMA || GridReadings.hasAGridsShape(subject);
        return mayBeASky ? Score.GUESS + nudges * Score.NUDGE : Score.OFFERED + (nudges - 4) * Score.NUDGE / 2;
    }

    private String wrapEvidence() {
        return wraps ? "Its left and right edges meet." : "Its left and right edges do not meet.";
    }

    private Reading withWrapWarning(Reading reading) {
        return !edges.hasSeam()
                ? reading
                : reading.warning(
                        subject.file()
                                + ": its left and right edges do not meet, so there is a seam down the middle of the back. --heal, or Heal seams in the editor, closes it.");
    }

    static String describe(Coverage coverage) {
        return String.format(
                Locale.ROOT,
                "%.0f degrees across, from %.0f to %.0f in elevation",
                coverage.width(),
                coverage.bottom(),
                coverage.top());
    }

    static String gapNotice(Subject subject, String extent) {
        return subject.file() + ": it covers " + extent + ". The rest is a smooth fill, or shows the layers behind it.";
    }
}
