package dev.skywright.image.container;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.io.InputFile;
import dev.skywright.image.Image;
import dev.skywright.image.texel.Pixel;
import dev.skywright.image.texel.TexelFormat;
import dev.skywright.image.texel.TexelFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

/** A KTX2 texture in Khronos's libktx, which writes the container and holds Basis Universal's codecs. */
final class LibKtx implements AutoCloseable {
    private static final int ZSTD_LEVEL = 9;
    private static final int ETC1S_QUALITY = 192;

    private final ktxTexture2 texture;

    /** The codecs set up their tables on first use, without a lock, so one small job goes ahead of all others. */
    private static final class Codecs {
        static {
            encodeBc7(new Image(4, 4, Pixel.BC7.source()), ByteBuffer.allocate(16));
        }

        static void prepare() {}
    }

    private LibKtx(long address) {
        texture = ktxTexture2.create(address);
    }

    static List<Image> transcode(InputFile file, Surfaces top) throws IOException {
        Codecs.prepare();
        ByteBuffer stored = file.slice(0, file.length());
        ByteBuffer bytes = MemoryUtil.memAlloc(stored.remaining()).put(stored).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.callocPointer(1);
            check(KTX.ktxTexture2_CreateFromMemory(bytes, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result));
            try (LibKtx basis = new LibKtx(result.get(0))) {
                check(KTX.ktxTexture2_TranscodeBasis(basis.texture, KTX.KTX_TTF_RGBA32, 0));
                List<Image> images = new ArrayList<>();
                for (int face = 0; face < top.count(); face++) {
                    images.add(top.decode(basis.surface(0, face)));
                }
                return images;
            }
        } finally {
            MemoryUtil.memFree(bytes);
        }
    }

    /** BC7 by way of UASTC, whose blocks are made to become BC7 with next to no loss. */
    static void toBc7(Image strip, ByteBuffer out) {
        Codecs.prepare();
        encodeBc7(strip, out);
    }

    private static void encodeBc7(Image strip, ByteBuffer out) {
        try (LibKtx work = create(TexelFormats.RGBA8, strip.width(), strip.height(), 1, 1)) {
            work.surface(0, 0).put(TexelEncoder.encode(strip, TexelFormats.RGBA8, Progress.NONE));
            work.compress(Pixel.UASTC, 1);
            check(KTX.ktxTexture2_TranscodeBasis(work.texture, KTX.KTX_TTF_BC7_RGBA, 0));
            out.put(work.surface(0, 0));
        }
    }

    static void write(CubeWriter cube, boolean zstd, OutputStream out) throws IOException {
        ByteBuffer file = Parallel.abandonable(cube.progress(), () -> build(cube, zstd), LibCStdlib::free);
        try {
            Channels.newChannel(out).write(file.duplicate());
        } finally {
            LibCStdlib.free(file);
        }
    }

    private static ByteBuffer build(CubeWriter cube, boolean zstd) {
        TexelFormat format = TexelEncoder.formatOf(cube.pixel());
        try (LibKtx work = create(format, cube.size(), cube.size(), cube.levels(), 6);
                MemoryStack stack = MemoryStack.stackPush()) {
            for (int index = 0; index < 6 * cube.levels(); index++) {
                work.surface(index / 6, index % 6).put(cube.encode(index / 6, index % 6, format));
            }
            if (cube.pixel() == Pixel.UASTC || cube.pixel() == Pixel.ETC1S) {
                Codecs.prepare();
                // ETC1S gives other bytes with another number of threads.
                work.compress(
                        cube.pixel(),
                        cube.pixel() == Pixel.ETC1S ? 1 : Runtime.getRuntime().availableProcessors());
            }
            if (zstd) {
                check(KTX.ktxTexture2_DeflateZstd(work.texture, ZSTD_LEVEL));
            }
            PointerBuffer address = stack.callocPointer(1);
            PointerBuffer length = stack.callocPointer(1);
            check(KTX.ktxTexture2_WriteToMemory(work.texture, address, length));
            return MemoryUtil.memByteBuffer(address.get(0), Math.toIntExact(length.get(0)));
        }
    }

    private static LibKtx create(TexelFormat format, int width, int height, int levels, int faces) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ktxTextureCreateInfo info = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(TexelCodes.of(format).vulkan().get(0))
                    .baseWidth(width)
                    .baseHeight(height)
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(levels)
                    .numLayers(1)
                    .numFaces(faces);
            PointerBuffer result = stack.callocPointer(1);
            check(KTX.ktxTexture2_Create(info, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, result));
            return new LibKtx(result.get(0));
        }
    }

    /** The library's own bytes of one face. */
    private ByteBuffer surface(int level, int face) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer offset = stack.callocPointer(1);
            check(KTX.ktxTexture2_GetImageOffset(texture, level, 0, face, offset));
            return Objects.requireNonNull(KTX.ktxTexture_GetData(ktxTexture.create(texture.address())))
                    .slice((int) offset.get(0), (int) KTX.ktxTexture2_GetImageSize(texture, level))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    private void compress(Pixel codec, int threads) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            ktxBasisParams settings = ktxBasisParams
                    .calloc(stack)
                    .structSize(ktxBasisParams.SIZEOF)
                    .codec(codec == Pixel.ETC1S ? KTX.KTX_BASIS_CODEC_ETC1S : KTX.KTX_BASIS_CODEC_UASTC_LDR_4x4)
                    .threadCount(threads)
                    .etc1sCompressionLevel(1)
                    .qualityLevel(ETC1S_QUALITY)
                    .uastcFlags(KTX.KTX_PACK_UASTC_LEVEL_FASTER | KTX.KTX_PACK_UASTC_ETC1_FASTEST_HINTS);
            check(KTX.ktxTexture2_CompressBasisEx(texture, settings));
        }
    }

    private static void check(int status) {
        if (status != KTX.KTX_SUCCESS) {
            throw new UncheckedIOException(new IOException("libktx: " + KTX.ktxErrorString(status)));
        }
    }

    @Override
    public void close() {
        KTX.ktxTexture2_Destroy(texture);
    }
}
