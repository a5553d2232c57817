package dev.skywright.image.container;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.decode.ColorTags;
import dev.skywright.image.decode.Decoded;
import dev.skywright.image.texel.LibKtx;
import dev.skywright.image.texel.Numbering;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** KTX version 2: plain, zstd or zlib, and Basis Universal's ETC1S and UASTC. */
public final class Ktx2Reader {
    public static final String MAGIC = "\u00ABKTX 20";

    // Offsets from the start of the file. The level is the first, and largest.
    private static final int VK_FORMAT_AT = 12;
    private static final int WIDTH_AT = 20;
    private static final int HEIGHT_AT = 24;
    private static final int DEPTH_AT = 28;
    private static final int LAYER_COUNT_AT = 32;
    private static final int FACE_COUNT_AT = 36;
    private static final int SUPERCOMPRESSION_AT = 44;
    private static final int DFD_OFFSET_AT = 48;
    private static final int KEY_VALUE_OFFSET_AT = 56;
    private static final int KEY_VALUE_LENGTH_AT = 60;
    private static final int LEVEL_OFFSET_AT = 80;
    private static final int LEVEL_LENGTH_AT = 88;
    private static final int FIRST_LEVEL_END = 104;

    // An offset in the data format descriptor, and a value found there.
    private static final int DFD_TRANSFER_AT = 14;
    private static final int KHR_DF_TRANSFER_LINEAR = 1;

    private static final int VK_FORMAT_UNDEFINED = 0;
    private static final int SUPERCOMPRESSION_NONE = 0;
    private static final int SUPERCOMPRESSION_ZSTD = 2;
    private static final int SUPERCOMPRESSION_ZLIB = 3;
    private static final int MAX_COMPRESSION_RATIO = 40_000;
    private static final int MAX_LAYERS = 2048;

    private Ktx2Reader() {}

    public static Decoded read(InputFile file) throws IOException {
        ByteBuffer header = file.slice(0, FIRST_LEVEL_END);
        int scheme = header.getInt(SUPERCOMPRESSION_AT);
        boolean basis = header.getInt(VK_FORMAT_AT) == VK_FORMAT_UNDEFINED;
        TexelFormat format =
                basis ? TexelFormats.RGBA8 : TexelFormats.require(Numbering.VULKAN, header.getInt(VK_FORMAT_AT));
        Surfaces top = new Surfaces(
                        format, header.getInt(WIDTH_AT), header.getInt(HEIGHT_AT), header.getInt(FACE_COUNT_AT))
                .checked(file, basis || scheme != SUPERCOMPRESSION_NONE ? MAX_COMPRESSION_RATIO : 1);
        if (header.getInt(DEPTH_AT) != 0
                || Integer.compareUnsigned(header.getInt(LAYER_COUNT_AT), basis ? 1 : MAX_LAYERS) > 0) {
            throw new IOException("it is a volume or a large array, not a sky");
        }
        file.requireInside(header.getLong(LEVEL_OFFSET_AT), header.getLong(LEVEL_LENGTH_AT));
        List<Image> images;
        if (basis) {
            images = LibKtx.transcode(file, top.width(), top.height(), top.count());
        } else {
            images = scheme == SUPERCOMPRESSION_NONE
                    ? top.read(file, header.getLong(LEVEL_OFFSET_AT), top.levelBytes(0))
                    : unpack(file.slice(header.getLong(LEVEL_OFFSET_AT), header.getLong(LEVEL_LENGTH_AT)), scheme, top);
        }
        boolean linear =
                file.slice(header.getInt(DFD_OFFSET_AT), DFD_TRANSFER_AT + 2).get(DFD_TRANSFER_AT)
                                == KHR_DF_TRANSFER_LINEAR
                        && !format.pixels().isHdr();
        String keys = StandardCharsets.ISO_8859_1
                .decode(file.slice(header.getInt(KEY_VALUE_OFFSET_AT), header.getInt(KEY_VALUE_LENGTH_AT)))
                .toString();
        Orientation toUpright = keys.contains("KTXorientation\0ru") ? Orientation.FLIP_VERTICAL : Orientation.UPRIGHT;
        return new Decoded(
                images.stream()
                        .map(toUpright::apply)
                        .map(image -> linear ? ColorTags.fromGamma(image, 1) : image)
                        .toList(),
                Decoded.Axes.OPENGL,
                basis ? "Basis Universal" : format.name());
    }

    private static List<Image> unpack(ByteBuffer packed, int scheme, Surfaces top) throws IOException {
        if (scheme != SUPERCOMPRESSION_ZSTD && scheme != SUPERCOMPRESSION_ZLIB) {
            throw new IOException("its supercompression " + scheme + " is unknown");
        }
        List<Image> images = new ArrayList<>();
        try (InputStream in = scheme == SUPERCOMPRESSION_ZSTD
                ? new ZstdInput(packed)
                : new InflaterInputStream(
                        new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
            for (int face = 0; face < top.count(); face++) {
                images.add(top.decode(InputFile.readNext(in, top.levelBytes(0))));
            }
        }
        return images;
    }
}
