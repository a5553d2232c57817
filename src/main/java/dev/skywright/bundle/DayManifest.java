package dev.skywright.bundle;

import dev.skywright.json.JsonException;
import dev.skywright.json.JsonTextParser;
import dev.skywright.json.RecordReader;
import dev.skywright.json.Required;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The manifest.json above the bundles of a day. Other programs read it, so keys are only ever added.
 *
 * @param north toward north, in the cube's space
 * @param files every file below it, so that a later export knows which are its own
 */
public record DayManifest(
        @Required String format,
        @Required int version,
        @Required String name,
        @Required String preset,
        @Required String date,
        @Required double latitude,
        @Required double longitude,
        @Required String timeZone,
        @Required List<Double> north,
        @Required List<Hour> hours,
        @Required List<Manifest.Entry> files) {
    public static final String FORMAT = "skywright-day";
    public static final int VERSION = 1;

    /**
     * One bundle.
     *
     * @param time in ISO 8601, with the clock's offset from UTC
     * @param exposure the stops by which the clock raised the sunlight in the pictures
     * @param moonLit the lit part of the moon's disc
     * @param light what was left out of the bundle's lighting maps
     */
    public record Hour(
            @Required double hour,
            @Required String time,
            @Required String folder,
            @Required double exposure,
            @Required Body sun,
            @Required Body moon,
            @Required double moonLit,
            Manifest.@Nullable SunLight light) {}

    /** Where the sun or the moon is in the cube's space, also while it is below the horizon. */
    public record Body(@Required List<Double> direction, @Required double azimuth, @Required double elevation) {}

    /** The SHA-256 of each file of a bundle or a day, by its path. Empty if the text is neither's manifest. */
    public static Optional<Map<String, String>> hashesIn(byte[] text) {
        return Manifest.parse(text).map(Manifest::hashes).or(() -> parse(text).map(DayManifest::hashes));
    }

    /** Empty if the text is no day's manifest. */
    public static Optional<DayManifest> parse(byte[] text) {
        try {
            return Optional.of(new RecordReader(Path::of, warning -> {})
                            .read(JsonTextParser.parse(text), DayManifest.class))
                    .filter(manifest -> manifest.format.equals(FORMAT));
        } catch (JsonException notOurs) {
            return Optional.empty();
        }
    }

    public Map<String, String> hashes() {
        return Manifest.hashesOf(files);
    }
}
