package dev.skywright.cube.seam;

import dev.skywright.core.Progress;
import dev.skywright.cube.Edge;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Resampler;
import dev.skywright.image.Srgb;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is needed of a picture to match it with its neighbours.
 *
 * @param sides its four sides, clockwise from the top
 * @param appearance whether it looks like sky or like ground
 * @param banding 1 if it changes only from row to row, as across a level horizon, and -1 if only from column to column
 */
public record Borders(List<Line> sides, Appearance appearance, double banding) {
    static final int SAMPLES = 64;
    // Detail is measured 1/256 of the way into the picture, so that it does not depend on the resolution.
    private static final int DETAIL_DEPTH_DIVISOR = 256;
    private static final int PROBES = 16;
    // Keeps the banding of a nearly flat picture near 0.
    private static final double FAINT_VARIANCE = 0.001;

    /** Saves a power for each channel of an opaque 8-bit pixel. */
    private static final float[] PERCEPTUAL = new float[256];

    static {
        for (int code = 0; code < PERCEPTUAL.length; code++) {
            PERCEPTUAL[code] = perceptual(Srgb.decode8(code));
        }
    }

    /**
     * The outermost pixels of one side, averaged into 64 perceptual colours.
     *
     * @param detail how much they differ from the pixels a little further in
     */
    public record Line(float[] colours, boolean reversed, double detail) {
        Line reverse() {
            return new Line(colours, !reversed, detail);
        }

        /** One channel of a sample, counted clockwise. */
        float at(int sample, int channel) {
            return colours[3 * (reversed ? SAMPLES - 1 - sample : sample) + channel];
        }

        /** The mean difference from a neighbour's side, which runs the other way. */
        public double mismatch(Line neighbour) {
            double sum = 0;
            for (int at = 0; at < colours.length; at++) {
                int opposite = reversed == neighbour.reversed ? 3 * (SAMPLES - 1 - at / 3) + at % 3 : at;
                sum += Math.abs(colours[at] - neighbour.colours[opposite]);
            }
            return sum / colours.length;
        }
    }

    public static Borders of(Image image) {
        List<Line> sides =
                IntStream.range(0, 4).mapToObj(side -> side(image, side)).toList();
        double[][] rows = new double[3][PROBES];
        double[][] columns = new double[3][PROBES];
        double[] means = new double[3];
        for (int probe = 0; probe < PROBES * PROBES; probe++) {
            float[] colour = perceptualAt(
                    image, probe % PROBES * image.width() / PROBES, probe / PROBES * image.height() / PROBES);
            for (int channel = 0; channel < 3; channel++) {
                rows[channel][probe / PROBES] += colour[channel] / PROBES;
                columns[channel][probe % PROBES] += colour[channel] / PROBES;
                means[channel] += colour[channel] / (PROBES * PROBES);
            }
        }
        double downward = variance(rows, means);
        double across = variance(columns, means);
        return new Borders(sides, Appearance.of(image), (downward - across) / (downward + across + FAINT_VARIANCE));
    }

    /** One side, counted clockwise from the top. */
    static Line side(Image image, int side) {
        int across = side % 2 == 0 ? image.height() : image.width();
        float[] outer = strip(image, side, 0);
        float[] inner = strip(image, side, Math.min(across - 1, Math.max(1, across / DETAIL_DEPTH_DIVISOR)));
        return new Line(outer, false, new Line(outer, false, 0).mismatch(new Line(inner, true, 0)));
    }

    private static double variance(double[][] lines, double[] means) {
        return IntStream.range(0, 3 * PROBES)
                .mapToDouble(at -> StrictMath.pow(lines[at % 3][at / 3] - means[at % 3], 2))
                .average()
                .orElseThrow();
    }

    /** The borders of the picture after it is moved. */
    public Borders moved(Orientation move) {
        return new Borders(
                IntStream.range(0, 4)
                        .map(side -> Math.floorMod(side - move.turns(), 4))
                        .mapToObj(
                                side -> move.flip() ? sides.get((4 - side) % 4).reverse() : sides.get(side))
                        .toList(),
                appearance,
                bandingAfter(move));
    }

    double bandingAfter(Orientation move) {
        return move.turns() % 2 == 0 ? banding : -banding;
    }

    /** A pixel's perceptual red, green and blue, and its alpha. */
    public static float[] perceptualAt(Image image, int x, int y) {
        if (image.format() == PixelFormat.SRGB8 && image.row(y)[x] >>> 24 == 0xFF) {
            int rgb = image.row(y)[x];
            return new float[] {PERCEPTUAL[rgb >> 16 & 0xFF], PERCEPTUAL[rgb >> 8 & 0xFF], PERCEPTUAL[rgb & 0xFF], 1};
        }
        float[] rgba = image.pixel(x, y);
        for (int channel = 0; channel < 3; channel++) {
            rgba[channel] = perceptual(rgba[channel]);
        }
        return rgba;
    }

    /** sRGB up to 1, and logarithmic above, so that a sun on an edge does not outweigh the rest. */
    public static float perceptual(float radiance) {
        return (float) (radiance <= 1 ? Srgb.fromLinearByTable(radiance) : 1 + 0.2 * StrictMath.log(radiance));
    }

    private static float[] strip(Image image, int side, int depth) {
        int length = side % 2 == 0 ? image.width() : image.height();
        Image line = Image.compute(length, 1, PixelFormat.RGB_FLOAT, Progress.NONE, (only, rgba) -> {
            for (int along = 0; along < length; along++) {
                int[] row = image.row(Edge.row(side, along, depth, image.height()));
                image.format().add(row, Edge.column(side, along, depth, image.width()), 1, rgba, 4 * along);
            }
        });
        int[] samples = Resampler.resize(line, SAMPLES, 1, Progress.NONE).row(0);
        float[] colours = new float[samples.length];
        for (int at = 0; at < colours.length; at++) {
            colours[at] = perceptual(Float.intBitsToFloat(samples[at]));
        }
        return colours;
    }
}
