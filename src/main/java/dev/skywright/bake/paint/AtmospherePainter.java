package dev.skywright.bake.paint;

import dev.skywright.cube.Bearing;
import dev.skywright.scene.layer.Atmosphere;
import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** The sky and the sun. The slow marches are tabled; the sharp parts, the phase functions and the disc, are exact. */
final class AtmospherePainter implements Painter {
    private static final double MIE_ASYMMETRY = 0.8;

    private final Atmosphere settings;
    private final Air air;
    private final double radius;
    private final double horizon;
    private final double texel;
    private final Vector3d sun;
    private final Vector3d sunward;
    private final Lut above;
    private final Lut below;

    AtmospherePainter(Atmosphere settings, double texel) {
        this.settings = settings;
        this.texel = texel;
        air = Air.of(settings);
        radius = Air.GROUND + settings.altitude();
        horizon = Air.horizon(radius);
        sun = settings.bearing().direction();
        sunward = new Bearing(settings.azimuth(), 0).direction();
        boolean coarse = texel > 0.02;
        above = coarse ? table(10, 28, 24, false) : table(48, 128, 40, false);
        below = coarse ? table(6, 14, 10, true) : table(24, 64, 16, true);
    }

    // Rows crowd toward the horizon, and columns toward the sun.
    private Lut table(int columns, int rows, int steps, boolean ground) {
        return new Lut(columns, rows, Air.CHANNELS, (u, v, out) -> {
            double cosine = org.joml.Math.lerp(horizon, ground ? -1 : 1, v * v);
            double toSun = Air.cosineBetween(cosine, sun.y, 1 - 2 * u * u);
            air.march(new Air.Path(radius, cosine, sun.y, toSun, ground), steps, out);
        });
    }

    @Override
    public void paint(Vector3dc to, Vector4d out) {
        double skyPart = Curves.smooth(-0.65 * texel, 0.65 * texel, to.y() - horizon);
        double[] seen = new double[Air.CHANNELS];
        if (skyPart < 1) {
            add(below, (horizon - to.y()) / (1 + horizon), 1 - skyPart, to, seen, out);
        }
        if (skyPart > 0) {
            add(above, (to.y() - horizon) / (1 - horizon), skyPart, to, seen, out);
            double disc = settings.disc() ? skyPart * settings.brightness() * discAt(to) : 0;
            if (disc > 0) {
                air.transmittance(radius, to.y(), seen);
                out.add(disc * seen[0], disc * seen[1], disc * seen[2], 0);
            }
        }
    }

    private void add(Lut table, double height, double weight, Vector3dc to, double[] seen, Vector4d out) {
        double azimuthCosine = to.dot(sunward) / Math.sqrt(to.x() * to.x() + to.z() * to.z() + 1e-18);
        table.read(Math.sqrt(Math.max(0, (1 - azimuthCosine) / 2)), Math.sqrt(Math.max(0, height)), seen);
        double cosine = to.dot(sun);
        double rayleigh = 3 / (16 * Math.PI) * (1 + cosine * cosine);
        // Cornette and Shanks' form.
        double mie = Curves.forwardLobe(cosine, MIE_ASYMMETRY)
                * 1.5
                * (1 + cosine * cosine)
                / (2 + MIE_ASYMMETRY * MIE_ASYMMETRY);
        for (int channel = 0; channel < 3; channel++) {
            double light = rayleigh * seen[Air.RAYLEIGH + channel]
                    + mie * seen[Air.MIE + channel]
                    + seen[Air.DIFFUSE + channel];
            out.setComponent(channel, out.get(channel) + weight * settings.brightness() * light);
        }
        out.w += weight * (1 - seen[Air.THROUGH + 1]);
    }

    /** Integrates to 1 over the sphere, however coarse the texels. */
    private double discAt(Vector3dc to) {
        double edge = 1.2 * texel;
        double size = Math.max(Math.toRadians(settings.sunSize() / 2), edge);
        return Curves.smooth(size + edge, size - edge, to.distance(sun)) / (Math.PI * (size * size + edge * edge / 5));
    }

    /** The mean radiance of the sky above, without the sun's disc. */
    Vector3d skyLight() {
        Vector4d sum = new Vector4d();
        double[] seen = new double[Air.CHANNELS];
        int rays = 128;
        for (int ray = 0; ray < rays; ray++) {
            double y = (ray + 0.5) / rays;
            Vector3d to =
                    new Vector3d(sunward).mul(Math.sqrt(1 - y * y)).add(0, y, 0).rotateY(2.39996 * ray);
            add(above, (y - horizon) / (1 - horizon), 1.0 / rays, to, seen, sum);
        }
        return new Vector3d(sum.x, sum.y, sum.z);
    }

    /** The sun's irradiance at a height, where it stands at this zenith cosine. */
    void sunlight(double height, double cosine, double[] out) {
        air.sunlight(Air.GROUND + height, cosine, out);
        Arrays.setAll(out, channel -> out[channel] * settings.brightness());
    }
}
