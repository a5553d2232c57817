package dev.skywright.bake.layer.mountains;

import java.util.Arrays;

/** Builds land up from its outlets, given the steepness of every cell: Sethian's solver of the eikonal equation. */
final class FastMarching {
    private final PolarGrid grid;
    private final float[] slopes;
    private final float[] cellWidths;
    private final float[] heights;
    private final int[] order;

    /** The lowest height that each cell has been offered. */
    private final float[] offers;

    private final HeightQueue front = new HeightQueue();

    /** A slope of 0 marks an outlet. */
    FastMarching(PolarGrid grid, float[] slopes) {
        this.grid = grid;
        this.slopes = slopes;
        cellWidths = new float[grid.rows()];
        for (int row = 0; row < cellWidths.length; row++) {
            cellWidths[row] = (float) (grid.radius(row) * grid.step());
        }
        heights = new float[slopes.length];
        order = new int[slopes.length];
        Arrays.fill(heights, Float.POSITIVE_INFINITY);
        offers = heights.clone();
        int done = 0;
        for (int cell = 0; cell < slopes.length; cell++) {
            if (slopes[cell] == 0) {
                heights[cell] = 0;
                order[done++] = cell;
            }
        }
        for (int outlet = 0; outlet < done; outlet++) {
            offerNeighbours(order[outlet]);
        }
        for (int cell = front.poll(); cell >= 0; cell = front.poll()) {
            if (heights[cell] == Float.POSITIVE_INFINITY) {
                heights[cell] = offers[cell];
                order[done++] = cell;
                offerNeighbours(cell);
            }
        }
    }

    float[] heights() {
        return heights;
    }

    /** The cells from the lowest to the highest. */
    int[] order() {
        return order;
    }

    private void offerNeighbours(int cell) {
        int row = cell / grid.columns();
        int column = cell - row * grid.columns();
        offer(column - 1, row);
        offer(column + 1, row);
        offer(column, Math.max(0, row - 1));
        offer(column, Math.min(cellWidths.length - 1, row + 1));
    }

    private void offer(int column, int row) {
        int cell = grid.index(column, row);
        if (heights[cell] != Float.POSITIVE_INFINITY) {
            return;
        }
        float beside = Math.min(heights[grid.index(column - 1, row)], heights[grid.index(column + 1, row)]);
        float along = Math.min(heights[grid.index(column, row - 1)], heights[grid.index(column, row + 1)]);
        float rise = slopes[cell] * cellWidths[row];
        float gap = Math.abs(beside - along);
        float height = gap >= rise
                ? Math.min(beside, along) + rise
                : (beside + along + (float) Math.sqrt(2 * rise * rise - gap * gap)) / 2;
        if (height < offers[cell]) {
            offers[cell] = height;
            front.add(cell, height);
        }
    }
}
