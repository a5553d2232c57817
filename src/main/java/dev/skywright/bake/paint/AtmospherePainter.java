package dev.skywright.bake.paint;

import dev.skywright.bake.air.Air;
import dev.skywright.bake.air.Lut;
import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.bake.gpu.Table;
import dev.skywright.core.Curves;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Rotations;
import dev.skywright.scene.layer.Atmosphere;
import java.util.Arrays;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** The sky and the sun. Ray marches go into sky-view LUTs; the phase functions and the disc are per texel. */
final class AtmospherePainter implements Painter {
    private static final double MIE_ASYMMETRY = 0.8;

    private static final double DRAFT_TEXEL_ANGLE = 0.02;
    private static final int DISC_COLUMNS = 1024;
    private static final double GOLDEN_ANGLE = 2.39996;

    private final Atmosphere settings;
    private final Air air;
    private final double radius;
    private final double horizon;
    private final double texelAngle;
    private final Vector3d sun;
    private final Vector3d sunAzimuth;
    private final Lut skyViewLut;
    private final Lut groundViewLut;

    AtmospherePainter(Atmosphere settings, double texelAngle) {
        this.settings = settings;
        this.texelAngle = texelAngle;
        air = Air.of(settings);
        radius = Air.GROUND_RADIUS + settings.altitude();
        horizon = Air.horizonCosine(radius);
        sun = settings.bearing().direction();
        sunAzimuth = new Bearing(settings.azimuth(), 0).direction();
        boolean coarse = texelAngle > DRAFT_TEXEL_ANGLE;
        skyViewLut = coarse ? buildLut(10, 28, 24, false) : buildLut(48, 128, 40, false);
        groundViewLut = coarse ? buildLut(6, 14, 10, true) : buildLut(24, 64, 16, true);
    }

    // Rows crowd toward the horizon, and columns toward the sun.
    private Lut buildLut(int columns, int rows, int steps, boolean ground) {
        return new Lut(columns, rows, Air.CHANNELS, (u, v, out) -> {
            double cosine = org.joml.Math.lerp(horizon, ground ? -1 : 1, v * v);
            double viewSunCosine = Air.cosineBetween(cosine, sun.y, 1 - 2 * u * u);
            air.march(new Air.ViewRay(radius, cosine, sun.y, viewSunCosine, ground), steps, out);
        });
    }

    @Override
    public void paint(Vector3dc direction, Vector4d out) {
        double skyCoverage = Curves.smoothstep(-0.65 * texelAngle, 0.65 * texelAngle, direction.y() - horizon);
        double[] marched = new double[Air.CHANNELS];
        if (skyCoverage < 1) {
            addInScattering(
                    groundViewLut, (horizon - direction.y()) / (1 + horizon), 1 - skyCoverage, direction, marched, out);
        }
        if (skyCoverage > 0) {
            addInScattering(
                    skyViewLut, (direction.y() - horizon) / (1 - horizon), skyCoverage, direction, marched, out);
            double disc = settings.disc() ? skyCoverage * settings.brightness() * sunDisc(direction) : 0;
            if (disc > 0) {
                air.transmittance(radius, direction.y(), marched);
                out.add(disc * marched[0], disc * marched[1], disc * marched[2], 0);
            }
        }
    }

    @Override
    public Optional<LayerShader> shader() {
        Lut disc = new Lut(
                DISC_COLUMNS,
                2,
                3,
                (u, v, out) -> air.transmittance(radius, org.joml.Math.lerp(horizon, 1, u * u), out));
        return Optional.of(LayerShader.named("atmosphere")
                .with("rayleigh", bothViews(Air.RAYLEIGH, Air.RAYLEIGH))
                .with("mie", bothViews(Air.MIE, Air.MIE))
                .with("multiple", bothViews(Air.MULTIPLE_SCATTERING, Air.TRANSMITTANCE + 1))
                .with("skyView", new Vector3d(skyViewLut.columns(), skyViewLut.rows(), 0))
                .with("groundView", new Vector3d(groundViewLut.columns(), groundViewLut.rows(), skyViewLut.rows()))
                .with("discTransmittance", disc.toTable(0))
                .with("sun", sun)
                .with("sunAzimuth", sunAzimuth)
                .with("horizon", horizon)
                .with("texelAngle", texelAngle)
                .with("brightness", settings.brightness())
                .with("discBrightness", settings.disc() ? settings.brightness() : 0)
                .with("sunRadius", Math.toRadians(settings.sunSize() / 2)));
    }

    private Table bothViews(int first, int alpha) {
        return skyViewLut.toTable(first, alpha).above(groundViewLut.toTable(first, alpha));
    }

    private void addInScattering(
            Lut lut, double height, double weight, Vector3dc direction, double[] marched, Vector4d out) {
        double azimuthCosine = direction.dot(sunAzimuth)
                / Math.sqrt(direction.x() * direction.x() + direction.z() * direction.z() + 1e-18);
        lut.sample(Math.sqrt(Math.max(0, (1 - azimuthCosine) / 2)), Math.sqrt(Math.max(0, height)), marched);
        double cosine = direction.dot(sun);
        double rayleighPhase = 3 / (16 * Math.PI) * (1 + cosine * cosine);
        // The Cornette-Shanks phase function.
        double miePhase = Curves.henyeyGreenstein(cosine, MIE_ASYMMETRY)
                * 1.5
                * (1 + cosine * cosine)
                / (2 + MIE_ASYMMETRY * MIE_ASYMMETRY);
        for (int channel = 0; channel < 3; channel++) {
            double radiance = rayleighPhase * marched[Air.RAYLEIGH + channel]
                    + miePhase * marched[Air.MIE + channel]
                    + marched[Air.MULTIPLE_SCATTERING + channel];
            out.setComponent(channel, out.get(channel) + weight * settings.brightness() * radiance);
        }
        out.w += weight * (1 - marched[Air.TRANSMITTANCE + 1]);
    }

    private double sunDisc(Vector3dc direction) {
        return SunPainter.profile(direction.distance(sun), Math.toRadians(settings.sunSize() / 2), texelAngle);
    }

    /** The mean radiance of the sky above, without the sun's disc. */
    Vector3d meanSkyRadiance() {
        Vector4d sum = new Vector4d();
        double[] marched = new double[Air.CHANNELS];
        int rays = 128;
        for (int ray = 0; ray < rays; ray++) {
            double y = (ray + 0.5) / rays;
            Vector3d direction = new Vector3d(sunAzimuth)
                    .mul(Math.sqrt(1 - y * y))
                    .add(0, y, 0)
                    .mul(Rotations.aboutY(GOLDEN_ANGLE * ray));
            addInScattering(skyViewLut, (y - horizon) / (1 - horizon), 1.0 / rays, direction, marched, sum);
        }
        return new Vector3d(sum.x, sum.y, sum.z);
    }

    /** The sun's irradiance at a height, where it stands at this zenith cosine. */
    void sunIrradiance(double height, double cosine, double[] out) {
        air.sunTransmittance(Air.GROUND_RADIUS + height, cosine, out);
        Arrays.setAll(out, channel -> out[channel] * settings.brightness());
    }
}
