package dev.skywright.cube;

import dev.skywright.core.Keyed;
import dev.skywright.image.Image;
import dev.skywright.image.Orientation;
import java.util.Arrays;
import java.util.List;

/**
 * What a file or a cell holds: a canonical face, laid down in some way. An exporter applies the orientation and an
 * importer undoes it.
 */
public record Slot(Face face, Orientation orientation) {
    /** Parses "py", "py:r1" (a clockwise quarter turn), "px:H" (flipped left-right) or "py:V". */
    public static Slot parse(String text) {
        String[] parts = text.split(":", -1);
        Orientation orientation = Orientation.UPRIGHT;
        for (String step : List.of(parts).subList(1, parts.length)) {
            orientation = orientation.then(
                    switch (step) {
                        case "H" -> Orientation.FLIP_HORIZONTAL;
                        case "V" -> Orientation.FLIP_VERTICAL;
                        default -> new Orientation(Integer.parseInt(step.substring(1)), false);
                    });
        }
        return new Slot(Keyed.find(Face.values(), parts[0]).orElseThrow(), orientation);
    }

    /** Parses slots separated by spaces. */
    public static List<Slot> parseAll(String text) {
        return Arrays.stream(text.split(" ", -1)).map(Slot::parse).toList();
    }

    public Image imageFrom(Cubemap cube) {
        return orientation.apply(cube.face(face));
    }
}
