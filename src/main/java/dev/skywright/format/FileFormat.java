package dev.skywright.format;

import dev.skywright.core.Keyed;
import dev.skywright.image.PixelFormat;

/** The file formats that can be exported. A format's key is its extension. */
public enum FileFormat implements Keyed {
    PNG("PNG", PixelFormat.SRGB8, true, Integer.MAX_VALUE),
    JPG("JPEG", PixelFormat.SRGB8, false, 65500),
    TGA("TGA", PixelFormat.SRGB8, true, 65535),
    HDR("Radiance HDR", PixelFormat.RGBE, false, Integer.MAX_VALUE);

    private final String label;
    private final PixelFormat pixels;
    private final boolean keepsAlpha;
    private final int longestSide;

    FileFormat(String label, PixelFormat pixels, boolean keepsAlpha, int longestSide) {
        this.label = label;
        this.pixels = pixels;
        this.keepsAlpha = keepsAlpha;
        this.longestSide = longestSide;
    }

    public PixelFormat pixels() {
        return pixels;
    }

    public boolean keepsAlpha() {
        return keepsAlpha;
    }

    public int longestSide() {
        return longestSide;
    }

    @Override
    public String label() {
        return label;
    }
}
