package dev.skywright.image.container;

import dev.skywright.core.SkywrightException;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.util.List;
import java.util.function.Function;

/** The numbers by which each container names a texel format. The first in each list is the one to write. */
record TexelCodes(TexelFormat format, List<Integer> dxgi, List<Integer> gl, List<Integer> vulkan, List<Integer> vtf) {
    private static final List<TexelCodes> TABLE = List.of(
            row(TexelFormats.RGBA8, "29 28 27 | 0x8C43 0x8058 0x1908 | 43 37 | 0"),
            row(TexelFormats.BGRA8, "91 87 90 | 0x93A1 | 50 44 | 12"),
            row(TexelFormats.BGRX8, "93 88 92 | | | 16"),
            row(TexelFormats.RGB8, " | 0x8C41 0x8051 0x1907 | 29 23 | 2"),
            row(TexelFormats.BGR8, " | | 36 30 | 3"),
            row(TexelFormats.GREY8, "61 | 0x8229 0x8040 0x1909 | 15 9 | 5"),
            row(TexelFormats.RGB565, "85 | 0x8D62 | 4 | 17"),
            row(TexelFormats.RGB10A2, "24 | 0x8059 | 64 |"),
            row(TexelFormats.RGBA16, "11 | 0x805B | 91 | 25"),
            row(TexelFormats.RGB16F, " | 0x881B | 90 |"),
            row(TexelFormats.RGBA16F, "10 | 0x881A | 97 | 24"),
            row(TexelFormats.RGB32F, "6 | 0x8815 | 106 |"),
            row(TexelFormats.RGBA32F, "2 | 0x8814 | 109 | 29"),
            row(TexelFormats.R11G11B10, "26 | 0x8C3A | 122 |"),
            row(TexelFormats.RGB9E5, "67 | 0x8C3D | 123 |"),
            row(TexelFormats.BC1_OPAQUE, " | 0x8C4C 0x83F0 | 132 131 | 13"),
            row(TexelFormats.BC1, "72 71 70 | 0x8C4D 0x83F1 | 134 133 | 20"),
            row(TexelFormats.BC2, "75 74 73 | 0x8C4E 0x83F2 | 136 135 | 14"),
            row(TexelFormats.BC3, "78 77 76 | 0x8C4F 0x83F3 | 138 137 | 15"),
            row(TexelFormats.BC4, "80 79 | 0x8DBB | 139 |"),
            row(TexelFormats.BC5, "83 82 | 0x8DBD | 141 |"),
            row(TexelFormats.BC6H, "95 94 | 0x8E8F | 143 |"),
            row(TexelFormats.BC6H_SIGNED, "96 | 0x8E8E | 144 |"),
            row(TexelFormats.BC7, "99 98 97 | 0x8E8D 0x8E8C | 146 145 |"),
            row(TexelFormats.ETC2, " | 0x9275 0x9274 0x8D64 | 148 147 |"),
            row(TexelFormats.ETC2_A1, " | 0x9277 0x9276 | 150 149 |"),
            row(TexelFormats.ETC2_EAC, " | 0x9279 0x9278 | 152 151 |"),
            row(TexelFormats.masked(4, 0xFF000000, 0xFF0000, 0xFF00, 0xFF), " | | | 1"),
            row(TexelFormats.masked(2, 0xFF, 0xFF, 0xFF, 0xFF00), " | 0x190A | | 6"));

    private static TexelCodes row(TexelFormat format, String codes) {
        List<List<Integer>> lists = List.of(codes.split("\\|", -1)).stream()
                .map(list -> List.of(list.strip().split(" ", -1)).stream()
                        .filter(code -> !code.isEmpty())
                        .map(Integer::decode)
                        .toList())
                .toList();
        return new TexelCodes(format, lists.get(0), lists.get(1), lists.get(2), lists.get(3));
    }

    static TexelCodes of(TexelFormat format) {
        return TABLE.stream()
                .filter(row -> row.format.equals(format))
                .findFirst()
                .orElseThrow();
    }

    /** The format with a number in one column, or an error that names the number. */
    static TexelFormat find(Function<TexelCodes, List<Integer>> column, int code, String numbering) {
        return TABLE.stream()
                .filter(row -> column.apply(row).contains(code))
                .map(TexelCodes::format)
                .findFirst()
                .orElseThrow(() -> new SkywrightException("holds texels of " + numbering + " format " + code
                        + ", which Skywright does not read. Convert it to RGBA8, RGBA16F, BC1 to BC7 or ETC2."));
    }
}
