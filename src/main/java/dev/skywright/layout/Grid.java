package dev.skywright.layout;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.PixelRows;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Six faces packed into the cells of one picture. */
public record Grid(int columns, int rows, List<Place> places) {
    /** One used cell. */
    public record Place(int column, int row, Slot slot) {}

    /** Parses rows of slots separated by " / ", top row first. A dot is an empty cell. */
    public static Grid parse(String table) {
        String[] lines = table.split(" / ", -1);
        List<Place> places = new ArrayList<>();
        int columns = 0;
        for (int row = 0; row < lines.length; row++) {
            String[] cells = lines[row].split(" ", -1);
            columns = cells.length;
            for (int column = 0; column < columns; column++) {
                if (!cells[column].equals(".")) {
                    places.add(new Place(column, row, Slot.parse(cells[column])));
                }
            }
        }
        return new Grid(columns, lines.length, List.copyOf(places));
    }

    /** Unused cells stay transparent, or black in a format without alpha. */
    public Image pack(Cubemap cube) {
        return pack(slot -> slot.imageFrom(cube).convert(cube.format())).toImage(Progress.NONE);
    }

    /** The same, row by row, from the picture of each cell. */
    public PixelRows pack(Function<Slot, PixelRows> pictures) {
        List<PixelRows> cells = places.stream().map(Place::slot).map(pictures).toList();
        int size = cells.get(0).width();
        PixelFormat format = cells.get(0).format();
        int words = size * format.words();
        boolean opaque = !format.hasAlpha()
                || (cells.size() == columns * rows && cells.stream().allMatch(PixelRows::isOpaque));
        return new PixelRows.Computed(columns * size, rows * size, format, opaque, y -> {
            int[] row = new int[columns * words];
            for (int cell = 0; cell < cells.size(); cell++) {
                if (places.get(cell).row == y / size) {
                    System.arraycopy(cells.get(cell).row(y % size), 0, row, places.get(cell).column * words, words);
                }
            }
            return row;
        });
    }
}
