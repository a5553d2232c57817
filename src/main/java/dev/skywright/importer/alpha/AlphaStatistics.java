package dev.skywright.importer.alpha;

import dev.skywright.image.AlphaEncoding;
import dev.skywright.image.Image;
import java.util.Arrays;
import java.util.Optional;

/**
 * How alpha and colour go together in 8-bit pictures. An HDR encoder scales each colour until its largest channel, the
 * peak, nearly fills its byte, and keeps the scale in alpha. So the peak stays in a narrow band, and jumps wherever
 * alpha takes a step. Opacity has no such tie to the colour.
 */
final class AlphaStatistics {
    private static final int FULL = 255;
    /** The share of pixels that must follow an encoding's rule. */
    private static final double NEARLY_ALL = 0.9;
    /** A smaller share of pixels is as good as none. */
    private static final double HARDLY_ANY = 0.01;
    /** A cut-out has at least this share of clear pixels; an atlas of HDR pictures has less. */
    private static final double CUT_OUT = 0.25;
    /** Fewer pixels or steps than this prove nothing. */
    private static final int MIN_COUNT = 4;
    /** How far rounding takes a peak out of its band. */
    private static final int ROUNDING = 3;
    /** Some encoders leave headroom: the peaks of three.js's RGBM cube end at 243. */
    private static final int LOWEST_CEILING = 230;
    /** Exponents from 2 ^ -32 to 2 ^ 32. */
    private static final int MIN_EXPONENT = 96;

    private static final int MAX_EXPONENT = 160;
    /** An RGBE mantissa runs from half to full, and falls back when the exponent rises. */
    private static final int MIN_MANTISSA = 127;

    private static final int MANTISSA_JUMP = 32;
    /** The standard deviation of saturation, in 8-bit steps, below which a picture has one tint. */
    private static final double ONE_TINT = 4;

    /** The number of pixels by alpha, then by peak. */
    private final long[][] histogram = new long[FULL + 1][FULL + 1];

    /** Neighbours in a row or column, both translucent, whose alphas differ by one. */
    private long steps;

    private long stepsAgainstPeak;
    private long stepsWithPeak;
    private long mantissaJumps;
    private double saturationSum;
    private double saturationSquares;

    private interface Bin {
        boolean holds(int alpha, int peak);
    }

    void add(Image srgb8) {
        for (int y = 0; y < srgb8.height(); y++) {
            int[] row = srgb8.row(y);
            int[] above = srgb8.row(Math.max(0, y - 1));
            for (int x = 0; x < row.length; x++) {
                int argb = row[x];
                histogram[argb >>> 24][peak(argb)]++;
                if (isTranslucent(argb >>> 24)) {
                    int saturation = peak(argb) - trough(argb);
                    saturationSum += saturation;
                    saturationSquares += saturation * saturation;
                    addStep(argb, row[Math.max(0, x - 1)]);
                    addStep(argb, above[x]);
                }
            }
        }
    }

    private void addStep(int argb, int neighbour) {
        int rise = (argb >>> 24) - (neighbour >>> 24);
        if (Math.abs(rise) == 1 && isTranslucent(neighbour >>> 24)) {
            int peakRise = rise * (peak(argb) - peak(neighbour));
            steps++;
            stepsAgainstPeak += peakRise < 0 ? 1 : 0;
            stepsWithPeak += peakRise > 0 ? 1 : 0;
            mantissaJumps += peakRise <= -MANTISSA_JUMP ? 1 : 0;
        }
    }

