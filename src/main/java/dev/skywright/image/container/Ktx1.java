package dev.skywright.image.container;

/** The layout of a KTX header. */
final class Ktx1 {
    // Offsets from the start of the file.
    static final int ENDIANNESS_AT = 12;
    static final int GL_TYPE_AT = 16;
    static final int GL_TYPE_SIZE_AT = 20;
    static final int GL_FORMAT_AT = 24;
    static final int GL_INTERNAL_FORMAT_AT = 28;
    static final int GL_BASE_FORMAT_AT = 32;
    static final int WIDTH_AT = 36;
    static final int HEIGHT_AT = 40;
    static final int ARRAY_SIZE_AT = 48;
    static final int FACE_COUNT_AT = 52;
    static final int LEVEL_COUNT_AT = 56;
    static final int KEY_VALUE_LENGTH_AT = 60;
    static final int HEADER_END = 64;

    static final int BYTE_ORDER_MARK = 0x04030201;

    private Ktx1() {}
}
