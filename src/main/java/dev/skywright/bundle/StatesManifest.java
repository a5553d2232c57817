package dev.skywright.bundle;

import dev.skywright.json.Required;
import java.util.List;

/** The manifest.json above the bundles of a scene's states or variations. Other programs read it, so keys are only ever added. */
public record StatesManifest(
        @Required String format,
        @Required int version,
        @Required String name,
        @Required String preset,
        @Required List<State> states,
        @Required List<Manifest.Entry> files)
        implements Listing {
    public static final String FORMAT = "skywright-states";
    public static final int VERSION = 1;

    /** A state, and the folder that holds its bundle or its day. */
    public record State(@Required String name, @Required String folder) {}

    @Override
    public StatesManifest relisted(String sky, List<Manifest.Entry> others) {
        return new StatesManifest(format, version, sky, preset, states, others);
    }
}
