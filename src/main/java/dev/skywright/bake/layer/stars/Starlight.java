package dev.skywright.bake.layer.stars;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Stars;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Stars as Gaussians of the angle from each, so they are round everywhere. One smaller than a texel is widened and
 * dimmed, so that it gives the same flux at any size.
 */
public final class Starlight {
    private static final double CUTOFF_SIGMAS = 3.6;
    private static final double BRIGHTEST_FLUX = 2e-4;
    // Flux falls as this power of a star's rank, which gives about three times as many stars with each magnitude.
    private static final double FLUX_EXPONENT = -0.82;
    private static final int GLARE_COUNT = 60;
    private static final double GLARE_SHARE = 0.3;

    private static final double FWHM_PER_SIGMA = 2.355;
    private static final double FILTER_SIGMA_TEXELS = 0.48;
    private static final double MEDIAN_KELVIN = 6200;
    private static final double LOG_KELVIN_SIGMA = 0.38;
    private static final double MIN_KELVIN = 2600;
    private static final double WHITE_KELVIN = 6500;
    /** Planck's hc/k, in metre kelvins. */
    private static final double SECOND_RADIATION_CONSTANT = 0.014388;

    /** So many of the brightest stars can have points, which shorten with their rank. */
    private static final int POINTED_COUNT = 400;

    /** The length of the brightest star's points, in its own standard deviations. */
    private static final double POINT_SIGMAS = 7;

    /** A round Gaussian, or with a {@code length} above 0, two long ones that cross. Both are standard deviations. */
    private record Splat(Vector3dc centre, double sigma, double length, Vector3dc rgb) {}

    private final List<Splat> splats;
    /** Along each axis of the grid that tells the shader which splats reach a direction. */
    private final int cells;

    private Starlight(List<Splat> splats, int cells) {
        this.splats = splats;
        this.cells = cells;
    }

    /** Leaves out the {@code skipped} brightest ranks; {@code height} reshapes an even spread from -1 to 1. */
    public static Starlight of(Stars stars, int skipped, DoubleUnaryOperator height, double texelAngle) {
        Random random = new Random(new SplittableRandom(stars.seed() + 7919L * skipped).nextLong());
        List<Splat> splats = new ArrayList<>();
        double starSigma = Math.toRadians(stars.size()) / FWHM_PER_SIGMA;

        for (int rank = skipped; rank < skipped + stars.count(); rank++) {
            double y = height.applyAsDouble(2 * random.nextDouble() - 1);
            double across = Math.sqrt(1 - y * y);
            double turn = 2 * Math.PI * random.nextDouble();
            Vector3d centre = new Vector3d(across * StrictMath.cos(turn), y, -across * StrictMath.sin(turn));
            double flux = stars.brightness() * BRIGHTEST_FLUX * StrictMath.pow(rank + 1.0, FLUX_EXPONENT);
            Vector3d rgb = blackbody(
                            MEDIAN_KELVIN * StrictMath.exp(LOG_KELVIN_SIGMA * random.nextGaussian()),
                            stars.saturation())
                    .mul(flux);
            double pointed = stars.points() * Math.max(0, 1 - StrictMath.pow((double) rank / POINTED_COUNT, 0.3));
            if (pointed > 0) {
                addPointed(
                        splats,
                        centre,
                        starSigma,
                        pointed,
                        new Vector3d(rgb).mul(rank < GLARE_COUNT ? 1 + GLARE_SHARE * pointed : 1),
                        texelAngle);
            } else {
                splats.add(splat(centre, starSigma, rgb, texelAngle));
            }
            if (rank < GLARE_COUNT) {
                // Glare is what tells the eye that a star is bright once the display has clipped it.
                splats.add(
                        splat(centre, 5 * starSigma, new Vector3d(rgb).mul(GLARE_SHARE * (1 - pointed)), texelAngle));
            }
        }
        // Cells no narrower than a star's radius keep the count of entries within what a float holds exactly.
        double cells = Math.min(0.5 / texelAngle, 2 / (CUTOFF_SIGMAS * starSigma));
        return new Starlight(splats, (int) Curves.clamp(cells, 4, 128));
    }

