package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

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
        implements LayerSource, LayerSource.Drifting, CloudsBuilder.With {
    public static final Clouds DEFAULT = new Clouds(0.42, 2.5, 1.8, 0.25, 1, Rgb.WHITE, 1, 1, 1, 90, 0);

    private static final double KM_AN_HOUR_PER_METRE_A_SECOND = 3.6;

    /** The eye sees dim light as blue. */
    private static final Vector3dc TINT_AT_NIGHT = new Vector3d(0.55, 0.7, 1);

    private static final double UNDER_FULL_MOON = 0.14;
    private static final double UNDER_STARS = 0.045;

    /** How far the wind has carried them, in kilometres. */
    public Vector3d drift() {
        return drift(windSpeed, windDirection, elapsed);
    }

    static Vector3d drift(double windSpeed, double windDirection, double elapsed) {
        return new Bearing(windDirection, 0).direction().mul(windSpeed * KM_AN_HOUR_PER_METRE_A_SECOND * elapsed);
    }

    @Override
    public double ceiling() {
        return height;
    }

    @Override
    public Stratum stratum() {
        return Stratum.SKY;
    }

    @Override
    public boolean movesWithTime() {
        return true;
    }

    @Override
    public Layer at(Moment now, Layer layer) {
        return now.whiteBalanced(layer.withSource(blownUntil(now)));
    }

    /** Adds a moonlit copy, which takes over once the twilight has gone. */
    @Override
    public List<Layer> withNightLight(Moment now, Layer moved) {
        if (moved.blend() != Blend.NORMAL) {
            return List.of(moved);
        }
        Adaptation adaptation = now.adaptation();
        double light = UNDER_STARS * adaptation.night() + UNDER_FULL_MOON * adaptation.directMoonlight();
        Layer moonlit = moved.added(
                Moment.MOONLIT,
                blownUntil(now)
                        .withColor(Rgb.ofLinear(color.toLinear().mul(TINT_AT_NIGHT)))
                        .withBrightness(brightness * light));
        return adaptation.hasTwilight() ? List.of(moved, moonlit) : List.of(moonlit.withBlend(Blend.NORMAL));
    }

    private Clouds blownUntil(Moment now) {
        return withElapsed(elapsed + now.weatherHour());
    }
}
