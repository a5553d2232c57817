package dev.skywright.editor.importing;

import dev.skywright.bake.Look;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.editor.document.Document;
import dev.skywright.importer.FoundSky;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/** Meters an imported HDR sky, and knows its own choices from the user's. */
final class AutoExposure {
    private final SkyBaker baker;
    private final Map<Document, Set<Look>> chosen = new WeakHashMap<>();

    AutoExposure(SkyBaker baker) {
        this.baker = baker;
    }

    /** For a worker's thread. */
    Look meter(FoundSky found, Progress progress) {
        Sky sky = found.declared().isEmpty() ? Sky.of(found.images()) : found.alone(Layer.IMAGES);
        return Look.metered(baker, sky, progress);
    }

    void remember(Document document, Look look) {
        chosen.computeIfAbsent(document, any -> new HashSet<>()).add(look);
    }

    /** Whether the document's look is the default or was metered, so that the next sky may replace it. */
    boolean isAutomatic(Document document) {
        Look now = Look.of(document.scene());
        return now.equals(Look.AS_STORED)
                || chosen.getOrDefault(document, Set.of()).contains(now);
    }
}
