package dev.skywright.cube.repair;

import dev.skywright.core.Curves;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RadianceRange;

/** Gives light back to the areas that an 8-bit picture has clipped to white. In 8 bits it then looks as it did. */
public final class Highlights {
    /**
     * The light that is added to a white area, in multiples of white. In HDR photographs that were clipped, skies had
     * lost 1 to 4, and lamps up to 50. Neither an area's size nor the slope around it told which.
     */
    private static final float USUAL_EXCESS = 3;

    /** The radiances of 248 and 253 in 255, between which a pixel's darkest channel comes to count as clipped. */
    private static final float NEARLY_WHITE = 0.94f;

    private static final float WHITE = 0.98f;

    /** A sky that is brighter than this anywhere has its own highlights. */
    private static final float BRIGHTEST = 1.1f;

    /** The light rises over this many pixels from an area's edge, so that reflections show no steps. */
    private static final int RADIUS = 2;

    private Highlights() {}

    public static Canvas restored(Canvas canvas, double amount, Progress progress) {
        return amount == 0 || RadianceRange.of(canvas.sheets()).max() > BRIGHTEST
                ? canvas
                : canvas.map(
                        sheet -> restored(sheet, (float) amount * USUAL_EXCESS, !canvas.isOpaque(), progress.silent()));
    }

    private static Image restored(Image picture, float excess, boolean hasAlpha, Progress progress) {
        int width = picture.width();
        int height = picture.height();
        Image result = new Image(width, height, PixelFormat.floats(!hasAlpha));
        Parallel.rows(height, progress, (from, to) -> {
            float[] rgba = new float[4 * width];
            float[][] clipped = new float[to - from + 2 * RADIUS][width];
            for (int row = 0; row < clipped.length; row++) {
                picture.readRow(Math.max(0, Math.min(height - 1, from + row - RADIUS)), rgba);
                markClipped(rgba, clipped[row]);
            }
            for (int y = from; y < to; y++) {
                picture.readRow(y, rgba);
                for (int x = 0; x < width; x++) {
                    float own = clipped[y - from + RADIUS][x];
                    float gain = own == 0 ? 1 : 1 + excess * own * meanAround(clipped, x, y - from);
                    for (int channel = 4 * x; channel < 4 * x + 3; channel++) {
                        rgba[channel] *= gain;
                    }
                }
                result.writeRow(y, rgba);
            }
        });
        return result;
    }

    private static void markClipped(float[] rgba, float[] clipped) {
        for (int x = 0; x < clipped.length; x++) {
            float darkest = Math.min(rgba[4 * x], Math.min(rgba[4 * x + 1], rgba[4 * x + 2]));
            clipped[x] = darkest > NEARLY_WHITE ? (float) Curves.smoothstep(NEARLY_WHITE, WHITE, darkest) : 0;
        }
    }

    private static float meanAround(float[][] clipped, int x, int top) {
        int side = 2 * RADIUS + 1;
        float sum = 0;
        for (int row = top; row < top + side; row++) {
            for (int column = x - RADIUS; column <= x + RADIUS; column++) {
                sum += clipped[row][Math.max(0, Math.min(clipped[row].length - 1, column))];
            }
        }
        return sum / (side * side);
    }
}
