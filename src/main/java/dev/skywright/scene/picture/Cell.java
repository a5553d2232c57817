package dev.skywright.scene.picture;

import dev.skywright.image.Image;
import dev.skywright.json.Range;
import dev.skywright.json.Required;

/** One cell of a picture divided evenly, counted from 0 at the top left. It stays right if the file is resized. */
public record Cell(
        @Required @Range(min = 0, max = 15) int column,
        @Required @Range(min = 0, max = 15) int row,
        @Required @Range(min = 1, max = 16) int columns,
        @Required @Range(min = 1, max = 16) int rows) {
    private static final int PIXELS_OFF_SQUARE = 2;

    public Cell {
        if (column >= columns || row >= rows) {
            throw new IllegalArgumentException("column and row must be less than columns and rows");
        }
    }

    /** A cell that is a pixel or two off square is trimmed, which is sharper than resampling it. */
    public Image cut(Image picture) {
        int width = Math.max(1, picture.width() / columns);
        int height = Math.max(1, picture.height() / rows);
        if (Math.abs(width - height) <= PIXELS_OFF_SQUARE) {
            width = Math.min(width, height);
            height = width;
        }
        return picture.crop(
                start(column, columns, picture.width(), width),
                start(row, rows, picture.height(), height),
                width,
                height);
    }

    private static int start(int index, int count, int total, int length) {
        return (int) Math.max(0, Math.min(total - length, Math.round((index + 0.5) * total / count - length / 2.0)));
    }
}
