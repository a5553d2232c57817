package dev.skywright.scene.sky;

import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Gradient.Stop;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.time.Adaptation;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Rgb;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The light of the night, as layers that are added to those that the sun lights.
 *
 * @param air the atmosphere whose sun the clock moves
 */
record NightLight(Layer air, Bearing moon, Adaptation adaptation) {
    /** Ends the id of a layer that the moon lights, though its sky has a sun. */
    static final String MOONLIT = "/moonlit";

    /** A full moon's irradiance against the noon sun's, as both are shown. */
    private static final double FULL_MOON = 0.07;

    /** Airglow and starlight, brightest where the air is deepest. */
    private static final List<Stop> AIRGLOW = List.of(
            Stop.of(90, 0x161D2F),
            Stop.of(30, 0x1A2235),
            Stop.of(6, 0x283143),
            Stop.of(0, 0x2C3443),
            Stop.of(-5, 0x14171D));

    /** The eye sees dim light as blue. */
    private static final Vector3dc CLOUD_TINT = new Vector3d(0.55, 0.7, 1);

    private static final double CLOUDS_UNDER_FULL_MOON = 0.14;
    private static final double CLOUDS_UNDER_STARS = 0.045;

    /** A layer, and what the night adds to it. */
    List<Layer> with(Layer layer) {
        if (adaptation.night() == 0) {
            return List.of(layer);
        }
        if (layer.id().equals(air.id())) {
            Layer glow = added(layer, "/airglow", new Gradient(AIRGLOW, adaptation.night() * airDensity()));
            return adaptation.moonlight() == 0 ? List.of(layer, glow) : List.of(layer, moonlitAir(layer), glow);
        }
        if (layer.source() instanceof Clouds clouds && layer.blend() == Blend.NORMAL) {
            Layer moonlit = added(layer, MOONLIT, moonlit(clouds));
            return adaptation.hasTwilight() ? List.of(layer, moonlit) : List.of(moonlit.withBlend(Blend.NORMAL));
        }
        return List.of(layer);
    }

    private Atmosphere atmosphere() {
        return (Atmosphere) air.source();
    }

    private double airDensity() {
        return Math.min(1, atmosphere().air());
    }

    private static Layer added(Layer layer, String suffix, LayerSource source) {
        return layer.withId(layer.id() + suffix).withBlend(Blend.ADD).withSource(source);
    }

    /** Moonlight is sunlight, and the same air scatters it. */
    private Layer moonlitAir(Layer layer) {
        Bearing at = DayCycle.inLayer(layer, moon);
        return added(
                layer,
                MOONLIT,
                atmosphere()
                        .withAzimuth(at.azimuth())
                        .withElevation(at.elevation())
                        .withDisc(false)
                        .withBrightness(atmosphere().brightness() * FULL_MOON * adaptation.moonlight()));
    }

    private Clouds moonlit(Clouds clouds) {
        double light = CLOUDS_UNDER_STARS * adaptation.night() + CLOUDS_UNDER_FULL_MOON * adaptation.directMoonlight();
        return clouds.withColor(Rgb.ofLinear(clouds.color().toLinear().mul(CLOUD_TINT)))
                .withBrightness(clouds.brightness() * light);
    }
}
