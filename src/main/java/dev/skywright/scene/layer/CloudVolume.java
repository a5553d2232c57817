package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** Clouds with depth, in a shell around the Earth. The sky's sun or moon lights them, and so do the layers behind. */
@Variant("cloud-volume")
@RecordBuilder
public record CloudVolume(
        @Doc("0 is flat stratus, 0.5 cumulus and 1 towering cumulus.") @Range(min = 0, max = 1) double growth,
        @Doc("0 is clear and 1 overcast.") @Range(min = 0, max = 1) double coverage,
        @Doc("Kilometres from the ground to the clouds' bases.") @Range(min = 0.1, max = 8) double base,
        @Doc("Kilometres from the base to the top of towering cumulus. Stratus fills 15% of it, and cumulus 40%.")
                @Range(min = 0.3, max = 10)
                double depth,
        @Doc("Kilometres across a typical cumulus.") @Range(min = 0.3, max = 10) double size,
        @Doc("How lumpy the clouds are. 0 leaves them smooth.") @Range(min = 0, max = 2) double billows,
        @Doc("The extinction inside a cloud, per kilometre. Low values give soft, bright clouds.")
                @Range(min = 0.1, max = 200)
                double density,
        @Doc("How much of the sky has streaks of ice high above.") @Range(min = 0, max = 1) double cirrus,
        @Doc("How strongly the clouds shade the air and the land below them.") @Range(min = 0, max = 1) double shadows,
        @Doc("How soon far clouds fade into the sky. 0 leaves only the atmosphere's own haze.")
                @Range(min = 0, max = 10)
                double haze,
        @Doc("How deeply rolls and cells hang from the clouds' bases.") @Range(min = 0, max = 1) double rolls,
        @Doc("How dark the bases are, and the land below them. A storm has 0.6 or more.") @Range(min = 0, max = 1)
                double gloom,
        @Doc("How much rain falls in shafts from the thickest clouds.") @Range(min = 0, max = 1) double rain,
        @Doc("Opens the sky on the side that the wind comes from. At 1 the clouds end overhead.")
                @Range(min = 0, max = 1)
                double clearing,
        @Doc("Tints the clouds. White absorbs nothing.") Rgb color,
        @Doc("Metres a second. Tops lean with the wind.") @Range(min = 0, max = 60) double windSpeed,
        @Doc(WIND_DIRECTION) @Range(min = -360, max = 360) double windDirection,
        @Doc("Hours for which the wind has carried the clouds.") @Range(min = -10_000, max = 10_000) double elapsed,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, LayerSource.Drifting, CloudVolumeBuilder.With {
    public static final CloudVolume DEFAULT =
            new CloudVolume(0.5, 0.2, 2, 3.2, 1.5, 1, 55, 0.2, 1, 1, 0, 0, 0, 0, Rgb.WHITE, 5, 70, 0, 1);

    public static final CloudVolume OVERCAST = DEFAULT.with()
            .growth(0.35)
            .coverage(1)
            .base(1.6)
            .size(1.3)
            .density(28)
            .cirrus(0)
            .haze(1.5)
            .rolls(0.7)
            .windDirection(20)
            .build();

    public static final CloudVolume STORM = DEFAULT.with()
            .growth(0.6)
            .coverage(0.95)
            .base(1.6)
            .depth(5)
            .size(2)
            .density(25)
            .cirrus(0)
            .haze(0.8)
            .rolls(0.9)
            .gloom(0.7)
            .rain(0.55)
            .clearing(0.52)
            .windSpeed(14)
            .windDirection(150)
            .build();

    @Override
    public double ceiling() {
        return base;
    }

    @Override
    public Stratum stratum() {
        return Stratum.CLOUDS;
    }

    @Override
    public boolean movesWithTime() {
        return true;
    }

    @Override
    public Layer at(Moment now, Layer layer) {
        return now.whiteBalanced(layer.withSource(windSpeed == 0 ? this : withElapsed(elapsed + now.weatherHour())));
    }

    @Override
    public boolean drawsOverFog() {
        return true;
    }
}
