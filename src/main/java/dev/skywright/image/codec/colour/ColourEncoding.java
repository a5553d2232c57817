package dev.skywright.image.codec.colour;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RowSource;
import dev.skywright.image.Srgb;
import dev.skywright.image.TabulatedFunction;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;

/**
 * How an integer image's values stand for light.
 *
 * @param curve from a value between 0 and 1 to linear light
 */
public record ColourEncoding(Primaries primaries, DoubleUnaryOperator curve, Range range) {
    public static final ColourEncoding SRGB = new ColourEncoding(Primaries.REC_709, Srgb::toLinear, Range.SDR);

    /** The luminance that becomes 1: the reference white of ITU-R BT.2408. */
    private static final double WHITE_NITS = 203;

    private static final double PQ_PEAK_NITS = 10_000;
    private static final double HLG_PEAK_NITS = 1000;
    private static final double HLG_SYSTEM_GAMMA = 1.2;
    private static final int LARGEST_CODE = 0xFFFF;

    // The code points of ITU-T H.273.
    private static final Map<Integer, Primaries> CICP_PRIMARIES = Map.of(
            1, Primaries.REC_709,
            5, Primaries.REC_601_PAL,
            6, Primaries.REC_601_NTSC,
            7, Primaries.REC_601_NTSC,
            9, Primaries.REC_2020,
            10, Primaries.CIE_XYZ,
            11, Primaries.DCI_P3,
            12, Primaries.DISPLAY_P3);
    private static final int CICP_GAMMA_22 = 4;
    private static final int CICP_GAMMA_28 = 5;
    private static final int CICP_LINEAR = 8;
    private static final int CICP_PQ = 16;
    private static final int CICP_HLG = 18;
    private static final int CICP_SRGB = 13;
    /** The curves of SDR video, which BT.1886 displays with a gamma of 2.4. */
    private static final Set<Integer> CICP_VIDEO = Set.of(1, 6, 14, 15);

    /** Whether light may exceed 1. */
    public enum Range {
        SDR,
        PQ,
        /** The curve gives the scene's light, which a display then gives more contrast. */
        HLG
    }

    /** From the four bytes of a PNG's cICP chunk or an ICC profile's cicp tag. Empty for codes that we do not know. */
    public static Optional<ColourEncoding> fromCicp(byte[] cicp, int bits) {
        Primaries primaries = cicp.length == 4 && cicp[2] == 0 ? CICP_PRIMARIES.get((int) cicp[0]) : null;
        if (primaries == null) {
            return Optional.empty();
        }
        ColourEncoding full =
                switch (cicp[1]) {
                    case CICP_GAMMA_22 -> power(primaries, 2.2);
                    case CICP_GAMMA_28 -> power(primaries, 2.8);
                    case CICP_LINEAR -> power(primaries, 1);
                    case CICP_PQ -> new ColourEncoding(primaries, ColourEncoding::pq, Range.PQ);
                    case CICP_HLG -> new ColourEncoding(primaries, ColourEncoding::hlg, Range.HLG);
                    case CICP_SRGB -> srgbCurve(primaries);
                    default -> CICP_VIDEO.contains((int) cicp[1]) ? video(primaries) : null;
                };
        return Optional.ofNullable(full).map(encoding -> cicp[3] == 0 ? encoding.narrow(bits) : encoding);
    }

    public static ColourEncoding power(Primaries primaries, double gamma) {
        return new ColourEncoding(primaries, value -> StrictMath.pow(value, gamma), Range.SDR);
    }

    public static ColourEncoding srgbCurve(Primaries primaries) {
        return new ColourEncoding(primaries, SRGB.curve, Range.SDR);
    }

    /** Frames saved from plain Rec. 709 video carry its tags, and are meant to keep their values. */
    private static ColourEncoding video(Primaries primaries) {
        return primaries.equals(Primaries.REC_709) ? SRGB : power(primaries, 2.4);
    }

    /** Video's narrow range, with black at 16 and white at 235 in 8 bits. */
    private ColourEncoding narrow(int bits) {
        double steps = Math.scalb((1 << bits) - 1.0, Byte.SIZE - bits);
        return new ColourEncoding(
                primaries, value -> curve.applyAsDouble(Math.max(0, Math.min(1, (value * steps - 16) / 219))), range);
    }

    /** The EOTF of SMPTE ST 2084. */
    private static double pq(double value) {
        double root = StrictMath.pow(value, 32.0 / 2523);
        double ratio = Math.max(0, root - 107.0 / 128) / (2413.0 / 128 - 2392.0 / 128 * root);
        return StrictMath.pow(ratio, 8192.0 / 1305) * PQ_PEAK_NITS / WHITE_NITS;
    }

    /** The inverse OETF of ITU-R BT.2100. */
    private static double hlg(double value) {
        return value <= 0.5 ? value * value / 3 : (StrictMath.exp((value - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    }

    /** The picture in Rec. 709: floats if it is HDR, and otherwise 16 bits, since 8 would lose shades on the way. */
    public Image decode(Image stored) {
        if (range == Range.SDR && curve.equals(SRGB.curve) && primaries.actsLike(Primaries.REC_709)) {
            return stored;
        }
        RowSource light = linear(stored);
        GamutConversion conversion = new GamutConversion(primaries, Primaries.REC_709);
        PixelFormat format = range == Range.SDR ? PixelFormat.SRGB16 : PixelFormat.floats(stored.isOpaque());
        return Image.compute(stored.width(), stored.height(), format, Progress.NONE, (y, rgba) -> {
            light.readRow(y, rgba);
            conversion.apply(rgba, 4);
        });
    }

    /** The light of an 8-bit or 16-bit picture, still in its own primaries. */
    public RowSource linear(Image stored) {
        float[] table = new float[LARGEST_CODE + 1];
        for (int code = 0; code < table.length; code++) {
            table[code] = (float) curve.applyAsDouble((double) code / LARGEST_CODE);
        }
        Vector3d weights = primaries.luminanceWeights();
        TabulatedFunction gain = range == Range.HLG ? new TabulatedFunction(ColourEncoding::hlgGain) : null;
        return (y, rgba) -> {
            for (int x = 0; x < stored.width(); x++) {
                float red = table[code(stored, x, y, 0)];
                float green = table[code(stored, x, y, 1)];
                float blue = table[code(stored, x, y, 2)];
                float alpha = (float) code(stored, x, y, 3) / LARGEST_CODE;
                float scale = gain == null ? alpha : alpha * gain.at((float) weights.dot(red, green, blue));
                rgba[4 * x] = red * scale;
                rgba[4 * x + 1] = green * scale;
                rgba[4 * x + 2] = blue * scale;
                rgba[4 * x + 3] = alpha;
            }
        };
    }

    /** The OOTF of BT.2100's reference display. */
    private static float hlgGain(double luminance) {
        return (float) (StrictMath.pow(luminance, HLG_SYSTEM_GAMMA - 1) * HLG_PEAK_NITS / WHITE_NITS);
    }

    /** Red, green, blue or alpha, widened to 16 bits. */
    private static int code(Image stored, int x, int y, int channel) {
        int[] row = stored.row(y);
        return stored.format() == PixelFormat.SRGB16
                ? row[2 * x + channel / 2] >> (channel % 2 == 0 ? 16 : 0) & LARGEST_CODE
                : (Integer.rotateLeft(row[x], Byte.SIZE * (channel + 2)) & 0xFF) * 0x101;
    }
}
