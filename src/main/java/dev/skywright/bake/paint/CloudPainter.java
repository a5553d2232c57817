package dev.skywright.bake.paint;

import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import java.util.Arrays;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** A sheet of noise overhead, shaded by how much of it lies between each point and the light. */
final class CloudPainter implements Painter {
    // Bends the sheet into a dome. On a true plane distant clouds, which have no sides here, would thin into lines.
    private static final double DOME = 0.16;
    private static final double[] SHADOW_STEPS = {0.035, 0.11, 0.28};
    private static final int[] SHADOW_OCTAVES = {7, 5, 3};

    private final Clouds settings;
    private final Vector3dc sun;
    private final double texel;
    private final double threshold;
    private final double billow;
    private final Noise shape;
    private final Noise weather;
    private final Noise drift;
    private final Vector3d tint;
    private final Vector3d skyLight;
    /** By how far toward the sun a cloud lies, from -1 to 1: there it sets later. */
    private final Lut sunlight;

    CloudPainter(Clouds settings, Daylight daylight, double texel) {
        this.settings = settings;
        this.texel = texel;
        sun = daylight.toward();
        double clear = 1 - 2 * settings.coverage();
        threshold = 0.6 * clear + 0.9 * Math.pow(clear, 5);
        billow = 0.9 * (1 - settings.softness());
        shape = Noise.of(settings.seed(), 0);
        weather = Noise.of(settings.seed(), 1);
        drift = Noise.of(settings.seed(), 2);
        tint = settings.color().toLinear().mul(settings.brightness());
        Atmosphere atmosphere = daylight.atmosphere();
        if (atmosphere == null) {
            skyLight = new Vector3d(0.2, 0.22, 0.26);
            sunlight = new Lut(2, 2, 3, (u, v, out) -> Arrays.fill(out, 5));
        } else {
            AtmospherePainter air = new AtmospherePainter(atmosphere, 1);
            skyLight = air.skyLight();
            double reach = settings.height() / DOME / Air.GROUND;
            sunlight = new Lut(
                    32, 2, 3, (u, v, out) -> air.sunlight(settings.height(), sun.y() + (2 * u - 1) * reach, out));
        }
    }

    @Override
    public void paint(Vector3dc to, Vector4d out) {
        if (to.y() <= 0) {
            return;
        }
        double reach = settings.height() / settings.size() * 0.75 / (to.y() + DOME);
        double footprint = texel * reach * Math.sqrt((1 + DOME) / (to.y() + DOME));
        double swirl = 0.02 + 0.1 * settings.softness();
        double x = to.x() * reach + swirl * drift.flat(1.3 * to.x() * reach, 1.3 * to.z() * reach, 2, 0, footprint);
        double z = to.z() * reach + swirl * drift.flat(1.3 * to.z() * reach + 9, 1.3 * to.x() * reach, 2, 0, footprint);
        double bias = 0.45 * weather.flat(0.3 * x, 0.3 * z, 1, 0, 0.3 * footprint) - threshold;
        // Detail too fine for a texel still covers some of it.
        double blur = 0.02 + 0.5 * footprint;
        double here = shape.flat(x, z, 9, billow, footprint);
        double depth = Curves.softPositive(bias + here, blur);
        if (depth <= 0) {
            return;
        }
        double edge = 0.16 + 0.9 * settings.softness();
        double cover = (1 - Math.exp(-2.5 * Curves.square(depth / edge) / (0.3 + depth / edge)))
                * Curves.smooth(0, 0.16, to.y());
        // Looking up at a slant, the near side of a heap is its sunlit top and the far side its base.
        double slant = 1.1 * Math.max(0, sun.y() + 0.1) * (1 - Math.max(0, Curves.square(to.dot(sun))) * 0.6);
        double towardX = sun.x() - slant * to.x();
        double towardZ = sun.z() - slant * to.z();
        double shadow = 0.5 * depth * Math.max(0, sun.y());
        double relief = 0;
        for (int step = 0; step < SHADOW_STEPS.length; step++) {
            double along = SHADOW_STEPS[step];
            double there =
                    shape.flat(x + along * towardX, z + along * towardZ, SHADOW_OCTAVES[step], billow, footprint);
            shadow += 0.7 * Curves.softPositive(bias + there - 0.3 * along, 0.15);
            relief += (here - there) / (1 + step);
        }
        shade(to, depth * settings.thickness(), shadow * settings.thickness(), out);
        // Deep inside a sheet no sunlight is left to draw its folds, so their slope does.
        double fold = Math.exp(0.55 * relief * Math.min(1, settings.thickness()));
        out.set(out.x * fold, out.y * fold, out.z * fold, 1);
        out.mul(new Vector4d(tint, 1).mul(cover));
    }

    private void shade(Vector3dc to, double depth, double shadow, Vector4d out) {
        double cosine = to.dot(sun);
        double direct = Math.exp(-3 * shadow) * (0.11 + 0.3 * Curves.forwardLobe(cosine, 0.7));
        double scattered = 0.045 * Curves.smooth(-0.25, 0.6, sun.y()) / (1 + 1.6 * shadow) + 0.012 / (1 + 3 * shadow);
        double ambient = 0.55 + 0.55 / (1 + 3 * depth);
        double[] light = new double[3];
        sunlight.read(0.5 + 0.5 * (to.x() * sun.x() + to.z() * sun.z()) * DOME / (to.y() + DOME), 0, light);
        for (int channel = 0; channel < 3; channel++) {
            out.setComponent(channel, light[channel] * (direct + scattered) + skyLight.get(channel) * ambient);
        }
    }
}
