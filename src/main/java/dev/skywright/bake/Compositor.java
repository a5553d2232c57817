package dev.skywright.bake;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.Layer;
import java.util.Arrays;
import java.util.List;

/** Lays baked layers over one another in linear light. */
final class Compositor {
    /** A layer and its bake. */
    record Sheet(Layer layer, Cubemap cube) {}

    private Compositor() {}

    static Cubemap flatten(List<Sheet> sheets, int size, Progress progress) {
        if (sheets.size() == 1 && sheets.get(0).layer.opacity() == 1) {
            return sheets.get(0).cube;
        }
        boolean opaque = sheets.stream().anyMatch(sheet -> sheet.layer.opacity() == 1 && sheet.cube.isOpaque());
        boolean eightBit = sheets.stream().allMatch(sheet -> sheet.cube.format() == PixelFormat.SRGB8);
        PixelFormat format = eightBit ? PixelFormat.SRGB8 : PixelFormat.floats(opaque);
        return Cubemap.of(face -> Image.compute(size, size, format, progress.step(face.ordinal(), 6), (y, rgba) -> {
            Arrays.fill(rgba, 0);
            float[] over = new float[rgba.length];
            for (Sheet sheet : sheets) {
                sheet.cube.face(face).readRow(y, over);
                blend(over, (float) sheet.layer.opacity(), rgba);
            }
        }));
    }

    private static void blend(float[] over, float opacity, float[] under) {
        for (int at = 0; at < under.length; at += 4) {
            float through = 1 - opacity * over[at + 3];
            for (int channel = at; channel < at + 4; channel++) {
                under[channel] = under[channel] * through + opacity * over[channel];
            }
        }
    }
}
