package dev.skywright.image.codec.jpeg;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Image;
import dev.skywright.image.RgbaWords;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Optional;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** Decodes a progressive JPEG with stb_image. The JDK's reader draws the whole picture again after each of its ten or so scans. */
final class ProgressiveJpeg {
    private static final int CHANNELS = 4;

    private ProgressiveJpeg() {}

    /** Empty for a damaged file, and for one of over 2 GB of pixels. */
    static Optional<Image> decode(byte[] header, byte[] scans, Progress progress) {
        int[] width = {0};
        int[] height = {0};
        Optional<ByteBuffer> decoded = Parallel.abandonable(
                progress,
                () -> {
                    ByteBuffer file = MemoryUtil.memAlloc(header.length + scans.length)
                            .put(header)
                            .put(scans)
                            .flip();
                    try {
                        return Optional.ofNullable(
                                STBImage.stbi_load_from_memory(file, width, height, new int[1], CHANNELS));
                    } finally {
                        MemoryUtil.memFree(file);
                    }
                },
                unwanted -> unwanted.ifPresent(STBImage::stbi_image_free));
        try {
            return decoded.map(rgba -> {
                Image image = Image.opaqueSrgb8(width[0], height[0]);
                IntBuffer words = rgba.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
                Parallel.each(height[0], progress, y -> {
                    words.get(y * width[0], image.row(y));
                    RgbaWords.swapRedAndBlue(image.row(y));
                });
                return image;
            });
        } finally {
            decoded.ifPresent(STBImage::stbi_image_free);
        }
    }
}
