package dev.skywright.importer.evidence;

import dev.skywright.cube.seam.Borders;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads single points of a picture as perceptual colours, so that looking for evidence costs the same at any size. */
public record PictureProbe(Image picture) {
    /** The nearest pixel's red, green, blue and alpha. The point is in pixels, and is moved into the picture. */
    public float[] at(double x, double y) {
        int column = Math.max(0, Math.min(picture.width() - 1, (int) x));
        int row = Math.max(0, Math.min(picture.height() - 1, (int) y));
        float[] rgba = Borders.perceptualAt(picture, column, row);
        return rgba[3] == 0 ? new float[4] : rgba;
    }

    /** The colours at {@code side} by {@code side} points spread over a rectangle. */
    public List<float[]> lattice(double left, double top, double width, double height, int side) {
        List<float[]> points = new ArrayList<>(side * side);
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                points.add(at(left + (column + 0.5) * width / side, top + (row + 0.5) * height / side));
            }
        }
        return points;
    }

    /** The mean of a {@link #lattice}. */
    public float[] mean(double left, double top, double width, double height, int side) {
        return mean(lattice(left, top, width, height, side));
    }

    static float[] mean(List<float[]> colours) {
        float[] mean = new float[4];
        for (int channel = 0; channel < 4; channel++) {
            double sum = 0;
            for (float[] colour : colours) {
                sum += colour[channel];
            }
            mean[channel] = (float) (sum / colours.size());
        }
        return mean;
    }

    /** Each channel's median. */
    static float[] median(List<float[]> colours) {
        float[] median = new float[4];
        float[] values = new float[colours.size()];
        for (int channel = 0; channel < 4; channel++) {
            for (int index = 0; index < values.length; index++) {
                values[index] = colours.get(index)[channel];
            }
            Arrays.sort(values);
            median[channel] = values[values.length / 2];
        }
        return median;
    }

    /** Whether the picture is one colour at every point of a fine lattice. */
    public boolean isFlat() {
        float[] first = at(0, 0);
        return lattice(0, 0, picture.width(), picture.height(), 256).stream()
                .allMatch(colour -> distance(first, colour) == 0);
    }

    /** The largest difference in any channel, where 1 is black against white. */
    public static double distance(float[] one, float[] other) {
        double largest = 0;
        for (int channel = 0; channel < 4; channel++) {
            largest = Math.max(largest, Math.abs(one[channel] - other[channel]));
        }
        return largest;
    }

    /** How many times more the picture changes across an upright or level line, given in pixels, than just beside it. */
    public double stepAcross(boolean upright, double position) {
        int points = 64;
        double across = 0;
        double beside = 0;
        for (int point = 0; point < points; point++) {
            double along = (point + 0.5) / points * (upright ? picture.height() : picture.width());
            float[][] line = new float[4][];
            for (int step = 0; step < 4; step++) {
                double offset = position + 3 * (step - 1.5);
                line[step] = upright ? at(offset, along) : at(along, offset);
            }
            across += distance(line[1], line[2]);
            beside += (distance(line[0], line[1]) + distance(line[2], line[3])) / 2;
        }
        return across / (beside + points / 255.0);
    }
}
