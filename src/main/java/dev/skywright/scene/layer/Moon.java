package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** A ball of rock with dark plains, and a glow around it. */
@Variant("moon")
@RecordBuilder
public record Moon(
        @Doc(AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc(ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("Degrees across.") @Range(min = 0.1, max = 150) double size,
        @Doc("Degrees clockwise.") @Range(min = -360, max = 360) double turn,
        @Doc("Degrees from full: 90 lights the right half, and 180 nothing.") @Range(min = -180, max = 180)
                double phase,
        Rgb color,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("The halo that air gives it.") @Range(min = 0, max = 10) double glow,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, LayerSource.Facing, MoonBuilder.With {
    public static final Moon DEFAULT = new Moon(-20, 20, 6, 0, 35, new Rgb(0xF4F3EE), 1, 1, 1);

    @Override
    public boolean isEmissive() {
        return glow > 0;
    }
}
