package dev.skywright.bake.paint;

import dev.skywright.bake.air.Air;
import dev.skywright.bake.air.Lut;
import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import java.util.Arrays;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A 2D layer of fBm overhead, self-shadowed by a few samples toward the sun. Its coefficients are chosen for looks. */
final class CloudPainter implements Painter {
    // Bends the layer into a dome. The clouds have no height, so on a true plane distant ones would thin into lines.
    private static final double DOME_CURVATURE = 0.16;
    private static final double[] SHADOW_STEPS = {0.035, 0.11, 0.28};
    private static final int[] SHADOW_OCTAVES = {7, 5, 3};

    private final Clouds settings;
    private final Vector3dc sun;
    private final double texelAngle;
    private final double threshold;
    private final double billow;
    private final Noise shape;
    private final Noise weather;
    private final Noise warp;
    private final Vector3d drift;
    private final Vector3d tint;
    private final Vector3d skyRadiance;
    /** Indexed by a cloud's offset toward the sun, since the sun sets later for clouds on its side. */
    private final Lut sunIrradiance;

    CloudPainter(Clouds settings, Daylight daylight, double texelAngle) {
        this.settings = settings;
        this.texelAngle = texelAngle;
        sun = daylight.direction();
        double clear = 1 - 2 * settings.coverage();
        threshold = 0.6 * clear + 0.9 * StrictMath.pow(clear, 5);
        billow = 0.9 * (1 - settings.softness());
        shape = Noise.of(settings.seed(), 0);
        weather = Noise.of(settings.seed(), 1);
        warp = Noise.of(settings.seed(), 2);
        drift = settings.drift().mul(0.75 / settings.size());
        tint = settings.color().toLinear().mul(settings.brightness());
        Atmosphere atmosphere = daylight.atmosphere();
        if (atmosphere == null) {
            skyRadiance = new Vector3d(0.2, 0.22, 0.26);
            sunIrradiance = new Lut(2, 2, 3, (u, v, out) -> Arrays.fill(out, 5));
        } else {
            AtmospherePainter skyPainter = new AtmospherePainter(atmosphere, 1);
            skyRadiance = skyPainter.meanSkyRadiance();
            double reach = settings.height() / DOME_CURVATURE / Air.GROUND_RADIUS;
            sunIrradiance = new Lut(
                    32,
                    2,
                    3,
                    (u, v, out) -> skyPainter.sunIrradiance(settings.height(), sun.y() + (2 * u - 1) * reach, out));
        }
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        if (direction.y() <= 0) {
            return;
        }
        double reach = settings.height() / settings.size() * 0.75 / (direction.y() + DOME_CURVATURE);
        double footprint = texelAngle * reach * Math.sqrt((1 + DOME_CURVATURE) / (direction.y() + DOME_CURVATURE));
        double warpStrength = 0.02 + 0.1 * settings.softness();
        double plainX = direction.x() * reach - drift.x;
        double plainZ = direction.z() * reach - drift.z;
        // Written out as it is so that clouds that have not drifted keep their last bits.
        double warpX = 1.3 * direction.x() * reach - 1.3 * drift.x;
        double warpZ = 1.3 * direction.z() * reach - 1.3 * drift.z;
        double x = plainX + warpStrength * warp.fbm2d(warpX, warpZ, 2, 0, footprint);
        double z = plainZ + warpStrength * warp.fbm2d(warpZ + 9, warpX, 2, 0, footprint);
        double bias = 0.45 * weather.fbm2d(0.3 * x, 0.3 * z, 1, 0, 0.3 * footprint) - threshold;
        // Detail too fine for a texel still covers some of it.
        double blur = 0.02 + 0.5 * footprint;
        double noiseHere = shape.fbm2d(x, z, 9, billow, footprint);
        double opticalDepth = Curves.smoothRamp(bias + noiseHere, blur);
        if (opticalDepth <= 0) {
            return;
        }
        double edgeWidth = 0.16 + 0.9 * settings.softness();
        double alpha =
                (1 - StrictMath.exp(-2.5 * Curves.square(opticalDepth / edgeWidth) / (0.3 + opticalDepth / edgeWidth)))
                        * Curves.smoothstep(0, 0.16, direction.y());
        // Fakes height: seen from below at a slant, a cloud's near side is shaded as its top and its far side as its
        // base.
        double slant = 1.1 * Math.max(0, sun.y() + 0.1) * (1 - Math.max(0, Curves.square(direction.dot(sun))) * 0.6);
        double towardX = sun.x() - slant * direction.x();
        double towardZ = sun.z() - slant * direction.z();
        double shadowDepth = 0.5 * opticalDepth * Math.max(0, sun.y());
        double relief = 0;
        for (int step = 0; step < SHADOW_STEPS.length; step++) {
            double along = SHADOW_STEPS[step];
            double noiseTowardSun =
                    shape.fbm2d(x + along * towardX, z + along * towardZ, SHADOW_OCTAVES[step], billow, footprint);
            shadowDepth += 0.7 * Curves.smoothRamp(bias + noiseTowardSun - 0.3 * along, 0.15);
            relief += (noiseHere - noiseTowardSun) / (1 + step);
        }
        shade(direction, opticalDepth * settings.thickness(), shadowDepth * settings.thickness(), out);
        // Thick cloud lets no sunlight through and would look flat, so it is also shaded by the slope of the noise.
        double reliefShading = StrictMath.exp(0.55 * relief * Math.min(1, settings.thickness()));
        out.set(out.x * reliefShading, out.y * reliefShading, out.z * reliefShading, 1);
        out.mul(new Vector4d(tint, 1).mul(alpha));
    }

    @Override
    public Optional<LayerShader> shader() {
        return Optional.of(NoiseTables.addTo(LayerShader.named("clouds"))
                .defining(LayerShader.ABOVE_HORIZON)
                .with("sunIrradiance", sunIrradiance.toTable(0))
                .with("shape", shape.shift())
                .with("weather", weather.shift())
                .with("warp", warp.shift())
                .with("sun", sun)
                .with("drift", drift)
                .with("tint", tint)
                .with("skyRadiance", skyRadiance)
                .with("heightOverSize", settings.height() / settings.size())
                .with("softness", settings.softness())
                .with("thickness", settings.thickness())
                .with("threshold", threshold)
                .with("billow", billow)
                .with("texelAngle", texelAngle));
    }

    private void shade(Vector3dc direction, double opticalDepth, double shadowDepth, Vector4d out) {
        double cosTheta = direction.dot(sun);
        double direct = StrictMath.exp(-3 * shadowDepth) * (0.11 + 0.3 * Curves.henyeyGreenstein(cosTheta, 0.7));
        double scattered = 0.045 * Curves.smoothstep(-0.25, 0.6, sun.y()) / (1 + 1.6 * shadowDepth)
                + 0.012 / (1 + 3 * shadowDepth);
        double ambient = 0.55 + 0.55 / (1 + 3 * opticalDepth);
        double[] irradiance = new double[3];
        sunIrradiance.sample(
                0.5
                        + 0.5
                                * (direction.x() * sun.x() + direction.z() * sun.z())
                                * DOME_CURVATURE
                                / (direction.y() + DOME_CURVATURE),
                0,
                irradiance);
        for (int channel = 0; channel < 3; channel++) {
            out.setComponent(channel, irradiance[channel] * (direct + scattered) + skyRadiance.get(channel) * ambient);
        }
    }
}
