package dev.skywright.scene.layer;

import dev.skywright.core.Curves;
import dev.skywright.core.Keyed;
import dev.skywright.cube.Bearing;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.value.Rgb;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.joml.Vector3d;

/** A sun or a moon in flat colours, as an illustrator draws one. */
@Variant("drawn-disc")
@RecordBuilder
public record DrawnDisc(
        @Doc("What it is to the clock, to lights and to the layers that it shades.") Body body,
        @Doc(AZIMUTH) @Range(min = -360, max = 360) double azimuth,
        @Doc(ELEVATION) @Range(min = -90, max = 90) double elevation,
        @Doc("Degrees across.") @Range(min = 0.5, max = 120) double size,
        @Doc("Degrees clockwise.") @Range(min = -360, max = 360) double turn,
        @Doc("The colour at its top.") Rgb color,
        @Doc("The colour that it fades to at its bottom.") Rgb bottomColor,
        @Doc("How much is cut from its left side. 0 leaves it whole.") @Range(min = 0, max = 1) double crescent,
        @Doc("How dark its craters are.") @Range(min = 0, max = 1) double craters,
        @Doc("How wide the gaps across its lower part are. 0 has none.") @Range(min = 0, max = 1) double stripes,
        @Doc("How many gaps there are.") @Range(min = 2, max = 24) int stripeCount,
        @Doc("The colour of its glow, its rings and its flared rays.") Rgb haloColor,
        @Doc("The opacity of its glow, its rings and its flared rays.") @Range(min = 0, max = 1) double haloOpacity,
        @Doc("How far a soft glow reaches, in radii of the disc.") @Range(min = 0, max = 20) double glow,
        @Doc("How many flat rings surround it. A fraction fades the last one.") @Range(min = 0, max = 6) double rings,
        @Doc("The first ring's width, in radii of the disc.") @Range(min = 0.05, max = 3) double ringWidth,
        @Doc("How long its rays are, in radii of the disc. 0 has none.") @Range(min = 0, max = 30) double rayLength,
        @Doc("How many rays there are.") @Range(min = 3, max = 48) int rays,
        @Doc("0 gives pointed rays, and 1 beams that widen and fade.") @Range(min = 0, max = 1) double rayFlare,
        @Doc("The irradiance that it gives to lit layers, such as mountains. The disc itself keeps its colour.")
                @Range(min = 0, max = 1000)
                double light)
        implements LayerSource, LayerSource.Facing, Luminary, DrawnDiscBuilder.With {
    public static final DrawnDisc DEFAULT = new DrawnDisc(
            Body.SUN,
            25,
            30,
            9,
            0,
            Rgb.timed(0xFFFBE0, 0xFFE9A0, 0xFFB070),
            Rgb.timed(0xFFF0B0, 0xFF9A55, 0xF0604A),
            0,
            0,
            0,
            8,
            Rgb.timed(0xFFF6D0, 0xFFB877, 0xC05A60),
            0.5,
            0,
            3,
            0.35,
            0,
            12,
            0,
            3);

    public static final DrawnDisc MOON = DEFAULT.with()
            .body(Body.MOON)
            .azimuth(-25)
            .size(8)
            .turn(30)
            .color(new Rgb(0xFFFBE8))
            .bottomColor(new Rgb(0xE6ECFF))
            .crescent(0.75)
            .haloColor(new Rgb(0xA9C0FF))
            .haloOpacity(0.14)
            .light(0.4)
            .build();

    /** The bodies that a disc can stand for. */
    public enum Body implements Keyed {
        SUN,
        MOON
    }

    @Override
    public boolean isUnlit() {
        return true;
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
    public Kind luminaryKind() {
        return body == Body.SUN ? Kind.SUN : Kind.MOON;
    }

    @Override
    public double discSize() {
        return size;
    }

    @Override
    public boolean showsDisc() {
        return true;
    }

    @Override
    public Vector3d irradiance() {
        return color.toLinear().add(bottomColor.toLinear()).mul(light / 2);
    }

    /** The clock moves the disc and sets it behind the horizon. A crescent stays as it was drawn. */
    @Override
    public Layer at(Moment now, Layer layer) {
        if (!isClocked(now, layer)) {
            return now.unlit(now.amongStars(layer));
        }
        Adaptation adaptation = now.adaptation();
        Bearing place =
                layer.toOwnSpace(isSun() ? now.almanac().sun() : now.almanac().moon());
        // The halo would otherwise stand over the horizon long after the disc has set.
        double risen = Curves.smoothstep(
                -size / 2 - 6, 0, (isSun() ? now.almanac().sun() : now.almanac().moon()).elevation());
        DrawnDisc moved = with().azimuth(place.azimuth())
                .elevation(place.elevation())
                .haloOpacity(haloOpacity * risen * (isSun() ? 1 : adaptation.moonHalo()))
                .light(light * (isSun() ? adaptation.directSunlight() : adaptation.moonHalo()))
                .build();
        Mask mask = layer.mask();
        Layer placed = layer.withSource(moved)
                .withMask(mask.hasBand() ? mask : mask.withAbove(0).withSoftness(0));
        // The disc gives its own light, so it does not darken with the daylight as other unlit layers do.
        return now.exposedAsTyped(isSun() ? placed : now.faded(placed, adaptation.moonDisc()));
    }

    @Override
    public List<String> fieldsSetBy(Moment now, Layer layer) {
        return isClocked(now, layer) ? BEARING_FIELDS : List.of();
    }

    private boolean isClocked(Moment now, Layer layer) {
        return isSun() || now.isTheMoon(layer);
    }
}
