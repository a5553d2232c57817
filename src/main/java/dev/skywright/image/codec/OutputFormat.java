package dev.skywright.image.codec;

import dev.skywright.core.Progress;
import dev.skywright.image.PixelRows;
import dev.skywright.image.container.CubeTexture;
import dev.skywright.image.texel.Numbering;
import dev.skywright.image.texel.Pixel;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a file format is written: as one picture, or as a whole cube map. */
record OutputFormat(
        List<Pixel> pixels,
        @Nullable PictureEncoder picture,
        @Nullable CubeEncoder cube,
        int longestSide,
        SizeLimit limit) {
    /** For encoders that work row by row. */
    static final SizeLimit ANY_SIZE = (width, height, mips, pixel) -> true;

    /** For encoders that pack a face at a time. */
    static final SizeLimit ONE_SURFACE = (width, height, mips, pixel) ->
            (pixel.packing() == null ? pixel.texels() : TexelFormats.RGBA8).bytes(width, height)
                    <= TexelFormat.MAX_SURFACE_BYTES;

    interface PictureEncoder {
        void write(PixelRows picture, EncodeOptions options, OutputStream out, Progress progress) throws IOException;
    }

    interface CubeEncoder {
        void write(CubeTexture cube, EncodeOptions options, OutputStream out) throws IOException;
    }

    /** Whether the encoder's buffers can hold a picture, or a cube with such faces. */
    interface SizeLimit {
        boolean allows(int width, int height, boolean mips, Pixel pixel);
    }

    static OutputFormat pictures(List<Pixel> pixels, SizeLimit limit, PictureEncoder encoder) {
        return new OutputFormat(pixels, encoder, null, Integer.MAX_VALUE, limit);
    }

    static OutputFormat cubes(Numbering numbering, SizeLimit limit, CubeEncoder encoder) {
        return cubes(Pixel.heldBy(numbering), limit, encoder);
    }

    static OutputFormat cubes(List<Pixel> pixels, SizeLimit limit, CubeEncoder encoder) {
        return new OutputFormat(pixels, null, encoder, Integer.MAX_VALUE, limit);
    }

    OutputFormat upTo(int side) {
        return new OutputFormat(pixels, picture, cube, side, limit);
    }
}
