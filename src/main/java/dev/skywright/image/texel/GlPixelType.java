package dev.skywright.image.texel;

/** What glTexImage2D, and so a KTX header, must be told of texels besides their internal format. */
public record GlPixelType(int type, int typeSize, int format) {
    public static final int GL_UNSIGNED_BYTE = 0x1401;
    public static final int GL_FLOAT = 0x1406;
    public static final int GL_HALF_FLOAT = 0x140B;
    public static final int GL_HALF_FLOAT_OES = 0x8D61;
    public static final int GL_UNSIGNED_SHORT_5_6_5 = 0x8363;
    public static final int GL_UNSIGNED_INT_10F_11F_11F_REV = 0x8C3B;
    public static final int GL_UNSIGNED_INT_5_9_9_9_REV = 0x8C3E;
    public static final int GL_RGB = 0x1907;
    public static final int GL_RGBA = 0x1908;
    public static final int GL_BGRA = 0x80E1;

    /** What KTX prescribes for block formats. */
    public static final GlPixelType COMPRESSED = new GlPixelType(0, 1, 0);
}
