package dev.skywright.scene.template;

import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import java.util.List;

/** What the templates share. */
public final class Stacks {
    private Stacks() {}

    /** A sky in physical light, from the farthest layer to the nearest. */
    public static Sky lit(double exposure, Layer... layers) {
        return drawn(List.of(), layers).withExposure(exposure).withToneCurve(Sky.CURVE_FOR_MADE_SKIES);
    }

    /** A sky whose colours are shown as they are. Its layers may use {@link Rgb#named}. */
    public static Sky drawn(List<Swatch> palette, Layer... layers) {
        return Sky.DEFAULT
                .with()
                .palette(palette)
                .layers(List.of(layers))
                .dither(true)
                .build();
    }

    /** Another seed, so that two templates do not show the same clouds or the same peak. */
    static int next(int seed, int step) {
        return (seed + step) % LayerSource.MAX_SEED;
    }
}
