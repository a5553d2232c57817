package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import io.soabase.recordbuilder.core.RecordBuilder;

/** A field of stars: few bright ones and many faint. */
@Variant("stars")
@RecordBuilder
public record Stars(
        @Doc("On the whole sphere. The eye sees about 9,000; more adds fainter ones.") @Range(min = 0, max = 200_000)
                int count,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("Degrees across a faint star.") @Range(min = 0.01, max = 1) double size,
        @Doc("0 is white, and 1 the colour of each star's temperature.") @Range(min = 0, max = 2) double saturation,
        @Doc("Draws the bright stars out into four points. Their light stays the same.") @Range(min = 0, max = 1)
                double points,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, StarsBuilder.With {
    public static final Stars DEFAULT = new Stars(20_000, 1, 0.06, 1, 0, 1);

    @Override
    public boolean isEmissive() {
        return true;
    }

    @Override
    public Stratum stratum() {
        return Stratum.SPACE;
    }

    @Override
    public Layer at(Moment now, Layer layer) {
        return now.faded(now.amongStars(layer), now.adaptation().stars());
    }
}
