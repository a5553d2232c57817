package dev.skywright.importer;

import dev.skywright.core.io.FileNames;
import dev.skywright.cube.seam.Arrangement;
import dev.skywright.image.Image;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Cell;
import dev.skywright.source.FaceBorders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads a cross, a strip or a grid. Where its shape allows several readings, the seams decide. */
record GridReader(Path file, Image picture, FaceBorders borders) {
    // What a less usual reading must gain before it is believed.
    private static final double BENEFIT_OF_THE_DOUBT = 1;
    private static final int MOST_BAD_SEAMS = 4;
    private static final double COST_OF_A_FILLER_FACE = 12;

    /** {@code readings} have one shape, and the likeliest is first. */
    FoundSky read(List<GridReadings.Reading> readings, String shape) {
        List<Integer> filler = fillerCells(readings.get(0).grid());
        GridReadings.Reading usual = readings.get(0);
        boolean cross = usual.layout() == Layout.HCROSS || usual.layout() == Layout.VCROSS;
        // Among orders that all fail, the least bad is only chance.
        List<GridReadings.Reading> fitting = readings.stream()
                .filter(reading -> cross
                        || borders.seams(ImageSource.of(reading.grid(), file))
                                        .bad()
                                        .size()
                                <= MOST_BAD_SEAMS)
                .toList();
        GridReadings.Reading best = fitting.stream()
                .min(Comparator.comparingDouble(
                        reading -> cost(reading.grid(), filler) + (reading.equals(usual) ? 0 : BENEFIT_OF_THE_DOUBT)))
                .orElse(usual);
        ImageSource source = ImageSource.of(best.grid(), file);

        String kind = best.layout().label().toLowerCase(Locale.ROOT);
        List<String> reasons = new ArrayList<>(List.of(shape + " a " + kind + " " + best.variant() + "."));
        List<String> warnings = new ArrayList<>();
        if (readings.size() > 1 && !fitting.isEmpty()) {
            reasons.add("Of " + readings.size() + " readings of that shape, it has the best seams.");
        }
        List<String> rivals = fitting.stream()
                .filter(reading ->
                        !cross && !reading.equals(best) && cost(reading.grid(), filler) < 2 * cost(best.grid(), filler))
                .map(GridReadings.Reading::variant)
                .toList();
        if (!rivals.isEmpty() && !borders.seams(source).bad().isEmpty()) {
            warnings.add(file + ": it was read " + best.variant() + ", but its seams fit about as well "
                    + String.join(" or ", rivals) + ". Name the convention with --from.");
        }
        if (readings.size() > 1 && fitting.isEmpty()) {
            Arrangement solved = borders.arrange(source, false);
            if (solved.seams().bad().isEmpty() && solved.confidence() > 0.9) {
                source = source.arranged(solved.moves());
                warnings.add(file + ": no known order of a " + kind
                        + " fits, so the faces were solved from their edges. Check which is the front.");
            } else {
                warnings.add(file + ": the seams fit no known order of a " + kind + ", so it was read " + best.variant()
                        + " as a guess. Swap faces in the editor, or name the convention with --from.");
            }
        }
        return new FoundSky(FileNames.stem(file), best.layout().key(), source, 0, true, reasons, warnings);
    }

    private double cost(Grid grid, List<Integer> filler) {
        long onFiller = grid.places().stream()
                .filter(place -> filler.contains(place.row() * grid.columns() + place.column()))
                .count();
        return borders.seams(ImageSource.of(grid, file)).cost() + COST_OF_A_FILLER_FACE * (double) onFiller;
    }

    /** The cells of one even colour that a cross leaves unused. They join each other perfectly, which proves nothing. */
    private List<Integer> fillerCells(Grid shape) {
        int count = shape.columns() * shape.rows();
        List<Patches> cells = IntStream.range(0, count > 6 ? count : 0)
                .mapToObj(
                        cell -> new Cell(cell % shape.columns(), cell / shape.columns(), shape.columns(), shape.rows()))
                .map(cell -> Patches.of(cell.cut(picture), (u, v) -> Math.max(Math.abs(u), Math.abs(v)) < 0.9))
                .toList();
        return IntStream.range(0, cells.size())
                .filter(cell ->
                        cells.stream().filter(cells.get(cell)::isSameFillAs).count() >= 5)
                .boxed()
                .toList();
    }
}
