package dev.skywright.image.container;

import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.image.texel.Pixel;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Writes one face of a Source sky as VTF 7.2, which every branch of the engine reads. */
public final class VtfWriter {
    /** Clamped in S and T against seams, with no mips and no level of detail. */
    private static final int SKY_FLAGS = 0x4 | 0x8 | 0x100 | 0x200;

    private VtfWriter() {}

    public static void write(Image face, Pixel pixel, OutputStream out, Progress progress) throws IOException {
        TexelFormat format = pixel == Pixel.RGBA8
                ? TexelFormats.BGR8
                : pixel == Pixel.BC1 ? TexelFormats.BC1_OPAQUE : TexelFormats.RGBA16F;
        float[] mean = Resampler.resize(face, 1, 1, progress.silent()).pixel(0, 0);
        ByteBuffer header = CubeWriter.header(80, "VTF\0").putInt(7).putInt(2).putInt(80);
        header.putShort((short) face.width())
                .putShort((short) face.height())
                .putInt(SKY_FLAGS)
                .putShort((short) 1);
        header.putFloat(32, mean[0]).putFloat(36, mean[1]).putFloat(40, mean[2]).putFloat(48, 1);
        header.putInt(52, TexelCodes.of(format).vtf().get(0))
                .put(56, (byte) 1)
                .putInt(57, -1)
                .putShort(63, (short) 1);
        out.write(header.array(), header.arrayOffset(), header.capacity());
        out.write(TexelEncoder.encode(face, format, progress));
    }
}
