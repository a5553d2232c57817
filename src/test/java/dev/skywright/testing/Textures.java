package dev.skywright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.imageio.ImageIO;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.libc.LibCStdlib;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxBasisParams;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;

/** KTX2, PVR and Babylon.js files, made without Skywright's writers. */
public final class Textures {
    private Textures() {}

    /** One face of one level, marked as sRGB. */
    public static ByteBuffer ktx2(int vkFormat, int size, int layers, byte[] data) {
        ByteBuffer file =
                Containers.buffer(144 + data.length).put("«KTX 20»\r\n\u001A\n".getBytes(StandardCharsets.ISO_8859_1));
        file.asIntBuffer().put(new int[] {vkFormat, 1, size, size, 0, layers, 1, 1, 0, 104, 28});
        return file.putLong(80, 144).putLong(88, data.length).put(118, (byte) 2).put(144, data);
    }

    public static ByteBuffer pvr(long format, int channelType, int size, int faces, byte[] metadata, byte[] data) {
        ByteBuffer file = Containers.buffer(52 + metadata.length + data.length)
                .putInt(0x03525650)
                .putInt(0)
                .putLong(format);
        file.asIntBuffer().put(new int[] {0, channelType, size, size, 1, 1, faces, 1, metadata.length});
        return file.put(52, metadata).put(52 + metadata.length, data);
    }

    /** An RGBA8888 cube whose faces have one smaller mip each. */
    public static ByteBuffer legacyPvr(int size) {
        byte[] data = Containers.directionFaces(size, size * size, false);
        ByteBuffer file = Containers.buffer(52 + data.length);
        file.asIntBuffer().put(new int[] {52, size, size, 1, 0x1112, data.length / 6, 32, 0, 0, 0, 0, 0x21525650, 6});
        return file.put(52, data);
    }

    /** The direction sky, with a divisor of 51/255. */
    public static ByteBuffer babylonEnv(int version, int size, boolean bottomFirst) throws IOException {
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        List<String> places = new ArrayList<>();
        for (String face : Skies.FACES) {
            BufferedImage picture = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
            for (int at = 0; at < size * size; at++) {
                int rgb = Skies.colour(Skies.texelDirection(face, at % size, at / size, size)) & 0xFFFFFF;
                picture.setRGB(at % size, bottomFirst ? size - 1 - at / size : at / size, 51 << 24 | rgb);
            }
            int start = pictures.size();
            ImageIO.write(picture, "png", pictures);
            places.add("{\"length\":%d,\"position\":%d}".formatted(pictures.size() - start, start));
        }
        byte[] manifest =
                "{\"version\":%d,\"width\":%d,\"irradiance\":{\"x\":[0.5,1,2]},\"specular\":{\"mipmaps\":[%s]}}\0"
                        .formatted(version, size, String.join(",", places))
                        .getBytes(StandardCharsets.US_ASCII);
        return ByteBuffer.allocate(8 + manifest.length + pictures.size())
                .putLong(0x86168796F6D69636L)
                .put(manifest)
                .put(pictures.toByteArray());
    }

    /** A cube of 12x12 from libktx's encoder, whose faces are (4 + their index, 3, 2). */
    public static ByteBuffer uastcHdr(int codec) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer address = stack.callocPointer(1);
            PointerBuffer length = stack.callocPointer(1);
            ktxTextureCreateInfo info = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(97)
                    .baseWidth(12)
                    .baseHeight(12)
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(1)
                    .numLayers(1)
                    .numFaces(6);
            assertThat(KTX.ktxTexture2_Create(info, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, address))
                    .isZero();
            ktxTexture2 texture = ktxTexture2.create(address.get(0));
            ByteBuffer texels = Objects.requireNonNull(KTX.ktxTexture_GetData(ktxTexture.create(texture.address())));
            for (int texel = 0; texel < 6 * 144; texel++) {
                // From 4 to 8 a half float rises by 1 in 0x100 steps, and from there by 1 in 0x80.
                int face = texel / 144;
                texels.putLong(0x3C00_4000_4200_0000L | (face < 5 ? 0x4400 + 0x100 * face : 0x4880));
            }
            ktxBasisParams settings = ktxBasisParams
                    .calloc(stack)
                    .structSize(ktxBasisParams.SIZEOF)
                    .codec(codec)
                    .threadCount(1);
            assertThat(KTX.ktxTexture2_CompressBasisEx(texture, settings)).isZero();
            assertThat(KTX.ktxTexture2_WriteToMemory(texture, address, length)).isZero();
            ByteBuffer written = MemoryUtil.memByteBuffer(address.get(0), (int) length.get(0));
            ByteBuffer file = Containers.buffer(written.remaining()).put(written.duplicate());
            LibCStdlib.free(written);
            KTX.ktxTexture2_Destroy(texture);
            return file;
        }
    }
}
