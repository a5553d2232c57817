package dev.skywright.bake.layer.atmosphere;

import dev.skywright.bake.air.Air;
import dev.skywright.bake.air.Lut;
import dev.skywright.bake.layer.shared.LayerProgram;
import dev.skywright.bake.layer.shared.Surroundings;
import dev.skywright.bake.layer.sun.SunProgram;
import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.Atmosphere;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Marches the sky-view LUTs of shaders/layers/atmosphere/atmosphere.frag. {@code coarse} ones do for a draft. */
public record AtmosphereProgram(Atmosphere atmosphere, boolean coarse) implements LayerProgram {
    private static final double MIE_ASYMMETRY = 0.8;
    private static final double DRAFT_TEXEL_ANGLE = 0.02;
    private static final int DISC_COLUMNS = 1024;
    private static final double GOLDEN_ANGLE = 2.39996;
    private static final int MEAN_RAYS = 128;

    public static AtmosphereProgram of(Atmosphere atmosphere, Surroundings around) {
        return new AtmosphereProgram(atmosphere, around.texelAngle() > DRAFT_TEXEL_ANGLE);
    }

    @Override
    public LayerShader shader(Progress progress) {
        Air air = Air.of(atmosphere);
        Lut sky = skyView();
        Lut ground = coarse ? march(6, 14, 10, true) : march(24, 64, 16, true);
        Lut disc = new Lut(
                DISC_COLUMNS,
                2,
                3,
                (u, v, out) -> air.transmittance(radius(), org.joml.Math.lerp(horizon(), 1, u * u), out));
        LayerShader shader = SunProgram.addDisc(
                LayerShader.ofLayer("atmosphere"), atmosphere.bearing(), atmosphere.sunSize(), atmosphere.glare());
        return (atmosphere.disc() ? shader : shader.withSpot(null))
                .with("rayleigh", stacked(sky, ground, Air.RAYLEIGH, Air.RAYLEIGH))
                .with("mie", stacked(sky, ground, Air.MIE, Air.MIE))
                .with("multiple", stacked(sky, ground, Air.MULTIPLE_SCATTERING, Air.TRANSMITTANCE + 1))
                .with("skyView", new Vector3d(sky.columns(), sky.rows(), 0))
                .with("groundView", new Vector3d(ground.columns(), ground.rows(), sky.rows()))
                .with("discTransmittance", disc.toTable(0))
                .with("sunAzimuth", new Bearing(atmosphere.azimuth(), 0).direction())
                .with("horizon", horizon())
                .with("brightness", atmosphere.brightness())
                .with("discBrightness", atmosphere.disc() ? atmosphere.brightness() : 0);
    }

    /** The mean radiance of the sky above, without the sun's disc. */
    public static Vector3d meanSkyRadiance(Atmosphere atmosphere) {
        AtmosphereProgram program = new AtmosphereProgram(atmosphere, true);
        Lut sky = program.skyView();
        double horizon = program.horizon();
        double[] marched = new double[Air.CHANNELS];
        Vector3d sum = new Vector3d();
        for (int ray = 0; ray < MEAN_RAYS; ray++) {
            double y = (ray + 0.5) / MEAN_RAYS;
            double azimuthCosine = StrictMath.cos(GOLDEN_ANGLE * ray);
            sky.sample(Math.sqrt((1 - azimuthCosine) / 2), Math.sqrt((y - horizon) / (1 - horizon)), marched);
            double cosine = Air.cosineBetween(y, atmosphere.bearing().direction().y, azimuthCosine);

            // The Cornette-Shanks phase function.
            double miePhase = Curves.henyeyGreenstein(cosine, MIE_ASYMMETRY)
                    * 1.5
                    * (1 + cosine * cosine)
                    / (2 + MIE_ASYMMETRY * MIE_ASYMMETRY);
            sum.fma(Air.rayleighPhase(cosine), rgbAt(marched, Air.RAYLEIGH))
                    .fma(miePhase, rgbAt(marched, Air.MIE))
                    .add(rgbAt(marched, Air.MULTIPLE_SCATTERING));
        }
        return sum.mul(atmosphere.brightness() / MEAN_RAYS);
    }

    private static Vector3dc rgbAt(double[] channels, int first) {
        return new Vector3d(channels[first], channels[first + 1], channels[first + 2]);
    }

    private Lut skyView() {
        return coarse ? march(10, 28, 24, false) : march(48, 128, 40, false);
    }

    // Rows crowd toward the horizon, and columns toward the sun.
    private Lut march(int columns, int rows, int steps, boolean ground) {
        Air air = Air.of(atmosphere);
        double sunCosine = atmosphere.bearing().direction().y;
        return new Lut(columns, rows, Air.CHANNELS, (u, v, out) -> {
            double cosine = org.joml.Math.lerp(horizon(), ground ? -1 : 1, v * v);
            double viewSunCosine = Air.cosineBetween(cosine, sunCosine, 1 - 2 * u * u);
            air.march(new Air.ViewRay(radius(), cosine, sunCosine, viewSunCosine, ground), steps, out);
        });
    }

    private static DataTexture stacked(Lut sky, Lut ground, int first, int alpha) {
        return sky.toTable(first, alpha).above(ground.toTable(first, alpha));
    }

    private double radius() {
        return Air.GROUND_RADIUS + atmosphere.altitude();
    }

    private double horizon() {
        return Air.horizonCosine(radius());
    }
}
