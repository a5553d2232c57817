package dev.skywright.cube.seam;

import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Mends a panorama's pinched top pole. The picture is split, in logarithms, into shading and detail. Shading is evened
 * out around the pole. Detail, which the pole squeezes into rays, is replaced by a patch of the picture laid flat there.
 */
final class PoleHealer {
    /** Shading is evened out to this many times the width of healing from the pole. */
    private static final double SHADING_REACH = 3;
    /** The patch's radius in the same unit. Its outer half fades. */
    private static final double PATCH_REACH = 1.5;
    /** The columns of the shading's grid. What is smaller than about two cells is detail. */
    private static final int COLUMNS = 64;

    private static final int PATCH_CANDIDATES = 16;
    private static final int PROBES = 24;
    /** A pixel this many times brighter than the cap's median is a light source, which is neither changed nor copied. */
    private static final double HIGHLIGHT = 8;

    private final Image picture;
    private final double reach;
    private final double patchRadius;
    private final int cellHeight;
    private final float ceiling;
    private final float[][] shading;
    private final float[][] evenShading;
    private final double patchCentre;

    private PoleHealer(Image picture, double width) {
        this.picture = picture;
        reach = Math.min(SHADING_REACH * width, 0.5) * picture.height();
        patchRadius = reach * PATCH_REACH / SHADING_REACH;
        cellHeight = Math.max(1, 2 * picture.height() / COLUMNS);
        ceiling = (float) Math.max(
                1,
                HIGHLIGHT
                        * Margin.quantile(
                                PROBES * PROBES,
                                0.5,
                                at -> Margin.brightness(
                                        picture.pixel(at % PROBES * picture.width() / PROBES, (int)
                                                (Math.floorDiv(at, PROBES) * reach / PROBES)),
                                        0)));
        shading = IntStream.range(0, (int) (reach / cellHeight) + 2)
                .mapToObj(this::cells)
                .toArray(float[][]::new);
        evenShading = IntStream.range(0, shading.length).mapToObj(this::evened).toArray(float[][]::new);
        double usual = Margin.quantile(PATCH_CANDIDATES, 0.5, at -> contrast(candidate(at), patchRadius));
        patchCentre = IntStream.range(0, PATCH_CANDIDATES)
                .mapToObj(this::candidate)
                .min(Comparator.comparingDouble(centre -> Math.abs(contrast(centre, 2 * patchRadius) - usual)))
                .orElseThrow();
    }

    static Image heal(Image picture, double width, double strength) {
        PoleHealer healer = new PoleHealer(picture, width);
        return Image.compute(picture.width(), picture.height(), picture.filteredFormat(), Progress.NONE, (y, rgba) -> {
            picture.readRow(y, rgba);
            if (y < healer.reach) {
                healer.healRow(y, rgba, strength);
            }
        });
    }

    private void healRow(int y, float[] rgba, double strength) {
        double radius = y + 0.5;
        double angle = Math.PI / 2 * Curves.smoothstep(0, 1, 2 - 2 * radius / patchRadius);
        // Unrelated textures keep their contrast when their weights' squares sum to 1.
        double patchWeight = StrictMath.sin(angle);
        double ownWeight = StrictMath.cos(angle);
        double fade = strength * Curves.smoothstep(0, 1, 4 - 4 * radius / reach);
        // The shading's innermost ring still varies, so it is drawn to its mean at the pole.
        double towardsMean = Math.max(0, 1 - (double) y / cellHeight);
        float[] mean = Margin.averaged(evenShading[0], 1);
        double[] logGains = new double[4];
        for (int x = 0; x < picture.width(); x++) {
            if (Margin.brightness(rgba, x) > ceiling) {
                continue;
            }
            double[] patch = angle > 0 ? patchDetail(x, radius) : new double[3];
            for (int channel = 0; channel < 3; channel++) {
                double own = log(rgba[4 * x + channel]);
                double detail = own - sample(shading, x + 0.5, radius, channel);
                double even = sample(evenShading, x + 0.5, radius, channel);
                double healed =
                        even + towardsMean * (mean[channel] - even) + ownWeight * detail + patchWeight * patch[channel];
                logGains[channel] = fade * rgba[4 * x + 3] * (healed - own);
            }
            SideGain.apply(logGains, rgba, 4 * x);
        }
    }

