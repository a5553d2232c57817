package dev.skywright.cube.seam;

/** Log gains along one side of a picture. Further in they are averaged over a longer stretch, so they leave no streaks. */
final class SideGain {
    private final int count;
    /** Running sums of the RGBA samples. */
    private final double[] sums;

    SideGain(int count) {
        this.count = count;
        sums = new double[4 * (count + 1)];
    }

    /** Adds the gains that take this side to its mean with a neighbour, given the log of their ratio. */
    void meet(float[] logRatios, int sign) {
        double[] added = new double[4];
        for (int at = 0; at < 4 * count; at++) {
            added[at % 4] += Join.gainToMean(sign * logRatios[at]);
            sums[at + 4] += added[at % 4];
        }
    }

    /** Adds the weighted mean RGBA gain within {@code reach} of {@code along}. Both are parts of the side's length. */
    void addTo(double[] logGains, double along, double reach, double weight) {
        double from = Math.max(0, along - reach) * count;
        double to = Math.min(1, along + reach) * count;
        for (int channel = 0; channel < 4; channel++) {
            logGains[channel] += weight * (sumUpTo(to, channel) - sumUpTo(from, channel)) / (to - from);
        }
    }

    private double sumUpTo(double position, int channel) {
        int sample = Math.min(count - 1, (int) position);
        double before = sums[4 * sample + channel];
        return before + (position - sample) * (sums[4 * sample + 4 + channel] - before);
    }

    /** Scales the pixel that starts at {@code at}. */
    static void apply(double[] logGains, float[] rgba, int at) {
        for (int channel = 0; channel < 4; channel++) {
            if (logGains[channel] != 0) {
                double scaled = (rgba[at + channel] + Join.DARK_OFFSET) * StrictMath.exp(logGains[channel]);
                rgba[at + channel] = (float) Math.max(0, scaled - Join.DARK_OFFSET);
            }
        }
        rgba[at + 3] = Math.min(1, rgba[at + 3]);
    }
}
