package dev.skywright.bake;

import dev.skywright.bake.paint.Curves;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.RowSource;
import dev.skywright.scene.layer.Blend;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Lays layers over one another in linear light.
 *
 * @param turn the sky's own, with which the masks turn
 * @param farthest whether nothing is drawn behind the result
 */
record Compositor(int size, SkyRotation turn, boolean farthest) {
    /** A layer's rows, and its whole cube if that exists. */
    record Sheet(Layer layer, Function<Face, RowSource> rows, @Nullable Cubemap cube) {
        static Sheet of(Layer layer, Cubemap cube) {
            return new Sheet(layer, cube::face, cube);
        }

        boolean coversAll() {
            return layer.isPlain() && (cube == null ? layer.source() instanceof Gradient : cube.isOpaque());
        }
    }

    Cubemap flatten(List<Sheet> sheets, Progress progress) {
        boolean glows = sheets.stream().anyMatch(sheet -> sheet.layer.isEmissive());
        Cubemap lone = sheets.size() == 1 && sheets.get(0).layer.isPlain() && !glows ? sheets.get(0).cube : null;
        if (lone != null) {
            return lone;
        }
        boolean opaque = (glows && farthest) || sheets.stream().anyMatch(Sheet::coversAll);
        boolean eightBit = !glows
                && sheets.stream().allMatch(sheet -> sheet.cube != null && sheet.cube.format() == PixelFormat.SRGB8);
        PixelFormat format = eightBit ? PixelFormat.SRGB8 : PixelFormat.floats(opaque);
        return Cubemap.compute(size, format, progress, face -> (y, rgba) -> {
            Arrays.fill(rgba, 0);
            float[] over = new float[rgba.length];
            for (Sheet sheet : sheets) {
                sheet.rows.apply(face).readRow(y, over);
                if (!sheet.layer.mask().hidesNothing()) {
                    mask(sheet.layer.mask(), face, y, over);
                }
                blend(sheet.layer.blend(), over, (float) sheet.layer.opacity(), rgba);
            }
        });
    }

    private void mask(Mask mask, Face face, int y, float[] rgba) {
        double half = Math.hypot(mask.softness() / 2, Math.toDegrees(1.3 / size));
        Vector3d to = new Vector3d();
        for (int x = 0; x < size; x++) {
            face.direction(Face.coordinate(x, size), Face.coordinate(y, size), to)
                    .normalize();
            double elevation = Curves.elevation(turn.toSource().transform(to).y);
            double lower = mask.above() == -90 ? 1 : Curves.smooth(-half, half, elevation - mask.above());
            double upper = mask.below() == 90 ? 1 : Curves.smooth(-half, half, mask.below() - elevation);
            for (int channel = 4 * x; channel < 4 * x + 4; channel++) {
                rgba[channel] *= (float) (lower * upper);
            }
        }
    }

    private static void blend(Blend blend, float[] over, float opacity, float[] under) {
        for (int at = 0; at < under.length; at += 4) {
            float cover = opacity * over[at + 3];
            for (int channel = at; channel < at + 3; channel++) {
                float light = opacity * over[channel];
                float behind = under[channel];
                under[channel] = switch (blend) {
                    case NORMAL -> behind * (1 - cover) + light;
                    case ADD -> behind + light;
                    case MULTIPLY -> behind * (1 - cover + light);
                    // Only light up to 1 screens; the plain formula would turn two bright layers dark.
                    case SCREEN -> behind + light - Math.min(1, behind) * Math.min(1, light);
                };
            }
            if (blend == Blend.NORMAL) {
                under[at + 3] = under[at + 3] * (1 - cover) + cover;
            }
        }
    }
}
