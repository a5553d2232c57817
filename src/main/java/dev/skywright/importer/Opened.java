package dev.skywright.importer;

import dev.skywright.importer.reading.Reading;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import java.util.List;

/**
 * What an input turned out to be.
 *
 * @param layout "scene", or the layout of a bare sky
 */
public record Opened(Scene scene, String layout, List<String> reasons, List<String> warnings, List<Reading> readings) {
    Opened(Scene scene, String layout, List<String> reasons, List<String> warnings) {
        this(scene, layout, reasons, warnings, List.of());
    }

    /** Whether no scene file gave the sky an exposure and a tone curve. */
    public boolean isBare() {
        return !layout.equals("scene");
    }

    public Opened withScene(Scene changed) {
        return new Opened(changed, layout, reasons, warnings, readings);
    }

    /** A bare sky: a scene with no objects. */
    static Opened of(FoundSky sky) {
        Scene scene = Scene.DEFAULT.withName(sky.name()).withSky(sky.alone(Layer.IMAGES));
        return new Opened(scene, sky.layout(), sky.reasons(), sky.warnings(), sky.readings());
    }
}
