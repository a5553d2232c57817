package dev.skywright.cube.filter;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Ray;
import dev.skywright.image.Image;
import java.util.Arrays;

/** Rows of a face as floats, with a margin all round in which the face's plane runs on over its neighbours. */
record PaddedBand(float[] rgba, int size, int top, int bottom, int margin) {
    private static final int ROWS = 128;

    /** Work on one band of a face. */
    interface Work {
        void run(Face face, int top, int bottom);
    }

    /** Covers a cube of this size with bands, on all cores. */
    static void each(int size, Progress progress, Work work) {
        int bands = (size + ROWS - 1) / ROWS;
        Parallel.each(Face.ALL.size() * bands, progress, index -> {
            int top = index % bands * ROWS;
            work.run(Face.ALL.get(index / bands), top, Math.min(size, top + ROWS));
        });
    }

    static PaddedBand read(Cubemap cube, Face face, int top, int bottom, int margin) {
        int size = cube.size();
        PaddedBand band = new PaddedBand(
                new float[4 * (size + 2 * margin) * (bottom - top + 2 * margin)], size, top, bottom, margin);
        CubeSampler sampler = new CubeSampler(cube);
        Ray ray = new Ray();
        float[] row = new float[4 * size];
        for (int y = top - margin; y < bottom + margin; y++) {
            boolean onFace = y >= 0 && y < size;
            if (onFace) {
                cube.face(face).readRow(y, row);
                System.arraycopy(row, 0, band.rgba, band.at(0, y), row.length);
            }
            for (int x = -margin; x < size + margin; x = onFace && x == -1 ? size : x + 1) {
                face.direction(Face.coordinate(x, size), Face.coordinate(y, size), ray.direction);
                sampler.add(ray, band.rgba, band.at(x, y));
            }
        }
        return band;
    }

    PaddedBand blank() {
        return new PaddedBand(new float[rgba.length], size, top, bottom, margin);
    }

    /** The number of floats from one row to the next. */
    int stride() {
        return 4 * (size + 2 * margin);
    }

    /** The index of a texel's red, by its column and row on the face. */
    int at(int x, int y) {
        return (y - top + margin) * stride() + 4 * (x + margin);
    }

    void writeTo(Image face) {
        for (int y = top; y < bottom; y++) {
            face.writeRow(y, Arrays.copyOfRange(rgba, at(0, y), at(size, y)));
        }
    }
}
