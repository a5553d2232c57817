package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Open water below the horizon, which reflects the layers behind it. */
@Variant("water")
@RecordBuilder
public record Water(
        @Doc("0 is a mirror, 0.3 a lake in a breeze and 1 a rough sea.") @Range(min = 0, max = 1) double waves,
        @Doc("Metres from crest to crest of the longest waves.") @Range(min = 0.2, max = 200) double wavelength,
        @Doc(WIND_DIRECTION) @Range(min = -360, max = 360) double windDirection,
        @Doc("The viewer's height over the water, in metres.") @Range(min = 0.2, max = 2000) double viewpoint,
        @Doc("The colour of the depths, seen from straight above.") Rgb color,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, WaterBuilder.With {
    public static final Water DEFAULT = new Water(0.25, 3, 15, 4, new Rgb(0x0E2229), 1);

    /** The roughest sea's steepness, which Cox and Munk measured in a wind of 12 m/s. */
    private static final double STEEPEST = 0.18;

    /** The deviation of the slopes along one axis. */
    public double steepness() {
        return STEEPEST * waves * Math.sqrt(waves);
    }

    @Override
    public Stratum stratum() {
        return Stratum.WATER;
    }

    @Override
    public boolean drawsOverFog() {
        return true;
    }
}
