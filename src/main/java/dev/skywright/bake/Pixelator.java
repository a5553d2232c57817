package dev.skywright.bake;

import dev.skywright.bake.pass.Spot;
import dev.skywright.core.Progress;
import dev.skywright.cube.CubeShrink;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.projection.SphereEnlarger;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.image.enlarge.Magnification;
import dev.skywright.scene.sky.PixelArt;
import java.util.Arrays;

/**
 * Pixelates and posterises a graded cube. The pixels are the texels of a small cube, so they end at the faces' edges and
 * meet their neighbours there.
 */
final class Pixelator {
    /** Bayer's ordered dither. */
    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private static final int BAYER_SIDE = 4;
    /** The levels go on to this many times white, as an sRGB value. A sun is brighter still, and keeps its light. */
    private static final int TOP_LEVEL = 2;
    /** On smaller faces, moving a pixel's border to that of a texel would move too much light. */
    private static final int LEAST_SNAPPED_SIZE = 128;
    /** The screen interpolates, which blurs a pixel's border over one of this many texels. */
    private static final int SCREEN_TEXELS_PER_PIXEL = 6;

    private Pixelator() {}

    /** A multiple of the dither's side, which also puts a border on the horizon. It is huge if nothing is pixelated. */
    static int pixelsAlongFace(PixelArt art) {
        return BAYER_SIDE * (int) Math.round(90.0 / BAYER_SIDE / Math.max(art.pixelSize(), 1e-6));
    }

    static Cubemap posterised(Cubemap cube, PixelArt art, Progress progress) {
        if (!art.isPosterised()) {
            return cube;
        }
        int steps = art.levels() - 1;
        float[] levels = new float[TOP_LEVEL * steps + 1];
        for (int level = 0; level < levels.length; level++) {
            // Whole 8-bit values, which an export's own dither leaves alone.
            levels[level] = (float) Srgb.toLinear(Math.rint(255.0 * level / steps) / 255);
        }
        return Cubemap.compute(cube.size(), PixelFormat.floats(cube.isOpaque()), progress, face -> (y, rgba) -> {
            cube.face(face).readRow(y, rgba);
            for (int at = 0; at < rgba.length; at += 4) {
                int rank = BAYER[y % BAYER_SIDE * BAYER_SIDE + at / 4 % BAYER_SIDE];
                double threshold = 0.5 + art.pattern() * ((rank + 0.5) / BAYER.length - 0.5);
                float alpha = rgba[at + 3] > 0 ? rgba[at + 3] : 1;
                for (int channel = at; channel < at + 3; channel++) {
                    rgba[channel] = alpha * level(rgba[channel] / alpha, levels, threshold);
                }
            }
        });
    }

    /** The threshold is a share of the step in linear light, so that a full dither keeps the mean. */
    private static float level(float value, float[] levels, double threshold) {
        int above = -Arrays.binarySearch(levels, value) - 1;
        if (above <= 0 || above == levels.length) {
            return value;
        }
        return value - levels[above - 1] > threshold * (levels[above] - levels[above - 1])
                ? levels[above]
                : levels[above - 1];
    }

    static Cubemap forScreen(Cubemap pixels, PixelArt art, Progress progress) {
        int times = Math.min(SCREEN_TEXELS_PER_PIXEL, Spot.NATURAL_SIZE / pixelsAlongFace(art));
        return resized(pixels, Math.max(1, times) * pixels.size(), progress);
    }

    /** The cube at any size, with the same light. Where it is enlarged, each texel shows one pixel. */
    static Cubemap resized(Cubemap pixels, int size, Progress progress) {
        int count = pixels.size();
        if (size <= count) {
            return CubeShrink.to(pixels, size, progress);
        }
        if (size < LEAST_SNAPPED_SIZE && size % count != 0) {
            return new Pass.Enlarged(any -> pixels, size).cube(progress);
        }
        return SphereEnlarger.cube(pixels, size, Magnification.NEAREST, false, progress);
    }
}
