package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/** Colours by elevation. One stop gives a plain colour. */
@Variant("gradient")
@RecordBuilder
public record Gradient(
        @Doc("In any order.") @Range(min = 1, max = MAX_STOPS) List<Stop> stops,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("Steps it into flat bands of about this many degrees, thinnest at the horizon. 0 is smooth.")
                @Range(min = 0, max = 45)
                double bands,
        @Doc("How far it turns to the glow's colour around the sun, or around the moon if there is no sun.")
                @Range(min = 0, max = 1)
                double glow,
        @Doc("Degrees from the sun at which half of the glow is left.") @Range(min = 2, max = 90) double glowSize,
        Rgb glowColor)
        implements LayerSource, GradientBuilder.With {
    public static final int MAX_STOPS = 16;
    public static final Gradient DEFAULT = new Gradient(
            List.of(Stop.of(90, 0x1F4FA3), Stop.of(30, 0x4F8FDB), Stop.of(0, 0xCFE4F5), Stop.of(-40, 0x55606E)), 1);

    /** A smooth gradient without a glow. */
    public Gradient(List<Stop> stops, double brightness) {
        this(stops, brightness, 0, 0, 30, new Rgb(0xFFF0C8));
    }

    /** The colour at one elevation. */
    public record Stop(@Doc(ELEVATION) @Range(min = -90, max = 90) double elevation, Rgb color) {
        public static final Stop DEFAULT = of(0, 0x808080);

        public static Stop of(double elevation, int rgb) {
            return new Stop(elevation, new Rgb(rgb));
        }
    }

    @Override
    public boolean isUnlit() {
        return true;
    }
}
