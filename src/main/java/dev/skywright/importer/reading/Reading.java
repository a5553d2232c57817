package dev.skywright.importer.reading;

import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.picture.Panorama;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to take an input for a sky.
 *
 * @param from the value of --from that asks for it
 * @param label what it is, in a few words that follow "read as": "a mirror ball"
 * @param layout its layout or projection, as inspect names it
 * @param yaw the turn that undoes an engine's own
 * @param score see {@link Score}
 * @param evidence sentences on what speaks for or against it
 * @param warnings what the user should know if it is taken
 */
@RecordBuilder
public record Reading(
        String from,
        String label,
        String layout,
        LayerSource source,
        double yaw,
        double score,
        List<String> evidence,
        List<String> warnings)
        implements ReadingBuilder.With {
    static Reading of(String label, Panorama panorama, double score, String evidence) {
        String key = panorama.kind().key();
        return new Reading(key, label, key, ImageSource.of(panorama), 0, score, List.of(evidence), List.of());
    }

    Reading supportedBy(double gain, String sentence) {
        return withScore(score + gain)
                .withEvidence(
                        Stream.concat(evidence.stream(), Stream.of(sentence)).toList());
    }

    Reading warning(String sentence) {
        return withWarnings(
                Stream.concat(warnings.stream(), Stream.of(sentence)).toList());
    }

    /** Whether the picture was recognised as this, and it is not merely the best that can be made of it. */
    public boolean isRecognised() {
        return score >= Score.RECOGNISED;
    }

    public boolean mayBeTakenUnasked() {
        return score >= Score.OFFERED;
    }
}
