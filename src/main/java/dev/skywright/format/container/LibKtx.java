package dev.skywright.format.container;

import dev.skywright.core.InputFile;
import dev.skywright.image.Image;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;

/** Basis Universal, through Khronos's libktx. */
final class LibKtx {
    private LibKtx() {}

    // The transcoder's tables are set up on first use, without a lock.
    static synchronized List<Image> transcode(InputFile file, Surfaces top) throws IOException {
        ByteBuffer stored = file.slice(0, file.length());
        ByteBuffer bytes = MemoryUtil.memAlloc(stored.remaining()).put(stored).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer result = stack.callocPointer(1);
            check(KTX.ktxTexture2_CreateFromMemory(bytes, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, result));
            ktxTexture2 texture = ktxTexture2.create(result.get(0));
            try {
                check(KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0));
                ByteBuffer data = Objects.requireNonNull(KTX.ktxTexture_GetData(ktxTexture.create(texture.address())));
                List<Image> images = new ArrayList<>();
                for (int face = 0; face < top.count(); face++) {
                    check(KTX.ktxTexture2_GetImageOffset(texture, 0, 0, face, result));
                    images.add(top.decode(data.slice((int) result.get(0), (int) top.levelBytes(0))
                            .order(ByteOrder.LITTLE_ENDIAN)));
                }
                return images;
            } finally {
                KTX.ktxTexture2_Destroy(texture);
            }
        } finally {
            MemoryUtil.memFree(bytes);
        }
    }

    static void check(int status) throws IOException {
        if (status != KTX.KTX_SUCCESS) {
            throw new IOException("libktx: " + KTX.ktxErrorString(status));
        }
    }
}
