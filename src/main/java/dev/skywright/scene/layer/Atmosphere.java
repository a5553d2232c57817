package dev.skywright.scene.layer;

import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.layer.Gradient.Stop;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.joml.Vector3d;

/** The Earth's air, lit by the sun. */
@Variant("atmosphere")
@RecordBuilder
public record Atmosphere(
        @Doc("The sun. " + AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc("The sun. " + ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("The sun's irradiance above the air.") @Range(min = 0, max = 10_000) double brightness,
        @Doc("Whether the sun itself is drawn.") boolean disc,
        @Doc("Degrees across. A larger sun gives the same light in all.") @Range(min = 0.1, max = 20) double sunSize,
        @Doc(GLARE) @Range(min = 0, max = 5) double glare,
        @Doc("Molecules, which make the blue (Rayleigh). 1 is the Earth's.") @Range(min = 0, max = 5) double air,
        @Doc("Aerosols, which make the glow (Mie). 1 is a very clear day.") @Range(min = 0, max = 100) double dust,
        @Doc("Deepens the blue of twilight. 1 is the Earth's.") @Range(min = 0, max = 5) double ozone,
        @Doc("The viewer's height in kilometres.") @Range(min = 0.01, max = 50) double altitude,
        @Doc("The colour of the land below.") Rgb ground)
        implements LayerSource, Luminary, AtmosphereBuilder.With {
    public static final Atmosphere DEFAULT =
            new Atmosphere(25, 22, 10, true, 0.533, 0, 1, 2, 1, 0.6, new Rgb(0x4C5258));

    /** A new layer's air. {@link #DEFAULT} has no glare, since it supplies the keys that a scene file leaves out. */
    public static final Atmosphere GLARING = DEFAULT.withGlare(2);

    private static final double EARTH_RADIUS_KM = 6360;

    /** A full moon's irradiance against the noon sun's, as both are shown. */
    private static final double FULL_MOON = 0.07;

    /** Airglow and starlight, brightest where the air is deepest. */
    private static final List<Stop> AIRGLOW = List.of(
            Stop.of(90, 0x161D2F),
            Stop.of(30, 0x1A2235),
            Stop.of(6, 0x283143),
            Stop.of(0, 0x2C3443),
            Stop.of(-5, 0x14171D));

    /** Degrees that the horizon lies below the level, seen from the viewer's altitude. */
    public double dip() {
        return Math.toDegrees(StrictMath.acos(EARTH_RADIUS_KM / (EARTH_RADIUS_KM + altitude)));
    }

    /** The sun's elevation that gives the same light near the ground. From high up, dusk comes later by the dip. */
    public double asFromTheGround(double sunElevation) {
        return sunElevation + Math.max(0, dip() - DEFAULT.dip());
    }

    public Atmosphere aimed(Bearing sun) {
        return withAzimuth(sun.azimuth()).withElevation(sun.elevation());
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
    public Kind luminaryKind() {
        return Kind.SUN_IN_AIR;
    }

    @Override
    public double discSize() {
        return sunSize;
    }

    @Override
    public Vector3d irradiance() {
        return new Vector3d(brightness);
    }

    @Override
    public boolean showsDisc() {
        return disc && brightness > 0 && elevation + sunSize / 2 > -dip();
    }

    @Override
    public Layer at(Moment now, Layer layer) {
        Atmosphere moved = aimed(layer.toOwnSpace(now.almanac().sun()))
                .withBrightness(brightness * StrictMath.pow(2, now.exposure()));
        return now.whiteBalanced(layer.withSource(moved));
    }

    @Override
    public List<String> fieldsSetBy(Moment now, Layer layer) {
        return BEARING_FIELDS;
    }

    /** Adds the moonlight that the same air scatters, and the airglow. */
    @Override
    public List<Layer> withNightLight(Moment now, Layer moved) {
        if (!now.isTheAir(moved)) {
            return List.of(moved);
        }
        double moonlight = now.adaptation().moonlight();
        Layer glow =
                moved.added("/airglow", new Gradient(AIRGLOW, now.adaptation().night() * Math.min(1, air)));
        Atmosphere moonlit = aimed(moved.toOwnSpace(now.almanac().moon()))
                .withDisc(false)
                .withBrightness(brightness * FULL_MOON * moonlight);
        return moonlight == 0 ? List.of(moved, glow) : List.of(moved, moved.added(Moment.MOONLIT, moonlit), glow);
    }
}
