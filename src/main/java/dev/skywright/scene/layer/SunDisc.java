package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;
import java.util.List;
import org.joml.Vector3d;

/** A sun by itself, which gives a photograph back the light that its camera clipped. */
@Variant("sun")
public record SunDisc(
        @Doc(AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc(ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("Degrees across. A larger sun gives the same light in all.") @Range(min = 0.1, max = 20) double size,
        Rgb color,
        @Doc("Its irradiance on a surface that faces it.") @Range(min = 0, max = 10_000) double brightness)
        implements LayerSource, Luminary {
    public static final SunDisc DEFAULT = new SunDisc(25, 40, 0.533, new Rgb(0xFFF4E5), 6);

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
        return layer.withSource(new SunDisc(sun.azimuth(), sun.elevation(), size, color, dimmed));
    }

    @Override
    public List<String> fieldsSetBy(Moment now, Layer layer) {
        return BEARING_FIELDS;
    }
}
