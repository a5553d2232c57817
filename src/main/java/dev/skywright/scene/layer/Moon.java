package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A ball of rock with dark plains, and a glow around it. */
@Variant("moon")
@RecordBuilder
public record Moon(
        @Doc(AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc(ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("Degrees across.") @Range(min = 0.1, max = 150) double size,
        @Doc("Degrees clockwise.") @Range(min = -360, max = 360) double turn,
        @Doc("Degrees from full: 90 lights the right half, and 180 nothing.") @Range(min = -180, max = 180)
                double phase,
        Rgb color,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("The halo that air gives it.") @Range(min = 0, max = 10) double glow,
        @Doc(SEED) @Range(min = 0, max = MAX_SEED) int seed)
        implements LayerSource, LayerSource.Facing, Luminary, MoonBuilder.With {
    public static final Moon DEFAULT = new Moon(-20, 20, 6, 0, 35, new Rgb(0xF4F3EE), 1, 1, 1);

    /** A full moon's irradiance for each unit of its brightness. It ignores the size, which artists exaggerate. */
    private static final double MOONLIGHT = 0.45;

    /** The air yellows the moon, and would make what it lights brown, where the eye sees blue. */
    private static final Vector3dc TINT_AT_NIGHT = new Vector3d(0.62, 0.76, 1);

    private static final List<String> CLOCKED_FIELDS = Stream.of(
                    BEARING_FIELDS, List.of("source.phase", "source.turn"), ROTATION_FIELDS)
            .flatMap(List::stream)
            .toList();

    @Override
    public boolean isEmissive() {
        return glow > 0;
    }

    @Override
    public Stratum stratum() {
        return Stratum.SPACE;
    }

    @Override
    public Kind luminaryKind() {
        return Kind.MOON;
    }

    @Override
    public double discSize() {
        return size;
    }

    @Override
    public Vector3d irradiance() {
        double litShare = (1 + StrictMath.cos(Math.toRadians(phase))) / 2;
        return color.toLinear().mul(MOONLIGHT * litShare * brightness);
    }

    @Override
    public boolean showsDisc() {
        return brightness > 0;
    }

    /** The Earth has one moon. Any further ones turn with the stars. */
    @Override
    public Layer at(Moment now, Layer layer) {
        if (!now.isTheMoon(layer)) {
            return now.amongStars(layer);
        }
        Bearing place = now.almanac().moon();
        Almanac.MoonFace face = now.almanac().moonFace();
        Adaptation adaptation = now.adaptation();
        Vector3d tint = new Vector3d(1).lerp(TINT_AT_NIGHT, adaptation.night());
        Moon moved = withAzimuth(place.azimuth())
                .withElevation(place.elevation())
                .withPhase(face.phase())
                .withTurn(face.turn())
                .withBrightness(brightness * adaptation.moonDisc())
                .withColor(
                        now.air() == null
                                ? color
                                : Rgb.ofLinear(color.toLinear().mul(tint)))
                .withGlow(glow * adaptation.moonHalo());
        // Without an atmosphere there is no ground for the moon to set behind.
        Mask mask = layer.mask();
        return layer.withSource(moved)
                .withRotation(Rotation.DEFAULT)
                .withMask(
                        now.air() == null && !mask.hasBand() ? mask.withAbove(0).withSoftness(1) : mask);
    }

    @Override
    public List<String> fieldsSetBy(Moment now, Layer layer) {
        return now.isTheMoon(layer) ? CLOCKED_FIELDS : List.of();
    }
}
