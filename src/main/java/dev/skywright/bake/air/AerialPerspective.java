package dev.skywright.bake.air;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.core.Curves;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.scene.layer.Atmosphere;
import java.util.Arrays;
import java.util.function.Supplier;
import org.joml.Vector3dc;

/**
 * The air between the viewer and a point, as three volumes over azimuth from the sun, elevation and distance. The axes
 * are those of shaders/layers/shared/light.glsl.
 *
 * @param diffuse the in-scattered radiance that changes slowly with direction
 * @param mie the rest, before its phase function
 */
public record AerialPerspective(DataTexture diffuse, DataTexture mie, DataTexture transmittance) {
    private static final int AZIMUTHS = 24;
    private static final int ELEVATIONS = 49;
    private static final int DISTANCES = 40;

    /** Kilometres. Slices crowd toward the viewer, by the cube of their number. */
    private static final double REACH = 900;

    private static final int STEPS_PER_SLICE = 2;

    /** The kilometres over which haze takes all but 1/e of the light, in a sky without an atmosphere. */
    private static final double PLAIN_VISIBILITY = 45;

    /** {@code glow} is the radiance that endless air would have without the sun. */
    public static AerialPerspective of(Atmosphere atmosphere, double sunCosine, Vector3dc glow) {
        Air air = Air.of(atmosphere);
        AerialPerspective volumes = blank(AZIMUTHS, ELEVATIONS);
        Parallel.each(AZIMUTHS * ELEVATIONS, Progress.NONE, ray -> {
            int row = ray / AZIMUTHS;
            double height = 2.0 * row / (ELEVATIONS - 1) - 1;
            double cosine = height * Math.abs(height);
            double azimuthCosine = 1 - 2 * Curves.square(ray % AZIMUTHS / (AZIMUTHS - 1.0));
            Air.ViewRay view = new Air.ViewRay(
                    Air.GROUND_RADIUS + atmosphere.altitude(),
                    cosine,
                    sunCosine,
                    Air.cosineBetween(cosine, sunCosine, azimuthCosine),
                    false);
            volumes.march(air, view, atmosphere.brightness(), glow, ray);
        });
        return volumes;
    }

    /** A grey haze that fades everything into one radiance. */
    public static AerialPerspective fadingInto(Vector3dc radiance) {
        AerialPerspective volumes = blank(1, 1);
        for (int slice = 0; slice < DISTANCES; slice++) {
            double left = StrictMath.exp(-distanceOf(slice) / PLAIN_VISIBILITY);
            for (int channel = 0; channel < 3; channel++) {
                volumes.diffuse.values()[4 * slice + channel] = (float) ((1 - left) * radiance.get(channel));
                volumes.transmittance.values()[4 * slice + channel] = (float) left;
            }
        }
        return volumes;
    }

    private static AerialPerspective blank(int columns, int rows) {
        Supplier<DataTexture> volume = () -> new DataTexture(
                columns, DISTANCES, 4, DataTexture.Wrap.CLAMPED, new float[4 * columns * rows * DISTANCES]);
        return new AerialPerspective(volume.get(), volume.get(), volume.get());
    }

    private static double distanceOf(double slice) {
        double share = Math.max(0, slice) / (DISTANCES - 1);
        return REACH * share * share * share;
    }

    private void march(Air air, Air.ViewRay view, double irradiance, Vector3dc glow, int ray) {
        double[] sum = new double[Air.CHANNELS];
        Arrays.fill(sum, Air.TRANSMITTANCE, Air.CHANNELS, 1);
        double rayleighPhase = Air.rayleighPhase(view.viewSunCosine());
        for (int slice = 0; slice < DISTANCES; slice++) {
            for (int step = 0; step < STEPS_PER_SLICE; step++) {
                double from = distanceOf(slice - 1 + (double) step / STEPS_PER_SLICE);
                double to = distanceOf(slice - 1 + (step + 1.0) / STEPS_PER_SLICE);
                air.extend(view, (from + to) / 2, to - from, sum);
            }
            int at = 4 * (slice * AZIMUTHS * ELEVATIONS + ray);
            for (int channel = 0; channel < 3; channel++) {
                diffuse.values()[at + channel] = (float) (irradiance
                                * (rayleighPhase * sum[Air.RAYLEIGH + channel] + sum[Air.MULTIPLE_SCATTERING + channel])
                        + glow.get(channel) * (1 - sum[Air.TRANSMITTANCE + 1]));
                mie.values()[at + channel] = (float) (irradiance * sum[Air.MIE + channel]);
                transmittance.values()[at + channel] = (float) sum[Air.TRANSMITTANCE + channel];
            }
        }
    }
}
