package dev.skywright.render.gl;

import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/** Makes the mip levels of 8-bit sRGB textures in linear light. OpenGL 3.3 lets a driver average the codes instead. */
public enum SrgbMipmapper {
    DRIVER {
        @Override
        public void generate(int target, List<Image> faces, int lastLevel) {
            GL33C.glGenerateMipmap(target);
        }
    },
    JAVA {
        @Override
        public void generate(int target, List<Image> faces, int lastLevel) {
            for (int face = 0; face < faces.size(); face++) {
                Image image = faces.get(face);
                for (int level = 1; level <= lastLevel; level++) {
                    image = halved(image);
                    ImageUpload.asSrgb(surface(target, face), level, image);
                }
            }
        }
    };

    private static final int PROBE_SIZE = 16;
    /** Half of white's light is code 188, and the mean of the codes is 128. */
    private static final int PROBE_TOLERANCE = 2;

    /** A way to fill the levels of the bound texture. */
    interface Generator {
        void generate(int target, List<Image> faces, int lastLevel);
    }

    /** Fills the bound texture's levels from 1 to {@code lastLevel}. {@code faces} is what level 0 holds. */
    public abstract void generate(int target, List<Image> faces, int lastLevel);

    /** The driver's, unless a trial in the current context shows it to be wrong. */
    public static SrgbMipmapper forThisDriver() {
        return isLinear(DRIVER::generate) ? DRIVER : JAVA;
    }

    static boolean isLinear(Generator generator) {
        Image stripes = Image.opaqueSrgb8(PROBE_SIZE, PROBE_SIZE);
        for (int y = 0; y < PROBE_SIZE; y++) {
            Arrays.fill(stripes.row(y), y % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF);
        }
        return halvesTheLight(generator, GL33C.GL_TEXTURE_2D, List.of(stripes))
                && halvesTheLight(generator, GL33C.GL_TEXTURE_CUBE_MAP, Collections.nCopies(Face.ALL.size(), stripes));
    }

    private static boolean halvesTheLight(Generator generator, int target, List<Image> faces) {
        int[] mip = new int[PROBE_SIZE * PROBE_SIZE / 4];
        Texture.create(target, GL33C.GL_LINEAR_MIPMAP_LINEAR, () -> {
                    for (int face = 0; face < faces.size(); face++) {
                        ImageUpload.asSrgb(surface(target, face), 0, faces.get(face));
                    }
                    GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_MAX_LEVEL, 1);
                    generator.generate(target, faces, 1);
                    GL33C.glGetTexImage(surface(target, 0), 1, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, mip);
                })
                .close();
        return Math.abs((mip[mip.length / 2 + PROBE_SIZE / 4] & 0xFF) - Srgb.encode8(0.5f)) <= PROBE_TOLERANCE;
    }

    private static int surface(int target, int face) {
        return target == GL33C.GL_TEXTURE_CUBE_MAP ? GL33C.GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
    }

    /** A bilinear sample at the centre of each smaller texel, which is a box filter where the size is even. */
    private static Image halved(Image larger) {
        int width = Math.max(1, larger.width() / 2);
        int height = Math.max(1, larger.height() / 2);
        return Image.compute(width, height, PixelFormat.SRGB8, Progress.NONE, (y, rgba) -> {
            Arrays.fill(rgba, 0);
            double down = (y + 0.5) * larger.height() / height - 0.5;
            int upper = (int) down;
            addHalvedRow(larger.row(upper), (float) (upper + 1 - down), rgba);
            addHalvedRow(larger.row(Math.min(upper + 1, larger.height() - 1)), (float) (down - upper), rgba);
        });
    }

    private static void addHalvedRow(int[] row, float weight, float[] rgba) {
        int width = rgba.length / 4;
        for (int x = 0; x < width; x++) {
            double across = (x + 0.5) * row.length / width - 0.5;
            int left = (int) across;
            float right = (float) (across - left);
            PixelFormat.SRGB8.add(row, left, weight * (1 - right), rgba, 4 * x);
            PixelFormat.SRGB8.add(row, Math.min(left + 1, row.length - 1), weight * right, rgba, 4 * x);
        }
    }
}
