package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;

/** A forked bolt from a point in the sky down to the horizon. It lights a cloud volume around that point. */
@Variant("lightning")
@RecordBuilder
public record Lightning(
        @Doc("Where the bolt leaves the cloud. " + AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc("Where the bolt leaves the cloud. " + ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("How far the side branches have grown. 0 leaves a single channel.") @Range(min = 0, max = 1) double forks,
        @Doc("Multiplies the light of the bolt itself.") @Range(min = 0, max = 100) double brightness,
        @Doc("How strongly it lights the cloud around it.") @Range(min = 0, max = 10) double flash,
        Rgb color,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, LayerSource.Aimed, LightningBuilder.With {
    public static final Lightning DEFAULT = new Lightning(12, 16, 0.7, 1, 1, new Rgb(0xCFCBFF), 1);

    @Override
    public boolean isEmissive() {
        return true;
    }

    @Override
    public Stratum stratum() {
        return Stratum.LIGHTNING;
    }

    @Override
    public boolean drawsOverFog() {
        return true;
    }
}
