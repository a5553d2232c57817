package dev.skywright.bundle;

import java.util.List;
import java.util.stream.Stream;

/** A manifest of any kind: it says which sky and preset some files belong to. */
public sealed interface Listing permits Manifest, DayManifest, StatesManifest, LiveManifest {
    String name();

    String preset();

    List<Manifest.Entry> files();

    /** The same export under another name or with fewer files. */
    Listing relisted(String sky, List<Manifest.Entry> files);

    /** The files whose paths are safe to follow. */
    default Stream<Manifest.Entry> filesInside() {
        return files().stream().filter(Manifest.Entry::staysInside);
    }

    /** A sky is known by its name. */
    default boolean isOf(String sky, String presetKey) {
        return name().equals(sky) && preset().equals(presetKey);
    }
}