    /** The encoding that the pixels show by themselves. */
    Optional<AlphaEncoding> encoding() {
        if (translucent() < MIN_COUNT) {
            return Optional.empty();
        }
        if (hasExponents()) {
            return Optional.of(AlphaEncoding.RGBE);
        }
        if (!peaksFillTheirBytes()) {
            return Optional.empty();
        }
        boolean covers = clearShare() < HARDLY_ANY;
        // RGBD leaves light below 1 as it is, so it alone has opaque pixels that are dim.
        boolean dimOpaque = count((alpha, peak) -> alpha == FULL && peak < LOWEST_CEILING) > HARDLY_ANY * pixels();
        // Drawn opacity can have a few flat levels; light passes through them all, but for a small sun.
        boolean graded = steps >= MIN_COUNT;
        if (dimOpaque) {
            boolean spots = translucent() < HARDLY_ANY * pixels();
            return covers && (graded || spots) ? Optional.of(AlphaEncoding.RGBD) : Optional.empty();
        }
        if (graded && 2 * stepsAgainstPeak > steps) {
            return Optional.of(AlphaEncoding.RGBM);
        }
        // White or tinted clouds have full peaks too, but one colour throughout.
        if (!covers || !graded || hasOneTint()) {
            return Optional.empty();
        }
        if (stepsWithPeak > Math.max(2.0 * stepsAgainstPeak, HARDLY_ANY * steps)) {
            return Optional.of(AlphaEncoding.RGBD);
        }
        // An encoder that rounds its multiplier last leaves no jumps, but most of a sky is far below its range.
        boolean mostlyLow = 2 * count((alpha, peak) -> alpha < FULL / 2) > pixels();
        return mostlyLow ? Optional.of(AlphaEncoding.RGBM) : Optional.empty();
    }

    /** Whether a name may be believed. Resizing or lossy compression wipes out the marks of an encoding. */
    boolean couldBeEncoded() {
        return translucent() > 0 && clearShare() < CUT_OUT;
    }

    private boolean hasExponents() {
        long fitting = count((alpha, peak) -> alpha >= MIN_EXPONENT && alpha <= MAX_EXPONENT && peak >= MIN_MANTISSA);
        return fitting > NEARLY_ALL * count((alpha, peak) -> alpha > 0)
                && steps >= MIN_COUNT
                && 2 * mantissaJumps > steps;
    }

    /** Pixels at the lowest alpha are left out where there are others, as encoders clamp the multiplier there. */
    private boolean peaksFillTheirBytes() {
        int ceiling = highestPeak();
        int floor = lowestAlpha();
        Bin aboveFloor = (alpha, peak) -> alpha > floor && alpha < FULL;
        long inBand = count(
                (alpha, peak) -> aboveFloor.holds(alpha, peak) && peak + ROUNDING >= ceiling * (alpha - 1.0) / alpha);
        return ceiling >= LOWEST_CEILING && inBand > NEARLY_ALL * count(aboveFloor);
    }

    private int highestPeak() {
        int highest = 0;
        for (int alpha = 1; alpha < FULL; alpha++) {
            for (int peak = highest; peak <= FULL; peak++) {
                highest = histogram[alpha][peak] > 0 ? peak : highest;
            }
        }
        return highest;
    }

    private int lowestAlpha() {
        int alpha = 1;
        while (alpha < FULL && Arrays.stream(histogram[alpha]).sum() == 0) {
            alpha++;
        }
        return alpha;
    }

    private boolean hasOneTint() {
        double mean = saturationSum / translucent();
        return (saturationSquares / translucent()) - (mean * mean) < ONE_TINT * ONE_TINT;
    }

    private double clearShare() {
        return (double) count((alpha, peak) -> alpha == 0) / pixels();
    }

    private long pixels() {
        return count((alpha, peak) -> true);
    }

    private long translucent() {
        return count((alpha, peak) -> isTranslucent(alpha));
    }

    private long count(Bin bin) {
        long sum = 0;
        for (int alpha = 0; alpha <= FULL; alpha++) {
            for (int peak = 0; peak <= FULL; peak++) {
                sum += bin.holds(alpha, peak) ? histogram[alpha][peak] : 0;
            }
        }
        return sum;
    }

    private static boolean isTranslucent(int alpha) {
        return alpha > 0 && alpha < FULL;
    }

    private static int peak(int argb) {
        return Math.max((argb >> 16) & FULL, Math.max((argb >> 8) & FULL, argb & FULL));
    }

    private static int trough(int argb) {
        return Math.min((argb >> 16) & FULL, Math.min((argb >> 8) & FULL, argb & FULL));
    }
}
