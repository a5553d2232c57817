package dev.skywright.bake.layer.shared;

import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mountains;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Vec3;
import java.util.SplittableRandom;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A fog with the light that falls on it, as one layer sees it: the uniforms of shaders/layers/shared/fog.glsl. Every
 * layer gets the same light for it, so the fog shows no edge where two layers meet.
 *
 * @param viewpoint the viewer's height over the ground, in kilometres
 * @param light the direction of the key light, in the fog's space
 * @param irradiance the key light's, at the top of the fog
 * @param skylight the mean radiance of the sky and its clouds
 * @param toFog from the space of the layer that is being painted
 */
public record FogBank(
        Fog fog,
        double viewpoint,
        Vector3dc light,
        Vector3dc irradiance,
        Vector3dc skylight,
        Matrix3dc toFog,
        double opacity) {
    /** Kilometres over the ground, in a sky where no layer says how high the viewer stands. */
    private static final double PLAIN_VIEWPOINT = 0.05;
    /** Meteorological visibility is the distance that leaves 5% of the contrast, which is this optical depth. */
    private static final double DEPTH_AT_VISIBILITY = 3;
    /** The width of the fog's top as a share of its height, at a softness of 0 and of 1. */
    private static final double CRISPEST = 0.02;

    private static final double SOFTEST = 0.8;
    /** Droplets scatter forward, so a level ray through fog gets more of the horizon's light than a plane does. */
    private static final double HORIZON_SHARE = 0.2;

    private static final double LEAST_GAIN = 1e-3;

    /** {@code lighting} is that of {@code fogLayer}, and {@code painted} is that layer or one in front of it. */
    public static FogBank of(Layer fogLayer, Lighting lighting, Layer painted, Sky sky) {
        Fog fog = (Fog) fogLayer.source();
        Vector3dc light = lighting.key().direction();
        Vector3d irradiance = irradiance(lighting, fog.height());
        Vector3d zenith = lighting.ambient().positive().getColumn(1, new Vector3d());
        // The horizon of a picture or a gradient already has the colour of its own far air.
        double horizonShare = lighting.atmosphere() == null ? 1 : HORIZON_SHARE;
        Vector3d skylight = zenith.lerp(lighting.ambient().horizon(), horizonShare, new Vector3d());
        Layer cloudLayer = sky.firstOf(CloudVolume.class).orElse(null);
        if (cloudLayer != null && cloudLayer.source() instanceof CloudVolume clouds) {
            double cover = cloudLayer.opacity() * clouds.shadows() * Curves.smoothstep(0.1, 0.95, clouds.coverage());
            Vector3d above = zenith.fma(Math.max(0, light.y()) / Math.PI, irradiance(lighting, clouds.base()));
            skylight.lerp(above.mul(CloudDeck.of(clouds).transmission()), cover);
            irradiance.mul(1 - cover);
        }
        Vector3d tint = fog.color().toLinear().mul(relativeGain(fogLayer, painted));
        boolean own = fogLayer.id().equals(painted.id());
        return new FogBank(
                fog,
                viewpoint(sky),
                light,
                irradiance.mul(tint),
                skylight.mul(tint),
                Lighting.turn(painted, fogLayer),
                own ? 1 : fogLayer.opacity());
    }

    /** The painted layer's own tint and exposure will multiply the fog in it, and the fog's should instead. */
    private static Vector3d relativeGain(Layer fog, Layer painted) {
        Vec3 wanted = fog.gain();
        Vec3 applied = painted.gain();
        return new Vector3d(wanted.x(), wanted.y(), wanted.z())
                .div(new Vector3d(applied.x(), applied.y(), applied.z()).max(new Vector3d(LEAST_GAIN)));
    }

    private static Vector3d irradiance(Lighting lighting, double height) {
        double[] rgb = new double[3];
        LightingTables.keyIrradiance(
                lighting, height, lighting.key().direction().y(), rgb);
        return new Vector3d(rgb);
    }

    private static double viewpoint(Sky sky) {
        return sky.firstOf(Mountains.class)
                .map(land -> ((Mountains) land.source()).viewpoint())
                .or(() -> sky.firstOf(Water.class).map(sea -> ((Water) sea.source()).viewpoint() / 1000))
                .or(() -> sky.atmosphere().map(Atmosphere::altitude))
                .orElse(PLAIN_VIEWPOINT);
    }

    /** Leaves the shader as it is, and as quick, if there is no fog. */
    public static LayerShader addTo(LayerShader shader, @Nullable FogBank bank) {
        if (bank == null) {
            return shader;
        }
        Fog fog = bank.fog;
        SplittableRandom random = new SplittableRandom(fog.seed());
        return shader.defining("FOG")
                .with("ripples", TilingNoise.RIPPLES)
                .with("toFog", bank.toFog)
                .with("fogOpacity", bank.opacity)
                .with("fogViewpoint", bank.viewpoint)
                .with("fogExtinction", DEPTH_AT_VISIBILITY / fog.visibility())
                .with("fogHeight", fog.height())
                .with("fogEdge", fog.height() * org.joml.Math.lerp(CRISPEST, SOFTEST, Curves.square(fog.softness())))
                .with("fogBillows", fog.billows())
                .with("fogSize", fog.size())
                .with("fogShift", new Vector3d(random.nextDouble(100), 0, random.nextDouble(100)))
                .with("fogGlow", fog.glow())
                .with("fogLight", bank.light)
                .with("fogIrradiance", bank.irradiance)
                .with("fogSkylight", bank.skylight);
    }
}
