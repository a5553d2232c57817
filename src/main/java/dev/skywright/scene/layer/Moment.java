package dev.skywright.scene.layer;

import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Srgb;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.time.Almanac;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Colors;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Rotation;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A sky's time of day as its layers see it, and the steps from which they build {@link LayerSource#at}.
 *
 * @param hasSun whether the sky has day and night
 * @param air the layer of the sky's atmosphere
 * @param moon the layer that stands for the Earth's moon
 * @param exposureTaken the stops that starting the clock took from the sky's exposure
 * @param weatherHour the hour whose shapes the clouds and the aurora have
 */
public record Moment(
        Almanac almanac,
        Adaptation adaptation,
        boolean hasSun,
        @Nullable Layer air,
        @Nullable Layer moon,
        double exposureTaken,
        double weatherHour) {
    /** Ends the id of a layer that the moon lights, though its sky has a sun. */
    public static final String MOONLIT = "/moonlit";

    /** The stops of red, green and blue that cancel the magenta of the air's twilight. */
    private static final double[] BLUE_HOUR_STOPS = {-0.4125, 0.425, 0.4125};

    private static final double MOST_OZONE = 2;

    /** The stops by which sunlight is raised. Only an atmosphere grows dark, so only it needs any. */
    public double exposure() {
        return air == null ? 0 : adaptation.stops();
    }

    /** The share of noon's light that falls on the land. */
    public double daylight() {
        return hasSun ? adaptation.ambient() : 1;
    }

    boolean isTheAir(Layer layer) {
        return air != null && air.id().equals(layer.id());
    }

    boolean isTheMoon(Layer layer) {
        return moon != null && moon.id().equals(layer.id());
    }

    /** Dims a layer whose colours are fixed. A multiplying layer is a filter, and would dim the sky a second time. */
    Layer dimmed(Layer layer) {
        return layer.blend() == Blend.MULTIPLY ? layer : layer.multipliedBy(new Vector3d(daylight()));
    }

    /**
     * An unlit layer darkens with an atmosphere's daylight, except for the colours that have their own dusk and night.
     * Those are shown as they were typed, so the layer gets back the exposure that starting the clock took from the sky.
     */
    Layer unlit(Layer layer) {
        if (air == null) {
            return layer;
        }
        if (!layer.hasTimedColors()) {
            return dimmed(layer);
        }
        Layer exposed = exposedAsTyped(layer);
        return layer.tint().isTimed() || layer.blend() == Blend.MULTIPLY
                ? exposed
                : exposed.withSource(Colors.mapped(
                        layer.source(),
                        color -> color.isTimed()
                                ? color
                                : Rgb.ofLinear(color.toLinear().mul(daylight()))));
    }

    /** Gives an unlit layer back the exposure that starting the clock took from a sky with an atmosphere. */
    Layer exposedAsTyped(Layer layer) {
        return air == null ? layer : layer.withExposure(layer.exposure() + exposureTaken);
    }

    /** White-balances the air, or a layer that it lights, for the blue hour. More ozone gives more magenta to cancel. */
    Layer whiteBalanced(Layer layer) {
        if (air == null || !(air.source() instanceof Atmosphere atmosphere) || adaptation.blueHour() == 0) {
            return layer;
        }
        double amount = adaptation.blueHour() * (1 + Math.min(MOST_OZONE, atmosphere.ozone())) / 2;
        Vector3d gain = new Vector3d(
                StrictMath.pow(2, amount * BLUE_HOUR_STOPS[0]),
                StrictMath.pow(2, amount * BLUE_HOUR_STOPS[1]),
                StrictMath.pow(2, amount * BLUE_HOUR_STOPS[2]));
        return layer.multipliedBy(gain.div(Srgb.luminance((float) gain.x, (float) gain.y, (float) gain.z)));
    }

    /** Turns a layer about the celestial pole. */
    Layer amongStars(Layer layer) {
        SkyRotation turned = layer.rotation().toSkyRotation().then(almanac.stars());
        return layer.withRotation(Rotation.of(turned));
    }

    /** Fades by opacity, so that the painter's tables stay the same. Hiding a solo layer would show all the others. */
    Layer faded(Layer layer, double share) {
        return hasSun
                ? layer.withOpacity(layer.opacity() * share).withVisible(layer.visible() && (share > 0 || layer.solo()))
                : layer;
    }
}
