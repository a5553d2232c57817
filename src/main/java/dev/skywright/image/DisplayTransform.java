package dev.skywright.image;

import dev.skywright.core.Progress;

/**
 * The last step from a sky's radiance to a picture: exposure, tone mapping and dithering.
 *
 * @param exposure in stops
 * @param toneCurve applied only on the way to an 8-bit or 16-bit format
 * @param dither whether rounding to 8-bit values or mantissas is spread out, against bands in smooth gradients
 */
public record DisplayTransform(double exposure, ToneCurve toneCurve, boolean dither) {
    public static final DisplayTransform NONE = new DisplayTransform(0, ToneCurve.NONE, false);

    /** Below this, colour cannot be recovered from its premultiplied form. */
    private static final float MIN_ALPHA = 1e-6f;
    /** Keeps exposure from overflowing a float. */
    private static final float MAX_RADIANCE = 1e37f;

    public float gain() {
        return (float) StrictMath.pow(2, exposure);
    }

    /** Exposes and tone maps one opaque colour in place, and clips it to 0 and {@code white}. It stays linear. */
    public void show(float[] rgb, float white) {
        scale(rgb, 0, exposure == 0 ? 1 : gain());
        toneCurve.apply(rgb, 0);
        for (int channel = 0; channel < 3; channel++) {
            rgb[channel] = Math.max(0, Math.min(white, rgb[channel]));
        }
    }

    /** The image in {@code format}; without {@code keepAlpha} it is laid over black. */
    public Image apply(Image source, PixelFormat format, boolean keepAlpha, Progress progress) {
        return rows(source, format, keepAlpha).toImage(progress);
    }

    /** The same, row by row. */
    public PixelRows rows(Image source, PixelFormat format, boolean keepAlpha) {
        ToneCurve curve = format.isHdr() ? ToneCurve.NONE : toneCurve;
        boolean dithered =
                dither && (format == PixelFormat.SRGB8 || format == PixelFormat.RGBE) && source.format() != format;
        boolean unchanged = exposure == 0 && curve == ToneCurve.NONE && !dithered && (keepAlpha || source.isOpaque());
        if (unchanged && source.format() == format) {
            return source;
        }
        float gain = gain();
        int width = source.width();
        return new PixelRows.Computed(
                width, source.height(), format, !keepAlpha || !format.hasAlpha() || source.isOpaque(), y -> {
                    float[] rgba = new float[4 * width];
                    source.readRow(y, rgba);
                    if (!unchanged) {
                        develop(rgba, y, gain, curve, format, keepAlpha);
                    }
                    int[] row = new int[width * format.words()];
                    format.store(rgba, width, row);
                    return row;
                });
    }

    private void develop(float[] rgba, int y, float gain, ToneCurve curve, PixelFormat format, boolean keepAlpha) {
        for (int at = 0; at < rgba.length; at += 4) {
            float alpha = keepAlpha ? rgba[at + 3] : 1;
            scale(rgba, at, alpha > MIN_ALPHA ? gain / alpha : 0);
            curve.apply(rgba, at);
            if (dither) {
                dither(rgba, at, format, Dither.threshold(at / 4, y));
            }
            scale(rgba, at, alpha);
            rgba[at + 3] = alpha;
        }
    }

    private static void dither(float[] rgb, int at, PixelFormat format, float threshold) {
        if (format == PixelFormat.SRGB8) {
            Dither.toSrgb8(rgb, at, threshold);
        } else if (format == PixelFormat.RGBE) {
            Dither.toSharedExponent(rgb, at, Byte.SIZE, Float.MIN_NORMAL, threshold);
        }
    }

    private static void scale(float[] rgb, int at, float factor) {
        for (int channel = at; channel < at + 3; channel++) {
            float value = rgb[channel] * factor;
            rgb[channel] = value > MAX_RADIANCE ? MAX_RADIANCE : value;
        }
    }
}
