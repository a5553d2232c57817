package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.joml.Vector3d;

/** A sheet of clouds, lit by the sky's atmosphere; without one, by its moon's side or from above. */
@Variant("clouds")
@RecordBuilder
public record Clouds(
        @Doc("0 is clear and 1 overcast.") @Range(min = 0, max = 1) double coverage,
        @Doc("Kilometres up. High clouds look smaller and stay lit after sunset.") @Range(min = 0.3, max = 15)
                double height,
        @Doc("Kilometres across a typical cloud.") @Range(min = 0.2, max = 50) double size,
        @Doc("0 gives crisp heaps and 1 thin veils.") @Range(min = 0, max = 1) double softness,
        @Doc("How dark the thick parts are.") @Range(min = 0, max = 4) double thickness,
        Rgb color,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed,
        @Doc("Metres a second.") @Range(min = 0, max = 50) double windSpeed,
        @Doc(WIND_DIRECTION) @Range(min = -360, max = 360) double windDirection,
        @Doc("Hours for which the wind has blown. A time of day adds its own.") @Range(min = 0, max = 48)
                double elapsed)
        implements LayerSource, LayerSource.Windblown, CloudsBuilder.With {
    public static final Clouds DEFAULT = new Clouds(0.42, 2.5, 1.8, 0.25, 1, Rgb.WHITE, 1, 1, 1, 90, 0);

    private static final double KM_AN_HOUR_PER_METRE_A_SECOND = 3.6;

    @Override
    public Clouds blownFor(double hours) {
        return withElapsed(elapsed + hours);
    }

    /** How far the wind has carried them, in kilometres. */
    public Vector3d drift() {
        return new Bearing(windDirection, 0).direction().mul(windSpeed * KM_AN_HOUR_PER_METRE_A_SECOND * elapsed);
    }
}
