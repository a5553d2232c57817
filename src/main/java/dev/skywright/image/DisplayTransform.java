package dev.skywright.image;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;

/**
 * The last step from a sky's light to a picture.
 *
 * @param exposure stops of extra light
 * @param toneCurve applied only on the way to an 8-bit or 16-bit format
 * @param dither whether rounding to 8 bits is spread out, against bands in smooth gradients
 */
public record DisplayTransform(double exposure, ToneCurve toneCurve, boolean dither) {
    public float gain() {
        return (float) Math.pow(2, exposure);
    }

    /** The image in {@code format}; without {@code keepAlpha} it is laid over black. */
    public Image apply(Image source, PixelFormat format, boolean keepAlpha, Progress progress) {
        ToneCurve used = format.isHdr() ? ToneCurve.NONE : toneCurve;
        boolean dithered = dither && format == PixelFormat.SRGB8 && source.format() != format;
        if (exposure == 0 && used == ToneCurve.NONE && !dithered && (keepAlpha || source.isOpaque())) {
            return source.convert(format, progress);
        }
        float gain = gain();
        Image result = new Image(source.width(), source.height(), format);
        Parallel.rows(source.height(), progress, (from, to) -> {
            float[] rgba = new float[4 * source.width()];
            for (int y = from; y < to; y++) {
                source.readRow(y, rgba);
                for (int at = 0; at < rgba.length; at += 4) {
                    float alpha = keepAlpha ? rgba[at + 3] : 1;
                    scale(rgba, at, alpha > 1e-6f ? gain / alpha : 0);
                    used.apply(rgba, at);
                    if (dither && format == PixelFormat.SRGB8) {
                        dither(rgba, at, threshold(at / 4, y));
                    }
                    scale(rgba, at, alpha);
                    rgba[at + 3] = alpha;
                }
                result.writeRow(y, rgba);
            }
        });
        return result;
    }

    /** From 0 to 1, by the R2 sequence: neighbours differ as much as they can, and nothing repeats. */
    private static float threshold(int x, int y) {
        return ((x * 0xC13FA9A9 + y * 0x91E10DA5) >>> 8) / (float) (1 << 24);
    }

    /** Moves each channel to the 8-bit value below or above it, so that the mean light is kept. */
    private static void dither(float[] rgb, int at, float threshold) {
        for (int channel = at; channel < at + 3; channel++) {
            int nearest = Srgb.encode8(rgb[channel]);
            int below = Math.max(0, Math.min(254, Srgb.decode8(nearest) > rgb[channel] ? nearest - 1 : nearest));
            float low = Srgb.decode8(below);
            float high = Srgb.decode8(below + 1);
            rgb[channel] = rgb[channel] - low > (0.01f + 0.98f * threshold) * (high - low) ? high : low;
        }
    }

    private static void scale(float[] rgb, int at, float factor) {
        for (int channel = at; channel < at + 3; channel++) {
            float value = rgb[channel] * factor;
            rgb[channel] = value > 1e37f ? 1e37f : value;
        }
    }
}
