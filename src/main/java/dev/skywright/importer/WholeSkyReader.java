package dev.skywright.importer;

import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.importer.reading.GridReadings;
import dev.skywright.importer.reading.Reading;
import dev.skywright.importer.reading.Readings;
import dev.skywright.importer.reading.Subject;
import dev.skywright.layout.Convention;
import dev.skywright.layout.Layout;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFile;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads a sky from one file: a container, or a picture in the best of its {@link Readings}. */
record WholeSkyReader(Path file, SourceFiles sources, FaceBorders borders, ImportOptions options) {
    private static final double PANORAMA_TOLERANCE = 0.05;
    /** Tools that store the bottom row first also disagree on which cap is which. */
    private static final List<Slot> CAPS_SWAPPED = Slot.parseAll("px nx ny py pz nz");

    /** Any picture gives a sky, if only as a guess: see {@link FoundSky#isRecognised}. */
    FoundSky read() {
        SourceFile content =
                sources.read(file, Decoding.DEFAULT.withLayer(options.settings().layer()));
        if (content.isCube()) {
            return container(content);
        }
        // Evidence is read from the light, so what alpha holds has to be settled first.
        List<String> warnings = new ArrayList<>();
        LayerSource plain = ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT));
        Decoding decoding = new Decodings(sources, options.settings())
                .withAlpha(plain, warnings::add)
                .pictures()
                .get(0)
                .decoding();
        FoundSky sky = FoundSky.of(FileNames.stem(file), true, readings(decoding));
        return sky.with(sky.source(), List.of(), warnings);
    }

    List<Reading> readings(Decoding decoding) {
        if (options.from().equals(Layout.FACES.key())) {
            throw new SkywrightException(file, "is one picture, and --from faces needs six.");
        }
        Subject subject = Subject.of(file, decoding, sources.read(file, decoding), borders, options.from());
        Convention convention = options.convention().orElse(null);
        if (convention == null) {
            return Readings.of(subject);
        }
        boolean panorama =
                Math.abs(subject.picture().width() / 2.0 / subject.picture().height() - 1) < PANORAMA_TOLERANCE;
        if (convention.grid().isPresent() && !panorama) {
            return List.of(GridReadings.inConvention(
                    subject, convention.key(), convention.grid().get()));
        }
        return Readings.of(subject).stream()
                .map(reading -> reading.source() instanceof ImageSource images && images.panorama() != null
                        ? reading.withYaw(0.0 - convention.panoramaYaw())
                        : reading)
                .toList();
    }

    private FoundSky container(SourceFile content) {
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
