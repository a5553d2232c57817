package dev.skywright.importer.reading;

import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.importer.evidence.Patches;
import dev.skywright.importer.evidence.PictureProbe;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import java.util.List;

/** One picture on all six faces, as simple games show a tile or a field of stars. Pixels never prove it. */
public final class RepeatedReading {
    public static final String KEY = "repeated";

    private static final double SQUARE_TOLERANCE = 0.02;

    /** A sprite's middle is more than this many times as varied as its corners, beyond what a few stars add. */
    private static final double SPRITE_CONTRAST = 3;

    private static final double STARS_SPREAD = 4.0 / 255;

    private RepeatedReading() {}

    static Reading of(Subject subject) {
        ImageSource source = ImageSource.DEFAULT;
        FaceImage image = FaceImage.of(subject.file()).withDecoding(subject.decoding());
        for (Face face : Face.ALL) {
            source = source.withSlot(new Slot(face, Orientation.UPRIGHT), image);
        }
        boolean square = subject.hasAspect(1, SQUARE_TOLERANCE);
        boolean tile = isTile(subject);
        double score = square ? Score.OFFERED - Score.NUDGE / 2 : Score.HIDDEN;
        if (tile) {
            // A symmetric octahedral map tiles too.
            score = Score.GUESS + (SeamEvidence.ofFolds(subject.picture()).isProven() ? -Score.NUDGE : Score.NUDGE);
        }
        String evidence = tile ? "It is square, and tiles or is only stars." : "It is square, but no tile.";
        return new Reading(
                KEY, "the same picture on all six faces", KEY, source, 0, score, List.of(evidence), List.of());
    }

    static boolean isTile(Subject subject) {
        if (!subject.hasAspect(1, SQUARE_TOLERANCE)) {
            return false;
        }
        Image picture = subject.picture();
        Patches corners = Patches.of(picture, (u, v) -> Math.hypot(u, v) > 1);
        Patches middle = Patches.of(picture, (u, v) -> Math.hypot(u, v) <= 1);
        return SeamEvidence.ofTile(picture).broken() == 0
                && middle.spread() < SPRITE_CONTRAST * corners.spread() + STARS_SPREAD
                && !new PictureProbe(picture).isFlat();
    }
}
