package dev.skywright.layout;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import java.util.ArrayList;
import java.util.List;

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
        int size = cube.size();
        Image packed = new Image(columns * size, rows * size, cube.format());
        places.forEach(place -> packed.paste(place.slot.imageFrom(cube), place.column * size, place.row * size));
        return packed;
    }
}
