package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** The Earth's air, lit by the sun. */
@Variant("atmosphere")
@RecordBuilder
public record Atmosphere(
        @Doc("The sun. " + AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc("The sun. " + ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("The sun's irradiance above the air.") @Range(min = 0, max = 10_000) double brightness,
        @Doc("Whether the sun itself is drawn.") boolean disc,
        @Doc("Degrees across. A larger sun gives the same light in all.") @Range(min = 0.1, max = 20) double sunSize,
        @Doc("Molecules, which make the blue (Rayleigh). 1 is the Earth's.") @Range(min = 0, max = 5) double air,
        @Doc("Aerosols, which make the glow (Mie). 1 is a very clear day.") @Range(min = 0, max = 100) double dust,
        @Doc("Deepens the blue of twilight. 1 is the Earth's.") @Range(min = 0, max = 5) double ozone,
        @Doc("The viewer's height in kilometres.") @Range(min = 0.01, max = 50) double altitude,
        @Doc("The colour of the land below.") Rgb ground)
        implements LayerSource, LayerSource.Aimed, AtmosphereBuilder.With {
    public static final Atmosphere DEFAULT = new Atmosphere(25, 22, 10, true, 0.533, 1, 2, 1, 0.6, new Rgb(0x4C5258));

    @Override
    public boolean isEmissive() {
        return true;
    }
}
