package dev.skywright.image;

import dev.skywright.core.Progress;

/**
 * The last step from a sky's light to a picture.
 *
 * @param exposure stops of extra light
 * @param curve applied only on the way to an 8-bit or 16-bit format
 */
public record Look(double exposure, ToneCurve curve) {
    public static final Look PLAIN = new Look(0, ToneCurve.NONE);

    public float gain() {
        return (float) Math.pow(2, exposure);
    }

    /** The image in {@code format}; without {@code keepAlpha} it is laid over black. */
    public Image develop(Image source, PixelFormat format, boolean keepAlpha, Progress progress) {
        ToneCurve used = format.isHdr() ? ToneCurve.NONE : curve;
        if (exposure == 0 && used == ToneCurve.NONE && (keepAlpha || source.isOpaque())) {
            return source.convert(format);
        }
        float gain = gain();
        return Image.compute(source.width(), source.height(), format, progress, (y, rgba) -> {
            source.readRow(y, rgba);
            for (int at = 0; at < rgba.length; at += 4) {
                float alpha = keepAlpha ? rgba[at + 3] : 1;
                scale(rgba, at, alpha > 1e-6f ? gain / alpha : 0);
                used.apply(rgba, at);
                scale(rgba, at, alpha);
                rgba[at + 3] = alpha;
            }
        });
    }

    private static void scale(float[] rgb, int at, float factor) {
        for (int channel = at; channel < at + 3; channel++) {
            rgb[channel] = Math.min(Float.MAX_VALUE, rgb[channel] * factor);
        }
    }
}
