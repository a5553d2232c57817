package dev.skywright.bake.layer.paint;

import dev.skywright.bake.pass.DataTexture;
import dev.skywright.bake.pass.LayerShader;
import dev.skywright.core.Curves;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Face;
import dev.skywright.cube.repair.BrushPath;
import dev.skywright.scene.repair.PaintStroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** For each cell of a cube, the segments of strokes that can show in it, from the last stroke to the first. */
final class StrokeGrid {
    /** Along a face. shaders/layers/paint/paint.frag knows it too. */
    private static final int CELLS = 64;
    /** The most that the shader widens a stroke to antialias it, in radians. */
    private static final double MARGIN = 0.016;
    /** Strokes that show less than this through the later ones are left out. */
    private static final double HIDDEN = 1e-4;
    /** llvmpipe ends a pixel's loops after 65,535 turns. */
    private static final int MAX_SEGMENTS_IN_A_CELL = 60_000;
    /** A float holds whole numbers up to here. */
    private static final int MAX_ENTRIES = 1 << 24;

    private record Segment(int index, int stroke, Vector3dc from, Vector3dc to) {}

    /** A square of cells on a face. */
    private record Square(Face face, int left, int top, int side) {
        Square quarter(int which) {
            return new Square(face, left + which % 2 * side / 2, top + which / 2 * side / 2, side / 2);
        }

        Vector3d centre() {
            return face.direction((2.0 * left + side) / CELLS - 1, (2.0 * top + side) / CELLS - 1, new Vector3d())
                    .normalize();
        }

        /** No direction in it is farther than this from its centre. */
        double radius() {
            return Math.sqrt(2) * side / CELLS;
        }
    }

    private final List<PaintStroke> strokes;
    private final double[] rims;
    private final float[] ranges = new float[4 * Face.ALL.size() * CELLS * CELLS];
    private final DataTexture cellRanges;
    private final DataTexture cellEntries;
    private final DataTexture segments;
    private float[] entries = new float[1024];
    private int entryCount;

    StrokeGrid(List<PaintStroke> strokes, Progress progress) {
        this.strokes = strokes;
        rims = new double[strokes.size()];
        List<Segment> all = new ArrayList<>();
        for (int stroke = strokes.size() - 1; stroke >= 0; stroke--) {
            BrushPath path = strokes.get(stroke).stroke().path();
            rims[stroke] = path.rim();
            List<Vector3dc> points = path.points();
            for (int end = Math.min(1, points.size() - 1); end < points.size(); end++) {
                all.add(new Segment(all.size(), stroke, points.get(Math.max(0, end - 1)), points.get(end)));
            }
        }
        for (Face face : Face.ALL) {
            progress.checkCancelled();
            fill(new Square(face, 0, 0, CELLS), all);
        }
        float[] ends = new float[8 * all.size()];
        for (Segment segment : all) {
            for (int axis = 0; axis < 3; axis++) {
                ends[8 * segment.index + axis] = (float) segment.from.get(axis);
                ends[8 * segment.index + 4 + axis] = (float) segment.to.get(axis);
            }
            ends[8 * segment.index + 3] = segment.stroke;
        }
        segments = DataTexture.list(4, ends);
        cellRanges = new DataTexture(CELLS, 4, ranges);
        cellEntries = DataTexture.list(1, Arrays.copyOf(entries, entryCount));
    }

    private void fill(Square square, List<Segment> candidates) {
        List<Segment> shown = shownIn(square, candidates);
        if (square.side > 1 && shown.size() > 1) {
            IntStream.range(0, 4).forEach(which -> fill(square.quarter(which), shown));
            return;
        }
        if (shown.size() > MAX_SEGMENTS_IN_A_CELL || entryCount + shown.size() > MAX_ENTRIES) {
            throw new SkywrightException(
                    "A paint layer has too many strokes over one another. Undo the last ones, and go on in a new paint layer.");
        }
        for (int cell = 0; cell < square.side * square.side; cell++) {
            int row = square.face.ordinal() * CELLS + square.top + cell / square.side;
            int at = 4 * (row * CELLS + square.left + cell % square.side);
            ranges[at] = entryCount;
            ranges[at + 1] = entryCount + shown.size();
        }
        if (entryCount + shown.size() > entries.length) {
            entries = Arrays.copyOf(entries, 2 * (entryCount + shown.size()));
        }
        shown.forEach(segment -> entries[entryCount++] = segment.index);
    }

    /** Keeps the segments of each stroke that may be its nearest somewhere in the square, until the strokes cover it. */
    private List<Segment> shownIn(Square square, List<Segment> candidates) {
        Vector3d centre = square.centre();
        double[] distances = candidates.stream()
                .mapToDouble(segment -> Math.sqrt(BrushPath.distanceSquared(centre, segment.from, segment.to)))
                .toArray();
        List<Segment> shown = new ArrayList<>();
        double uncovered = 1;
        int first = 0;
        while (first < distances.length && uncovered > HIDDEN) {
            int stroke = candidates.get(first).stroke;
            int end = first;
            int nearest = first;
            for (; end < distances.length && candidates.get(end).stroke == stroke; end++) {
                nearest = distances[end] < distances[nearest] ? end : nearest;
            }
            double solid = rims[stroke] * (1 - strokes.get(stroke).stroke().softness()) - MARGIN;
            double least =
                    1 - Curves.smoothstep(solid, rims[stroke] - MARGIN / 2, distances[nearest] + square.radius());
            double reach = Math.min(rims[stroke] + MARGIN, distances[nearest] + square.radius()) + square.radius();
            for (int at = first; at < end; at++) {
                if (least == 1 ? at == nearest : distances[at] <= reach) {
                    shown.add(candidates.get(at));
                }
            }
            uncovered *= 1 - strokes.get(stroke).opacity() * least;
            first = end;
        }
        return shown;
    }

    long bytes() {
        return cellRanges.bytes() + 3 * cellEntries.bytes() + segments.bytes();
    }

    LayerShader addTo(LayerShader shader) {
        return shader.with("cellRanges", cellRanges)
                .with("cellEntries", cellEntries)
                .with("segments", segments);
    }
}
