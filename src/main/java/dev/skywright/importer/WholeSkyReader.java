package dev.skywright.importer;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.cube.seam.Borders;
import dev.skywright.cube.seam.Seam;
import dev.skywright.image.Image;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a sky from one file: a container, a panorama or a grid of faces. */
record WholeSkyReader(Path file, SourceFile content, FaceBorders borders, ImportOptions options) {
    private static final double GRID_TOLERANCE = 0.02;
    private static final double PANORAMA_TOLERANCE = 0.05;
    /** Tools that store the bottom row first also disagree on which cap is which. */
    private static final List<Slot> CAPS_SWAPPED = Slot.parseAll("px nx ny py pz nz");

    /** Empty if the file is no whole sky, as a single face is not. */
    Optional<FoundSky> read() {
        if (content.isCube()) {
            return Optional.of(container());
        }
        Image picture = content.image();
        String asked = "--from " + options.from() + " says that it is";
        if (options.panorama().isPresent()) {
            return options.panorama().map(kind -> panorama(kind, asked));
        }
        Optional<Grid> forced =
                options.convention().flatMap(Convention::grid).filter(grid -> !hasShape(2, PANORAMA_TOLERANCE));
        GridReader grids = new GridReader(file, picture, borders);
        if (forced.isPresent() || options.layout().flatMap(Layout::grid).isPresent()) {
            Layout layout = options.layout()
                    .orElseGet(() -> forced.orElseThrow().columns() == 3 ? Layout.GRID_3X2 : Layout.GRID_2X3);
            Grid grid = forced.or(layout::grid).orElseThrow();
            return Optional.of(grids.read(
                    List.of(new GridReadings.Reading(layout, "in the order of " + options.from(), grid)), asked));
        }
        if (options.layout().isPresent()) {
            throw new SkywrightException(file, "is one picture, and --from faces needs six.");
        }
        String shape = "At " + picture.dimensions() + " it is";
        List<GridReadings.Reading> readings = GridReadings.ALL.stream()
                .filter(reading -> hasShape(
                        (double) reading.grid().columns() / reading.grid().rows(), GRID_TOLERANCE))
                .toList();
        return readings.isEmpty()
                ? panoramaKind().map(kind -> panorama(kind, shape))
                : Optional.of(grids.read(readings, shape));
    }

    private boolean hasShape(double aspect, double tolerance) {
        return Math.abs(content.image().width() / aspect / content.image().height() - 1) < tolerance;
    }

    private Optional<PanoramaKind> panoramaKind() {
        if (hasShape(2, PANORAMA_TOLERANCE) || hasShape(4, PANORAMA_TOLERANCE)) {
            return Optional.of(hasShape(2, PANORAMA_TOLERANCE) ? PanoramaKind.EQUIRECT : PanoramaKind.UPPER_HALF);
        }
        if (!hasShape(1, GRID_TOLERANCE)) {
            return Optional.empty();
        }
        Patches outside = Patches.of(content.image(), (u, v) -> Math.hypot(u, v) > 1.03);
        Patches rim = Patches.of(content.image(), (u, v) -> Math.abs(Math.hypot(u, v) - 0.92) < 0.05);
        if (outside.isEven()) {
            return Optional.of(PanoramaKind.MIRROR_BALL).filter(ball -> !rim.isSameFillAs(outside));
        }
        boolean folds = Borders.of(content.image()).sides().stream()
                .noneMatch(side -> Seam.between(side, side).isBad());
        return Optional.of(PanoramaKind.OCTAHEDRAL).filter(octahedral -> folds);
    }

    private FoundSky panorama(PanoramaKind kind, String because) {
        String what =
                switch (kind) {
                    case EQUIRECT -> " a panorama.";
                    case UPPER_HALF -> " the upper half of a panorama.";
                    case OCTAHEDRAL ->
                        " an octahedral map" + (options.from().isEmpty() ? ": each border folds onto itself." : ".");
                    case MIRROR_BALL ->
                        " a mirror ball" + (options.from().isEmpty() ? ": all outside its circle is one colour." : ".");
                };
        List<String> warnings = new ArrayList<>();
        List<Borders.Line> sides = Borders.of(content.image()).sides();
        if ((kind == PanoramaKind.EQUIRECT || kind == PanoramaKind.UPPER_HALF)
                && Seam.between(sides.get(1), sides.get(3)).isBad()) {
            warnings.add(
                    file + ": its left and right edges do not meet, so there is a seam down the middle of the back.");
        }
        if (kind == PanoramaKind.UPPER_HALF) {
            warnings.add(file + ": it ends at the horizon, so the ground is the horizon's mean colour.");
        }
        return new FoundSky(
                FileNames.stem(file),
                kind.key(),
                ImageSource.of(Panorama.of(file, kind)),
                0.0 - options.convention().map(Convention::panoramaYaw).orElse(0.0),
                true,
                List.of(because + what),
                warnings);
    }

    private FoundSky container() {
        ImageSource source =
                place(options.convention().orElse(Presets.convention("generic")).slots());
        List<String> reasons = new ArrayList<>(List.of("It is a cube map (" + content.format() + ")."));
        if (options.from().isEmpty()
                && content.format().startsWith("KTX")
                && borders.seams(place(CAPS_SWAPPED)).clearlyBeats(borders.seams(source))) {
            source = place(CAPS_SWAPPED);
            reasons.add("Its top and bottom fit only when swapped.");
        }
        return new FoundSky(FileNames.stem(file), "container", source, 0, true, reasons, List.of());
    }

    private ImageSource place(List<Slot> slots) {
        ImageSource source = ImageSource.DEFAULT;
        for (Face stored : Face.ALL) {
            source = source.withSlot(
                    slots.get(stored.ordinal()), FaceImage.of(file).withStored(stored));
        }
        return source;
    }
}
