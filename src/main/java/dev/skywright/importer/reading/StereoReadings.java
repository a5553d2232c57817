package dev.skywright.importer.reading;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.evidence.TwinHalves;
import dev.skywright.scene.picture.Coverage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.picture.Pose;
import dev.skywright.scene.picture.Region;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The readings of a picture that holds two eyes. The first eye is the sky. */
final class StereoReadings {
    static final String OVER_UNDER = "stereo-over-under";
    static final String SIDE_BY_SIDE = "stereo-side-by-side";

    private static final double ASPECT_TOLERANCE = 0.05;
    /** Each eye of a VR180 picture sees the half of the sphere that lies ahead. */
    private static final Coverage AHEAD = new Coverage(180, 90, -90, 0);

    /** How far the middle of a lens's picture is from the black around it, at least, summed over the channels. */
    private static final double LIT = 0.1;

    private StereoReadings() {}

    static List<Reading> of(Subject subject) {
        return Stream.of(false, true)
                .flatMap(sideBySide -> pair(subject, sideBySide).stream())
                .toList();
    }

    private static Optional<Reading> pair(Subject subject, boolean sideBySide) {
        String key = sideBySide ? SIDE_BY_SIDE : OVER_UNDER;
        if (!subject.from().equals(key) && !isPair(subject, sideBySide)) {
            return Optional.empty();
        }
        Subject eye = subject.part(sideBySide ? new Region(0, 0, 0.5, 1) : new Region(0, 0, 1, 0.5));
        Reading first = firstEye(eye);
        double score = first.isRecognised() ? Score.PROVEN + Score.CLOSE : Score.GUESS + 2.25 * Score.NUDGE;
        boolean wraps = subject.mayWrap();
        if (sideBySide
                && wraps
                && subject.hasAspect(2, ASPECT_TOLERANCE)
                && first.layout().equals(PanoramaKind.EQUIRECT.key())) {
            // A painted panorama may simply repeat itself.
            score = Score.USUAL - Score.NUDGE;
        }
        String halves = sideBySide ? "left and right" : "upper and lower";
        String used = sideBySide ? "left" : "upper";
        List<String> warnings = Stream.concat(
                        Stream.of(subject.file() + ": it was read as a stereo pair, and only its " + used
                                        + " half is used.")
                                .filter(notice -> !subject.from().equals(key)),
                        first.warnings().stream())
                .toList();
        return Optional.of(new Reading(
                key,
                "a stereo pair, " + (sideBySide ? "side by side" : "over and under"),
                first.layout(),
                first.source(),
                0,
                score,
                List.of("Its " + halves + " halves show the same, and each is " + first.label() + "."),
                warnings));
    }

    /** Where the halves prove nothing, the name decides for a picture with the shape of two panoramas. */
    private static boolean isPair(Subject subject, boolean sideBySide) {
        return switch (TwinHalves.verdict(subject.picture(), sideBySide)) {
            case PROVEN -> true;
            case REFUTED -> false;
            case UNKNOWN ->
                subject.hasAspect(sideBySide ? 4 : 1, ASPECT_TOLERANCE)
                        && NameHints.suggests(sideBySide ? SIDE_BY_SIDE : OVER_UNDER, subject.file());
        };
    }

    private static Reading firstEye(Subject eye) {
        Optional<Reading> grid = GridReadings.of(eye).stream()
                .filter(reading -> reading.score() >= Score.PLAUSIBLE)
                .max(Comparator.comparingDouble(Reading::score));
        if (grid.isPresent()) {
            return grid.get();
        }
        String ahead = PanoramaReadings.gapNotice(eye, "the half of the sphere that lies ahead");
        Optional<Region> circle = RoundReadings.circleIn(eye);
        if (circle.isPresent()) {
            Panorama lens = eye.as(PanoramaKind.DOME_MASTER)
                    .withRegion(eye.region().part(circle.get()))
                    .withPose(new Pose(-90, 0, true))
                    .withFill(true);
            return Reading.of("a fisheye that looks ahead", lens, Score.USUAL, "")
                    .warning(ahead);
        }
        boolean wraps = eye.mayWrap();
        if (eye.hasAspect(1, 3 * ASPECT_TOLERANCE) && (!wraps || hasPlainSides(eye))) {
            return Reading.of(
                            "half a panorama",
                            eye.as(PanoramaKind.PARTIAL).withCoverage(AHEAD).withFill(true),
                            Score.USUAL,
                            "")
                    .warning(ahead);
        }
        // Video squeezes both eyes into one frame, so an eye that goes all round is the whole sphere at any aspect.
        Reading whole = PanoramaReadings.equirect(eye);
        return wraps && eye.aspect() > 0.8 ? whole.withScore(Score.USUAL) : whole;
    }

    /** Black beyond a lens's reach makes the ends meet, but proves nothing. A night sky is as dark in its middle. */
    private static boolean hasPlainSides(Subject eye) {
        Patches sides = Patches.of(eye.picture(), (u, v) -> Math.abs(u) > 0.95);
        Patches middle = Patches.of(eye.picture(), (u, v) -> Math.hypot(u, v) < 0.7);
        return sides.isEven() && sides.distanceTo(middle) > LIT;
    }
}
