package dev.skywright.export.live;

import dev.skywright.bundle.LiveForm;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Six faces in one picture, which every engine can load and unload as a plain texture. The columns are the axes X, Y and
 * Z, and the rows their positive and negative ends. Each face has a margin of its neighbours' texels, so that filtering
 * leaves no seam. atlasPlace in live-sky.glsl reads it.
 */
final class Atlas {
    static final int OPAQUE = 0xFF000000;

    /** Gives the 0xAARRGGBB for a unit direction. It is called from several threads. */
    interface Painter {
        int at(Vector3dc direction);
    }

    private Atlas() {}

    static int cellSize(int faceSize) {
        return faceSize + 2 * faceSize / LiveForm.MARGIN_PARTS;
    }

    static Image of(int faceSize, Painter painter, Progress progress) {
        return of(faceSize, 0, painter, progress);
    }

    /** A key: an 8-bit cube, and below it a row for the squares of {@link BodySprite}, which are half a cell wide. */
    static Image key(Cubemap shown, List<Image> squares, Progress progress) {
        int cell = cellSize(shown.size());
        Image atlas = of(shown.size(), cell / 2, direction -> texel(shown, direction), progress);
        for (int index = 0; index < squares.size(); index++) {
            atlas.paste(squares.get(index), index * cell / 2, 2 * cell);
        }
        return atlas;
    }

    private static Image of(int faceSize, int extraRows, Painter painter, Progress progress) {
        int cell = cellSize(faceSize);
        Image atlas = new Image(3 * cell, 2 * cell + extraRows, PixelFormat.SRGB8);
        Parallel.rows(atlas.height(), progress, (from, to) -> {
            Vector3d direction = new Vector3d();
            for (int y = from; y < to; y++) {
                int[] row = atlas.row(y);
                double end = y < cell ? 1 : -1;
                double up = (cell - 1.0 - 2 * (y % cell)) / faceSize;
                for (int x = 0; x < row.length; x++) {
                    double across = (2 * (x % cell) + 1.0 - cell) / faceSize;
                    switch (x / cell) {
                        case 0 -> direction.set(end, up, across);
                        case 1 -> direction.set(across, end, up);
                        default -> direction.set(across, up, end);
                    }
                    row[x] = y < 2 * cell ? painter.at(direction.normalize()) : OPAQUE;
                }
            }
        });
        return atlas;
    }

    private static int texel(Cubemap shown, Vector3dc direction) {
        Face face = Face.of(direction);
        return shown.face(face).row(index(face.v(direction), shown.size()))[index(face.u(direction), shown.size())]
                | OPAQUE;
    }

    /** The premultiplied RGBA of the texel that a direction meets. */
    static float[] nearest(Cubemap cube, Vector3dc direction) {
        Face face = Face.of(direction);
        return cube.face(face).pixel(index(face.u(direction), cube.size()), index(face.v(direction), cube.size()));
    }

    static int index(double coordinate, int size) {
        return Math.min(size - 1, (int) ((coordinate + 1) * size / 2));
    }

    /** Four numbers from 0 to 1 as they are, with no sRGB curve and no premultiplying. */
    static int packed(double red, double green, double blue, double alpha) {
        return (byteOf(alpha) << 24) | (byteOf(red) << 16) | (byteOf(green) << 8) | byteOf(blue);
    }

    private static int byteOf(double unit) {
        return (int) (255 * Math.max(0, Math.min(1, unit)) + 0.5);
    }
}
