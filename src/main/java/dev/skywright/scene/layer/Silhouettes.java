package dev.skywright.scene.layer;

import dev.skywright.core.Keyed;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Rows of flat shapes all around the horizon. The nearest covers the ground, and the others fade toward the sky. */
@Variant("silhouettes")
@RecordBuilder
public record Silhouettes(
        Shape shape,
        @Doc("From the nearest to the horizon.") @Range(min = 1, max = 8) int rows,
        @Doc("Degrees from the foot of the farthest row to its highest tops.") @Range(min = 0.5, max = 40)
                double height,
        @Doc("Degrees below the horizon at which the nearest row stands.") @Range(min = 0, max = 50) double spread,
        @Doc("About how many hills, peaks, mesas or city districts go around the horizon.") @Range(min = 3, max = 60)
                int count,
        @Doc("The colour of the nearest row, and of the ground.") Rgb color,
        @Doc("The colour that the rows pass through on their way to the sky's.") Rgb middleColor,
        @Doc("How near the farthest row comes to the colour of the sky behind it.") @Range(min = 0, max = 1)
                double fade,
        @Doc("Fades the foot of each row but the nearest.") @Range(min = 0, max = 1) double mist,
        @Doc("The share of a city's windows that are lit.") @Range(min = 0, max = 1) double windows,
        @Doc("The strength of a city's grid of streets on the ground.") @Range(min = 0, max = 1) double streets,
        @Doc("The colour of lit windows and streets.") Rgb lightColor,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, SilhouettesBuilder.With {
    public static final Silhouettes DEFAULT = new Silhouettes(
            Shape.PEAKS,
            5,
            11,
            16,
            14,
            Rgb.timed(0x1B2A49, 0x24142E, 0x04060F),
            Rgb.timed(0x3F6FA8, 0x8A3A5C, 0x0F1A38),
            0.8,
            0.5,
            0.4,
            0.3,
            Rgb.timed(0x7FA3CC, 0xFFC878, 0xFFD98A),
            1);

    /** What stands in each row. */
    public enum Shape implements Keyed {
        HILLS,
        PEAKS,
        FOREST,
        MESAS,
        CITY
    }

    @Override
    public Stratum stratum() {
        return Stratum.LAND;
    }

    @Override
    public boolean isLandscape() {
        return false;
    }

    @Override
    public boolean isUnlit() {
        return true;
    }
}
