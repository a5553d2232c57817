package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.joml.Vector3d;

/** A sun by itself: a star in space, or the light that a photograph's camera clipped. */
@Variant("sun")
@RecordBuilder
public record SunDisc(
        @Doc(AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc(ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("Degrees across. A larger sun gives the same light in all.") @Range(min = 0.1, max = 60) double size,
        Rgb color,
        @Doc("Its irradiance on a surface that faces it.") @Range(min = 0, max = 10_000) double brightness,
        @Doc(
                        "Under a tone curve, it is shown dim enough to keep its colour. Lighting and HDR exports get all its light.")
                boolean keepsColor,
        @Doc("How much darker and redder the disc is toward its edge.") @Range(min = 0, max = 1) double limb,
        @Doc("How strongly the cells of its boiling surface show.") @Range(min = 0, max = 1) double granules,
        @Doc("The flames and streamers around it.") @Range(min = 0, max = 5) double corona,
        @Doc(GLARE) @Range(min = 0, max = 5) double glare,
        @Doc("The six spikes that a lens gives it.") @Range(min = 0, max = 5) double spikes,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, Luminary, SunDiscBuilder.With {

    /** A bare disc, which supplies the keys that a scene file leaves out. */
    public static final SunDisc DEFAULT = new SunDisc(25, 40, 0.533, new Rgb(0xFFF4E5), 6);

    /** A new layer's sun. */
    public static final SunDisc GLARING = DEFAULT.with()
            .size(1.5)
            .keepsColor(true)
            .limb(0.8)
            .granules(0.4)
            .corona(1)
            .glare(1)
            .spikes(0.5)
            .build();

    /** A bare disc. */
    public SunDisc(double azimuth, double elevation, double size, Rgb color, double brightness) {
        this(azimuth, elevation, size, color, brightness, false, 0, 0, 0, 0, 0, 1);
    }

    @Override
    public SunDisc asLight() {
        return withKeepsColor(false);
    }

    @Override
    public boolean isEmissive() {
        return true;
    }

    @Override
    public Stratum stratum() {
        return Stratum.SKY;
    }

    @Override
    public boolean isPinnedToPicture() {
        return true;
    }

    @Override
    public Kind luminaryKind() {
        return Kind.SUN;
    }

    @Override
    public double discSize() {
        return size;
    }

    @Override
    public Vector3d irradiance() {
        return color.toLinear().mul(brightness);
    }

    @Override
    public boolean showsDisc() {
        return brightness > 0;
    }

    @Override
    public Layer at(Moment now, Layer layer) {
        Bearing sun = layer.toOwnSpace(now.almanac().sun());
        double dimmed = brightness * now.adaptation().directSunlight();
        return layer.withSource(
                withAzimuth(sun.azimuth()).withElevation(sun.elevation()).withBrightness(dimmed));
    }

    @Override
    public List<String> fieldsSetBy(Moment now, Layer layer) {
        return BEARING_FIELDS;
    }
}
