package dev.skywright.image.codec.tga;

/** The layout and flags of a TGA header. */
final class Tga {
    // Offsets from the start of the file.
    static final int COLOR_MAP_TYPE_AT = 1;
    static final int IMAGE_TYPE_AT = 2;
    static final int COLOR_MAP_DEPTH_AT = 7;
    static final int WIDTH_AT = 12;
    static final int HEIGHT_AT = 14;
    static final int PIXEL_DEPTH_AT = 16;
    static final int DESCRIPTOR_AT = 17;
    static final int HEADER_END = 18;

    static final int TYPE_COLOR_MAPPED = 1;
    static final int TYPE_TRUE_COLOR = 2;
    static final int TYPE_GREY = 3;
    static final int TYPE_RLE_FLAG = 8;

    static final int DESCRIPTOR_ALPHA_BITS = 0xF;
    static final int DESCRIPTOR_RIGHT_TO_LEFT = 0x10;
    static final int DESCRIPTOR_TOP_TO_BOTTOM = 0x20;

    static final int PACKET_RUN_FLAG = 0x80;
    static final int PACKET_COUNT_MASK = 0x7F;

    private Tga() {}
}
