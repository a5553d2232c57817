package dev.skywright.render.gl;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.image.Half;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/** Copies images into the bound texture, in a form that the GPU filters in linear light with premultiplied alpha. */
public final class ImageUpload {
    private ImageUpload() {}

    /** A mipmapped 2D texture that tiles. */
    public static Texture repeating(Image image, SrgbMipmapper mipmapper) {
        return Texture.create(GL33C.GL_TEXTURE_2D, GL33C.GL_LINEAR_MIPMAP_LINEAR, () -> {
            GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_REPEAT);
            GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_REPEAT);
            if (isDirect(image)) {
                asSrgb(GL33C.GL_TEXTURE_2D, 0, image);
                int lastLevel = Math.getExponent((float) Math.max(image.width(), image.height()));
                mipmapper.generate(GL33C.GL_TEXTURE_2D, List.of(image), lastLevel);
            } else {
                asHalves(GL33C.GL_TEXTURE_2D, 0, image, 1);
                GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_2D);
            }
        });
    }

    /** Whether the GPU can take the image's bytes as they are. */
    public static boolean isDirect(Image image) {
        return image.format() == PixelFormat.SRGB8 && image.isOpaque();
    }

    public static void asSrgb(int target, int level, Image image) {
        allocate(target, level, GL33C.GL_SRGB8_ALPHA8, image);
        srgbRows(target, level, image, 0);
    }

    /** Replaces a level's rows from {@code top} on. */
    static void srgbRows(int target, int level, Image rows, int top) {
        IntBuffer words = MemoryUtil.memAllocInt(rows.width() * rows.height());
        try {
            for (int y = 0; y < rows.height(); y++) {
                words.put(rows.row(y));
            }
            GL33C.glTexSubImage2D(
                    target,
                    level,
                    0,
                    top,
                    rows.width(),
                    rows.height(),
                    GL33C.GL_BGRA,
                    GL33C.GL_UNSIGNED_INT_8_8_8_8_REV,
                    words.flip());
        } finally {
            MemoryUtil.memFree(words);
        }
    }

    /** Stores the colour divided by {@code scale}. */
    public static void asHalves(int target, int level, Image image, float scale) {
        allocate(target, level, GL33C.GL_RGBA16F, image);
        halfRows(target, level, image, 0, scale);
    }

    static void halfRows(int target, int level, Image image, int top, float scale) {
        int length = 4 * image.width();
        ShortBuffer halves = MemoryUtil.memAllocShort(length * image.height());
        try {
            Parallel.rows(image.height(), Progress.NONE, (from, to) -> {
                float[] rgba = new float[length];
                short[] row = new short[length];
                for (int y = from; y < to; y++) {
                    image.readRow(y, rgba);
                    for (int at = 0; at < length; at++) {
                        row[at] = Half.fromFloat(at % 4 == 3 ? rgba[at] : rgba[at] / scale);
                    }
                    halves.put(y * length, row);
                }
            });
            GL33C.glTexSubImage2D(
                    target, level, 0, top, image.width(), image.height(), GL33C.GL_RGBA, GL33C.GL_HALF_FLOAT, halves);
        } finally {
            MemoryUtil.memFree(halves);
        }
    }

    private static void allocate(int target, int level, int format, Image like) {
        GL33C.glTexImage2D(
                target, level, format, like.width(), like.height(), 0, GL33C.GL_RGBA, GL33C.GL_FLOAT, (ByteBuffer)
                        null);
    }

    /** Gives the bound texture storage with no content. */
    public static void allocate(int target, int format, int width, int height, boolean depth) {
        int channels = depth ? GL33C.GL_DEPTH_COMPONENT : GL33C.GL_RGBA;
        GL33C.glTexImage2D(target, 0, format, width, height, 0, channels, GL33C.GL_FLOAT, (ByteBuffer) null);
    }
}
