package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Glowing curtains that hang 100 km above the ground. */
@Variant("aurora")
@RecordBuilder
public record Aurora(
        @Doc("Where the curtains stand. " + AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc("Kilometres to the main curtain. At 0 it passes overhead.") @Range(min = 0, max = 1000) double distance,
        @Doc("How many there are, on both sides of the main one. A fraction fades the last.") @Range(min = 1, max = 8)
                double curtains,
        @Doc("Kilometres between them.") @Range(min = 20, max = 300) double spacing,
        @Doc("Kilometres from a curtain's lower border to where it fades.") @Range(min = 40, max = 300) double height,
        @Doc("0 gives straight arcs, and 1 tight curls.") @Range(min = 0, max = 1) double folds,
        @Doc("How strongly the curtains break into fine, upright rays.") @Range(min = 0, max = 1) double rays,
        @Doc("The colour of the lower part.") Rgb color,
        @Doc("The colour of the upper part.") Rgb topColor,
        @Doc("The soft light around the curtains.") @Range(min = 0, max = 3) double glow,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("Hours for which the curtains have moved. They repeat every day, and a clock adds its hour.")
                @Range(min = 0, max = 24)
                double elapsed,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, AuroraBuilder.With {
    public static final Aurora DEFAULT =
            new Aurora(-112, 170, 5, 190, 140, 0.7, 0.7, new Rgb(0x08FF80), new Rgb(0xB038E8), 1, 1, 0, 1);

    @Override
    public boolean isEmissive() {
        return true;
    }

    @Override
    public Stratum stratum() {
        return Stratum.SPACE;
    }

    /** An aurora stands over the land, so it does not turn with the stars. */
    @Override
    public Layer at(Moment now, Layer layer) {
        Aurora moved = withElapsed((elapsed + now.weatherHour()) % 24);
        return now.faded(layer.withSource(moved), now.adaptation().aurora());
    }
}
