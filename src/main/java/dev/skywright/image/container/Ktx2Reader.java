package dev.skywright.image.container;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import dev.skywright.image.codec.ColorTags;
import dev.skywright.image.codec.SourceFile;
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
    static final int ZSTD = 2;
    private static final int ZLIB = 3;
    private static final int LINEAR = 1;
    private static final int HIGHEST_PACKING = 40_000;

    private Ktx2Reader() {}

    public static SourceFile read(InputFile file) throws IOException {
        ByteBuffer header = file.slice(0, 104);
        int scheme = header.getInt(44);
        boolean basis = header.getInt(12) == 0;
        TexelFormat format =
                basis ? TexelFormats.RGBA8 : TexelCodes.find(TexelCodes::vulkan, header.getInt(12), "Vulkan");
        Surfaces top = new Surfaces(format, header.getInt(20), header.getInt(24), header.getInt(36))
                .checked(file, basis || scheme != 0 ? HIGHEST_PACKING : 1);
        if (header.getInt(28) != 0 || Integer.compareUnsigned(header.getInt(32), basis ? 1 : 2048) > 0) {
            throw new IOException("it is a volume or a large array, not a sky");
        }
        file.requireInside(header.getLong(80), header.getLong(88));
        List<Image> images;
        if (basis) {
            images = LibKtx.transcode(file, top);
        } else {
            images = scheme == 0
                    ? top.read(file, header.getLong(80), top.levelBytes(0))
                    : unpack(file.slice(header.getLong(80), header.getLong(88)), scheme, top);
        }
        boolean linear = file.slice(header.getInt(48), 16).get(14) == LINEAR
                && !format.pixels().isHdr();
        String keys = StandardCharsets.ISO_8859_1
                .decode(file.slice(header.getInt(56), header.getInt(60)))
                .toString();
        Orientation toUpright = keys.contains("KTXorientation\0ru") ? Orientation.FLIP_VERTICAL : Orientation.UPRIGHT;
        return new SourceFile(
                images.stream()
                        .map(toUpright::apply)
                        .map(image -> linear ? ColorTags.fromGamma(image, 1) : image)
                        .toList(),
                "KTX2 " + (basis ? "Basis Universal" : format.name()),
                List.of());
    }

    private static List<Image> unpack(ByteBuffer packed, int scheme, Surfaces top) throws IOException {
        if (scheme != ZSTD && scheme != ZLIB) {
            throw new IOException("its supercompression " + scheme + " is unknown");
        }
        List<Image> images = new ArrayList<>();
        try (InputStream in = scheme == ZSTD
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
