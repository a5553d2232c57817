package dev.skywright.image.texel;

import dev.skywright.core.Keyed;
import dev.skywright.image.Half;
import dev.skywright.image.PixelFormat;

/** The ways that an exported file can store its pixels. */
public enum Pixel implements Keyed {
    RGBA8("8-bit", 32, PixelFormat.SRGB8, 1),
    RGBA16("16-bit", 64, PixelFormat.SRGB16, 1),
    RGBE("RGBE", 32, PixelFormat.RGBE, Float.MAX_VALUE),
    RGBA16F("Half float", 64, PixelFormat.RGBA_FLOAT, Half.MAX),
    RGBA32F("Float", 128, PixelFormat.RGBA_FLOAT, Float.MAX_VALUE),
    RGB9E5("RGB9E5", 32, PixelFormat.RGB_FLOAT, 65408),
    R11G11B10("R11G11B10", 32, PixelFormat.RGB_FLOAT, 64512),
    BC1("BC1", 4, PixelFormat.SRGB8, 1),
    BC3("BC3", 8, PixelFormat.SRGB8, 1),
    BC7("BC7", 8, PixelFormat.SRGB8, 1),
    UASTC("Basis UASTC", 8, PixelFormat.SRGB8, 1),
    ETC1S("Basis ETC1S", 1, PixelFormat.SRGB8, 1);

    private final String label;
    private final int bits;
    private final PixelFormat source;
    private final float brightest;

    Pixel(String label, int bits, PixelFormat source, float brightest) {
        this.label = label;
        this.bits = bits;
        this.source = source;
        this.brightest = brightest;
    }

    @Override
    public String label() {
        return label;
    }

    /** Bits for each pixel, before any packing of the file. */
    public int bits() {
        return bits;
    }

    /** The format that its encoder takes. */
    public PixelFormat source() {
        return source;
    }

    /** The most light that it holds in every channel. */
    public float brightest() {
        return brightest;
    }

    public boolean isHdr() {
        return source.isHdr();
    }

    /** Whether it is stored in blocks of 4x4. */
    public boolean isCompressed() {
        return bits <= 8;
    }

    public boolean keepsAlpha() {
        return this != BC1 && source != PixelFormat.RGBE && source != PixelFormat.RGB_FLOAT;
    }
}
