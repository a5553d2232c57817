package dev.skywright.bundle;

import dev.skywright.json.Required;
import java.util.List;

/**
 * The manifest.json of a live bundle. Other programs read it, so keys are only ever added.
 *
 * @param fog like {@code ambient}, for the hour and the state in which the bundle starts
 */
public record LiveManifest(
        @Required String format,
        @Required int version,
        @Required String name,
        @Required String preset,
        @Required int faceSize,
        @Required List<State> states,
        @Required Manifest.Fog fog,
        @Required Manifest.Ambient ambient,
        @Required List<Manifest.Entry> files)
        implements Listing {
    public static final String FORMAT = "skywright-live";
    public static final int VERSION = 1;

    /** A state, and the hours of its key skies. */
    public record State(@Required String name, @Required List<Double> hours) {}

    @Override
    public LiveManifest relisted(String sky, List<Manifest.Entry> others) {
        return new LiveManifest(format, version, sky, preset, faceSize, states, fog, ambient, others);
    }
}