    /** A short, wide cross under a long, thin one makes points that taper. */
    private static void addPointed(
            List<Splat> splats, Vector3dc centre, double starSigma, double pointed, Vector3dc flux, double texelAngle) {
        for (double reach : new double[] {0.35, 1}) {
            double filter = FILTER_SIGMA_TEXELS * texelAngle;
            double width = Math.hypot(starSigma * (1 - 0.7 * reach * Math.sqrt(pointed)), filter);
            double length = Math.hypot(starSigma * (1 + (POINT_SIGMAS * reach - 1) * pointed), filter);
            // Each of the four Gaussians has a quarter of the flux.
            splats.add(new Splat(centre, width, length, flux.div(4 * 2 * Math.PI * width * length, new Vector3d())));
        }
    }

    private static Splat splat(Vector3dc centre, double starSigma, Vector3dc flux, double texelAngle) {
        double sigma = Math.hypot(starSigma, FILTER_SIGMA_TEXELS * texelAngle);
        return new Splat(centre, sigma, 0, flux.div(2 * Math.PI * sigma * sigma, new Vector3d()));
    }

    /** Wien's approximation of Planck's law at a red, a green and a blue wavelength, against 6500 K, with luminance 1. */
    private static Vector3d blackbody(double kelvin, double saturation) {
        Vector3d rgb = new Vector3d(610e-9, 550e-9, 455e-9);
        for (int channel = 0; channel < 3; channel++) {
            double scale = SECOND_RADIATION_CONSTANT / rgb.get(channel);
            rgb.setComponent(
                    channel,
                    StrictMath.exp(saturation * scale * (1 / WHITE_KELVIN - 1 / Math.max(MIN_KELVIN, kelvin))));
        }
        return rgb.div(Srgb.luminance((float) rgb.x, (float) rgb.y, (float) rgb.z));
    }

    private int cell(double coordinate) {
        return (int) Curves.clamp((coordinate + 1) / 2 * cells, 0, cells - 1);
    }

    private void forEachCell(Splat splat, IntConsumer action) {
        double radius = CUTOFF_SIGMAS * Math.max(splat.sigma, splat.length);
        for (int x = cell(splat.centre.x() - radius); x <= cell(splat.centre.x() + radius); x++) {
            for (int y = cell(splat.centre.y() - radius); y <= cell(splat.centre.y() + radius); y++) {
                for (int z = cell(splat.centre.z() - radius); z <= cell(splat.centre.z() + radius); z++) {
                    action.accept((x * cells + y) * cells + z);
                }
            }
        }
    }

    /** Adds the uniforms of shaders/layers/stars/starlight.glsl. */
    public LayerShader addTo(LayerShader shader) {
        // A counting sort: each cell's end is found first, and moves back to its start as the cell is filled.
        float[] starts = new float[cells * cells * cells + 1];
        splats.forEach(splat -> forEachCell(splat, cell -> starts[cell]++));
        for (int cell = 1; cell < starts.length; cell++) {
            starts[cell] += starts[cell - 1];
        }
        float[] entries = new float[(int) starts[starts.length - 1]];
        FloatBuffer shapes = FloatBuffer.allocate(8 * splats.size());
        for (int index = 0; index < splats.size(); index++) {
            Splat splat = splats.get(index);
            float number = index;
            forEachCell(splat, cell -> entries[(int) --starts[cell]] = number);
            put(shapes, splat.centre, splat.sigma);
            put(shapes, splat.rgb, splat.length);
        }
        return shader.with("gridCells", cells)
                .with("cellStarts", DataTexture.list(1, starts))
                .with("cellEntries", DataTexture.list(1, entries))
                .with("splats", DataTexture.list(4, shapes.array()));
    }

    private static void put(FloatBuffer texels, Vector3dc rgb, double alpha) {
        texels.put((float) rgb.x()).put((float) rgb.y()).put((float) rgb.z()).put((float) alpha);
    }
}