    private double[] patchDetail(int x, double radius) {
        double longitude = 2 * Math.PI * (x + 0.5) / picture.width();
        // The pole lies in the middle of a pixel, so that the first row has one colour.
        double inside = radius - 0.5;
        return detail(
                Math.floor(patchCentre) + 0.5 + inside * StrictMath.cos(longitude),
                Math.floor(patchRadius) + 0.5 + inside * StrictMath.sin(longitude));
    }

    private double[] detail(double x, double y) {
        float[] pixel = picture.pixel(Math.floorMod((int) Math.floor(x), picture.width()), (int)
                Math.max(0, Math.min(picture.height() - 1, y)));
        double[] detail = new double[3];
        for (int channel = 0; channel < 3 && Margin.brightness(pixel, 0) <= ceiling; channel++) {
            detail[channel] = log(pixel[channel]) - sample(shading, Math.floor(x) + 0.5, Math.floor(y) + 0.5, channel);
        }
        return detail;
    }

    /** The column of a patch's centre. No patch crosses the picture's ends. */
    private double candidate(int index) {
        return patchRadius + (index + 0.5) / PATCH_CANDIDATES * (picture.width() - 2 * patchRadius);
    }

    /** The root mean square of the detail in a patch's first rows. */
    private double contrast(double centre, double rows) {
        return Math.sqrt(IntStream.range(0, PROBES * PROBES)
                .mapToDouble(at -> detail(
                        centre + patchRadius * (2.0 * (at % PROBES) / PROBES - 1),
                        Math.floorDiv(at, PROBES) * rows / PROBES)[1])
                .map(detail -> detail * detail)
                .average()
                .orElseThrow());
    }

    /** One row of the shading's grid. */
    private float[] cells(int row) {
        float[] sums = new float[4 * picture.width()];
        float[] rgba = new float[sums.length];
        for (int y = row * cellHeight; y < (row + 1) * cellHeight; y++) {
            picture.readRow(Math.min(y, picture.height() - 1), rgba);
            for (int at = 0; at < sums.length; at++) {
                sums[at] += (float) (log(rgba[at]) / cellHeight);
            }
        }
        return Margin.averaged(sums, COLUMNS);
    }

    /** A row of shading under a triangle filter, which is wider the nearer the pole. */
    private float[] evened(int row) {
        double nearness = Math.max(0, 1 - (row + 0.5) * cellHeight / reach);
        double radius = 1 + nearness * nearness * COLUMNS;
        float[] even = new float[4 * COLUMNS];
        for (int at = 0; at < even.length; at++) {
            double sum = 0;
            double weights = 0;
            for (int offset = (int) -radius; offset <= radius; offset++) {
                double weight = 1 - Math.abs(offset) / radius;
                sum += weight * shading[row][Math.floorMod(at + 4 * offset, even.length)];
                weights += weight;
            }
            even[at] = (float) (sum / weights);
        }
        return even;
    }

    /** Bilinear interpolation of a grid at a position in the picture. */
    private double sample(float[][] grid, double x, double y, int channel) {
        double u = x * COLUMNS / picture.width() - 0.5;
        double v = Math.max(0, Math.min(grid.length - 1, y / cellHeight - 0.5));
        int column = (int) Math.floor(u);
        int row = Math.min(grid.length - 2, (int) v);
        int left = 4 * Math.floorMod(column, COLUMNS) + channel;
        int right = 4 * Math.floorMod(column + 1, COLUMNS) + channel;
        double upper = grid[row][left] + (u - column) * (grid[row][right] - grid[row][left]);
        double lower = grid[row + 1][left] + (u - column) * (grid[row + 1][right] - grid[row + 1][left]);
        return upper + (v - row) * (lower - upper);
    }

    private double log(float radiance) {
        return StrictMath.log(Math.max(0, Math.min(ceiling, radiance)) + Join.DARK_OFFSET);
    }
}
