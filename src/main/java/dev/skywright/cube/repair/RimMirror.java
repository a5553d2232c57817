package dev.skywright.cube.repair;

import dev.skywright.core.Curves;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/** Fades the known sky's mirror image into the first few pixels of a hole, so that the two meet texel for texel. */
final class RimMirror {
    /** In the chart's pixels. */
    private static final int REACH = 5;

    private static final int HALVINGS = 8;

    private final Canvas canvas;
    private final Chart chart;
    private final Inpainting.Hole hole;

    /** For each pixel near the rim, the way out of the hole; elsewhere zero. */
    private final float[] outward;

    RimMirror(Canvas canvas, Chart chart, Raster raster, Inpainting.Hole hole) {
        this.canvas = canvas;
        this.chart = chart;
        this.hole = hole;
        outward = new float[2 * raster.unknown().length];
        for (int at = 0; at < raster.unknown().length; at++) {
            if (!raster.unknown()[at] && touchesHole(raster, at)) {
                attract(at % raster.width(), at / raster.width());
            }
        }
    }

    private static boolean touchesHole(Raster raster, int at) {
        boolean touches = false;
        for (int side = 0; side < 4; side++) {
            int other = raster.neighbour(at, side);
            touches |= other >= 0 && raster.unknown()[other];
        }
        return touches;
    }

    private void attract(int rimX, int rimY) {
        int reach = REACH + 2;
        for (int y = Math.max(0, rimY - reach); y <= Math.min(chart.height() - 1, rimY + reach); y++) {
            for (int x = Math.max(0, rimX - reach); x <= Math.min(chart.width() - 1, rimX + reach); x++) {
                float squared = 1 + (rimX - x) * (rimX - x) + (rimY - y) * (rimY - y);
                outward[2 * (y * chart.width() + x)] += (rimX - x) / (squared * squared);
                outward[2 * (y * chart.width() + x) + 1] += (rimY - y) / (squared * squared);
            }
        }
    }

    /** Blends into the fill at a place on the chart, which lies in the pixel {@code at}. */
    void blend(Vector2dc place, int at, float[] fill) {
        Vector2d way = new Vector2d(outward[2 * at], outward[2 * at + 1]);
        float[] rgba = new float[4];
        if (way.lengthSquared() == 0 || !isKnown(place, way.normalize(), REACH, rgba)) {
            return;
        }
        double inside = 0;
        double outside = REACH;
        for (int step = 0; step < HALVINGS; step++) {
            double middle = (inside + outside) / 2;
            boolean known = isKnown(place, way, middle, rgba);
            outside = known ? middle : outside;
            inside = known ? inside : middle;
        }
        if (isKnown(place, way, 2 * outside, rgba) || isKnown(place, way, outside, rgba)) {
            float depth = (float) (outside / REACH);
            float share = (float) Curves.smoothstep(1, 0, depth);
            for (int channel = 0; channel < 4; channel++) {
                fill[channel] += share * (rgba[channel] - fill[channel]);
            }
        }
    }

    private boolean isKnown(Vector2dc place, Vector2dc way, double distance, float[] rgba) {
        Vector3d direction =
                chart.direction(place.x() + distance * way.x(), place.y() + distance * way.y(), new Vector3d());
        canvas.sample(direction, rgba);
        return !hole.contains(direction, rgba);
    }
}
