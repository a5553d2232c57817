package dev.skywright.image.container;

import dev.skywright.image.texel.Numbering;

/** The layout and flags of a DDS header, under Microsoft's names. */
final class Dds {
    // Offsets from the start of the file.
    static final int SIZE_AT = 4;
    static final int FLAGS_AT = 8;
    static final int HEIGHT_AT = 12;
    static final int WIDTH_AT = 16;
    static final int PITCH_AT = 20;
    static final int MIP_COUNT_AT = 28;
    static final int PIXEL_FORMAT_SIZE_AT = 76;
    static final int PIXEL_FLAGS_AT = 80;
    static final int FOUR_CC_AT = 84;
    static final int BIT_COUNT_AT = 88;
    static final int RED_MASK_AT = 92;
    static final int GREEN_MASK_AT = 96;
    static final int BLUE_MASK_AT = 100;
    static final int ALPHA_MASK_AT = 104;
    static final int CAPS_AT = 108;
    static final int CAPS2_AT = 112;
    static final int LEGACY_HEADER_END = 128;
    static final int DXGI_FORMAT_AT = 128;
    static final int DIMENSION_AT = 132;
    static final int MISC_FLAG_AT = 136;
    static final int ARRAY_SIZE_AT = 140;
    static final int DX10_HEADER_END = 148;

    static final int HEADER_SIZE = 124;
    static final int PIXEL_FORMAT_SIZE = 32;
    static final int FOUR_CC_DX10 = Numbering.fourCc("DX10");

    static final int DDSD_CAPS = 0x1;
    static final int DDSD_HEIGHT = 0x2;
    static final int DDSD_WIDTH = 0x4;
    static final int DDSD_PITCH = 0x8;
    static final int DDSD_PIXELFORMAT = 0x1000;
    static final int DDSD_MIPMAPCOUNT = 0x20000;
    static final int DDSD_LINEARSIZE = 0x80000;

    static final int DDPF_ALPHAPIXELS = 0x1;
    static final int DDPF_FOURCC = 0x4;
    static final int DDPF_RGB = 0x40;
    static final int DDPF_LUMINANCE = 0x20000;

    static final int DDSCAPS_COMPLEX = 0x8;
    static final int DDSCAPS_TEXTURE = 0x1000;
    static final int DDSCAPS_MIPMAP = 0x400000;
    static final int DDSCAPS2_CUBEMAP = 0x200;
    static final int DDSCAPS2_CUBEMAP_POSITIVEX = 0x400;
    static final int DDSCAPS2_CUBEMAP_ALLFACES = 0xFC00;

    static final int DDS_DIMENSION_TEXTURE2D = 3;
    static final int DDS_RESOURCE_MISC_TEXTURECUBE = 0x4;

    private Dds() {}
}
