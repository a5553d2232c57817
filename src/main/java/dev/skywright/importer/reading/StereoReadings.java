package dev.skywright.importer.reading;

import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.seam.PanoramaEdges;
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

    private StereoReadings() {}

    static List<Reading> of(Subject subject) {
        return Stream.of(false, true)
                .flatMap(sideBySide -> pair(subject, sideBySide).stream())
                .toList();
    }

    private static Optional<Reading> pair(Subject subject, boolean sideBySide) {
        String key = sideBySide ? SIDE_BY_SIDE : OVER_UNDER;
        if (!subject.from().equals(key) && !TwinHalves.match(subject.picture(), sideBySide)) {
            return Optional.empty();
        }
        Subject eye = subject.part(sideBySide ? new Region(0, 0, 0.5, 1) : new Region(0, 0, 1, 0.5));
        Reading first = firstEye(eye);
        double score = first.isRecognised() ? Score.PROVEN + Score.CLOSE : Score.GUESS + 2.25 * Score.NUDGE;
        boolean wraps = !new PanoramaEdges(subject.picture()).wrap().isBad();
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
                                + " half is used."),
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
        boolean wraps = !new PanoramaEdges(eye.picture()).wrap().isBad();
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

    /** Black beyond a lens's reach makes the ends meet, but proves nothing. */
    private static boolean hasPlainSides(Subject eye) {
        return Patches.of(eye.picture(), (u, v) -> Math.abs(u) > 0.95).isEven();
    }
}
