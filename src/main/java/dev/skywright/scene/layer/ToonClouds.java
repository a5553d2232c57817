package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.joml.Vector3d;

/** Drawn cumulus clouds in a few flat tones, shaded toward the sky's sun or moon. */
@Variant("toon-clouds")
@RecordBuilder
public record ToonClouds(
        @Doc("How much of the sky the puffs and banks fill.") @Range(min = 0, max = 1) double coverage,
        @Doc("How many clouds tower on the horizon, and how high.") @Range(min = 0, max = 1) double towers,
        @Doc("How much of the sky has thin streaks of high cloud.") @Range(min = 0, max = 1) double streaks,
        @Doc("Clouds under the viewer: 0 is none, and 1 a sea of them.") @Range(min = 0, max = 1) double below,
        @Doc("Multiplies each cloud's size and the space between clouds.") @Range(min = 0.5, max = 2) double size,
        @Doc("The number of flat tones from shadow to light.") @Range(min = 2, max = 4) int tones,
        @Doc("How much of each cloud is in shadow.") @Range(min = 0, max = 1) double shade,
        @Doc("The width of the bright edge on the side of the light.") @Range(min = 0, max = 1) double rim,
        @Doc("0 is cel-shaded, and 1 has brush marks and soft gradients.") @Range(min = 0, max = 1) double painterly,
        @Doc("0 gives round billows, and 1 low-poly facets.") @Range(min = 0, max = 1) double facets,
        @Doc("How far distant clouds fade to the haze colour.") @Range(min = 0, max = 1) double haze,
        Rgb litColor,
        @Doc("The tone between light and shadow.") Rgb midColor,
        Rgb shadowColor,
        Rgb rimColor,
        @Doc("Usually the sky's colour at the horizon.") Rgb hazeColor,
        @Doc("Where the light comes from while the sky has no sun or moon, in degrees to the right of the front face.")
                @Range(min = -360, max = 360)
                double lightAzimuth,
        @Doc("That light's degrees above the horizon.") @Range(min = -90, max = 90) double lightElevation,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed,
        @Doc("Metres a second.") @Range(min = 0, max = 50) double windSpeed,
        @Doc(WIND_DIRECTION) @Range(min = -360, max = 360) double windDirection,
        @Doc("Hours for which the wind has blown. A time of day adds its own.") @Range(min = 0, max = 48)
                double elapsed)
        implements LayerSource, LayerSource.Drifting, ToonCloudsBuilder.With {
    public static final ToonClouds DEFAULT = new ToonClouds(
            0.45,
            0.6,
            0.4,
            0,
            1,
            4,
            0.45,
            0.4,
            0.1,
            0,
            0.6,
            Rgb.timed(0xFFFDF6, 0xFFC795, 0x6577A8),
            Rgb.timed(0xD9E7FA, 0xEE8E96, 0x3C4A7A),
            Rgb.timed(0x94B4E6, 0x7A5C9E, 0x1F2950),
            Rgb.timed(0xFFFFFF, 0xFFF0C4, 0xAFC2EC),
            Rgb.timed(0xBFE4F8, 0xF5A58C, 0x24345F),
            60,
            40,
            1,
            1,
            90,
            0);

    /** The height of their bases, for the wind. */
    public static final double BASE_KILOMETRES = 4;

    /** Degrees. A moon that has set would light the clouds from below. */
    private static final double LOWEST_MOONLIGHT = 10;

    /** How far the wind has carried them, in kilometres. */
    public Vector3d drift() {
        return Clouds.drift(windSpeed, windDirection, elapsed);
    }

    @Override
    public double ceiling() {
        return BASE_KILOMETRES / size;
    }

    @Override
    public Stratum stratum() {
        return Stratum.SKY;
    }

    @Override
    public boolean isUnlit() {
        return true;
    }

    @Override
    public boolean movesWithTime() {
        return true;
    }

    /** The layer's own light takes over once the sun has set, so the clock aims it at the moon. */
    @Override
    public Layer at(Moment now, Layer layer) {
        ToonClouds moved = withElapsed(elapsed + now.weatherHour());
        if (now.moon() != null) {
            Bearing moon = layer.toOwnSpace(now.almanac().moon());
            moved = moved.withLightAzimuth(moon.azimuth())
                    .withLightElevation(Math.max(LOWEST_MOONLIGHT, moon.elevation()));
        }
        return now.unlit(layer.withSource(moved));
    }

    @Override
    public List<String> fieldsSetBy(Moment now, Layer layer) {
        return now.moon() == null ? List.of() : List.of("source.lightAzimuth", "source.lightElevation");
    }
}
