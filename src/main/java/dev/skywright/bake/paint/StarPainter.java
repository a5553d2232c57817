package dev.skywright.bake.paint;

import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Stars;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/**
 * Stars as Gaussians of the angle from each, so they are round everywhere. One smaller than a texel is widened and
 * dimmed, so that it gives the same light at any size.
 */
final class StarPainter implements Painter {
    private static final double CUT_OFF = 3.6;
    private static final double BRIGHTEST_FLUX = 2e-4;
    // The real sky has about three times as many stars with each magnitude, which is this power of their rank.
    private static final double FALL_WITH_RANK = -0.82;
    private static final int HALOED = 60;
    // Texels this wide are a draft's, in which fainter stars would cost much and only add a haze.
    private static final double DRAFT_TEXEL = 0.02;
    private static final int DRAFT_COUNT = 3000;

    private record Spot(Vector3dc at, double deviation, Vector3dc light) {}

    private record Link(Spot spot, @Nullable Link next) {}

    private final int cells;
    private final @Nullable Link[] grid;

    private StarPainter(List<Spot> spots, double texel) {
        cells = (int) Curves.clamp(0.5 / texel, 4, 128);
        grid = new Link[cells * cells * cells];
        for (Spot spot : spots) {
            double reach = CUT_OFF * spot.deviation;
            for (int x = cell(spot.at.x() - reach); x <= cell(spot.at.x() + reach); x++) {
                for (int y = cell(spot.at.y() - reach); y <= cell(spot.at.y() + reach); y++) {
                    for (int z = cell(spot.at.z() - reach); z <= cell(spot.at.z() + reach); z++) {
                        int index = (x * cells + y) * cells + z;
                        grid[index] = new Link(spot, grid[index]);
                    }
                }
            }
        }
    }

    static StarPainter of(Stars stars, double texel) {
        return of(stars, 0, y -> y, texel);
    }

    /** Leaves out the {@code skipped} brightest ranks; {@code height} reshapes an even spread from -1 to 1. */
    static StarPainter of(Stars stars, int skipped, DoubleUnaryOperator height, double texel) {
        Random random = new Random(new SplittableRandom(stars.seed() + 7919L * skipped).nextLong());
        List<Spot> spots = new ArrayList<>();
        double own = Math.toRadians(stars.size()) / 2.355;
        int count = texel > DRAFT_TEXEL ? Math.min(DRAFT_COUNT, stars.count()) : stars.count();
        for (int rank = skipped; rank < skipped + count; rank++) {
            double y = height.applyAsDouble(2 * random.nextDouble() - 1);
            Vector3d at = new Vector3d(Math.sqrt(1 - y * y), y, 0).rotateY(2 * Math.PI * random.nextDouble());
            double flux = stars.brightness() * BRIGHTEST_FLUX * Math.pow(rank + 1.0, FALL_WITH_RANK);
            Vector3d light = colour(6200 * Math.exp(0.38 * random.nextGaussian()), stars.saturation())
                    .mul(flux);
            spots.add(spot(at, own, light, texel));
            if (rank < HALOED) {
                // Glare is what tells the eye that a star is bright once the display has clipped it.
                spots.add(spot(at, 5 * own, new Vector3d(light).mul(0.3), texel));
            }
        }
        return new StarPainter(spots, texel);
    }

    private static Spot spot(Vector3dc at, double own, Vector3dc flux, double texel) {
        double deviation = Math.hypot(own, 0.48 * texel);
        return new Spot(at, deviation, flux.div(2 * Math.PI * deviation * deviation, new Vector3d()));
    }

    /** Planck's law at a red, a green and a blue wavelength, against 6500 K, with luminance 1. */
    private static Vector3d colour(double kelvin, double saturation) {
        Vector3d light = new Vector3d(610e-9, 550e-9, 455e-9);
        for (int channel = 0; channel < 3; channel++) {
            double scale = 0.014388 / light.get(channel);
            light.setComponent(channel, Math.exp(saturation * scale * (1 / 6500.0 - 1 / Math.max(2600, kelvin))));
        }
        return light.div(Srgb.luminance((float) light.x, (float) light.y, (float) light.z));
    }

    private int cell(double coordinate) {
        return (int) Curves.clamp((coordinate + 1) / 2 * cells, 0, cells - 1);
    }

    @Override
    public void paint(Vector3dc to, Vector4d out) {
        for (Link link = grid[(cell(to.x()) * cells + cell(to.y())) * cells + cell(to.z())];
                link != null;
                link = link.next) {
            Spot spot = link.spot;
            double spread = to.distanceSquared(spot.at) / (spot.deviation * spot.deviation);
            if (spread < CUT_OFF * CUT_OFF) {
                double weight = Math.exp(-spread / 2) - Math.exp(-CUT_OFF * CUT_OFF / 2);
                out.add(weight * spot.light.x(), weight * spot.light.y(), weight * spot.light.z(), 0);
            }
        }
    }
}
