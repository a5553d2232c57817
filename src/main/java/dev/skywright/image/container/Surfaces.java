package dev.skywright.image.container;

import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.decode.DeclaredSize;
import dev.skywright.image.texel.TexelFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The top level of a texture, as a container's header declares it: one picture, or six faces. */
record Surfaces(TexelFormat format, int width, int height, int count) {
    private static final int MAX_LEVELS = Integer.SIZE - Integer.numberOfLeadingZeros(DeclaredSize.MAX_SIDE);

    /** Throws unless they are plausible. {@code packing} is the most that the file can have shrunk their bytes by. */
    Surfaces checked(InputFile file, double packing) throws IOException {
        if (count != 1 && (count != 6 || width != height)) {
            throw new IOException("it declares " + count + " faces of " + width + "x" + height);
        }
        double texelsPerByte = (double) format.side() * format.side() / format.blockBytes();
        DeclaredSize.check(
                file,
                width,
                height,
                count * (4.0 * format.pixels().words() + 1 / texelsPerByte),
                packing * texelsPerByte / count);
        return this;
    }

    long levelBytes(int level) {
        return format.bytes(Math.max(1, width >> level), Math.max(1, height >> level));
    }

    /** The bytes of one face with its mips. A header may declare none, or more than can be. */
    long chainBytes(int levels) {
        return IntStream.range(0, Math.max(1, Math.min(MAX_LEVELS, levels)))
                .mapToLong(this::levelBytes)
                .sum();
    }

    /** Reads surfaces that start {@code step} bytes apart. */
    List<Image> read(InputFile file, long start, long step) throws IOException {
        List<Image> images = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            images.add(decode(file.slice(start + index * step, levelBytes(0))));
        }
        return images;
    }

    Image decode(ByteBuffer tightRows) {
        return format.decode(tightRows, width, height, (int) format.rowBytes(width));
    }
}
