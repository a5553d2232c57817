package dev.skywright.importer;

import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.cube.seam.SeamEvidence;
import dev.skywright.cube.seam.Seams;
import dev.skywright.image.Image;
import dev.skywright.importer.names.FaceNames;
import dev.skywright.importer.reading.Reading;
import dev.skywright.importer.reading.Score;
import dev.skywright.layout.Convention;
import dev.skywright.preset.Presets;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.picture.Fit;
import dev.skywright.source.FaceBorders;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a sky from separate face files. A naming family brings its convention, and the seams check it. */
record FaceSetReader(SourceFiles sources, FaceBorders borders, ImportOptions options) {
    /** Without a bad seam to mend, another convention must bring the cost of the seams below this share. */
    private static final double DECISIVE_SHARE = 0.6;

    FoundSky named(String name, FaceNames.FaceSet set, Progress progress) {
        Parallel.map(
                List.copyOf(set.files().values()),
                progress,
                file -> sources.read(file, Decoding.DEFAULT, progress.silent()));
        List<Convention> readings = options.convention()
                .map(List::of)
                .orElse(
                        options.from().isEmpty()
                                ? set.family().readings()
                                : set.family().readings().subList(0, 1));
        Convention usual = readings.get(0);
        Seams usualSeams = borders.seams(place(set.files(), usual.slots()));
        SeamEvidence usualJoins = joins(set, usual);
        Convention best = usual;
        double lowest = usualSeams.cost();
        for (Convention rival : readings) {
            Seams seams = borders.seams(place(set.files(), rival.slots()));
            SeamEvidence joins = joins(set, rival);
            // Where the faces are too dim for any seam to be bad, the joins may still tell. A glow seldom reaches the
            // caps, so it chooses only the first convention that continues it.
            boolean better = usualSeams.bad().isEmpty()
                    ? seams.cost() < usualSeams.cost() * DECISIVE_SHARE
                            || (best.equals(usual) && joins.beatsByGlow(usualJoins))
                    : seams.clearlyBeats(usualSeams);
            if (seams.bad().size() <= 1 && better && joins.beats(usualJoins) && seams.cost() < lowest - 0.2) {
                best = rival;
                lowest = seams.cost();
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!best.equals(usual)) {
            warnings.add(
                    "The faces were read in the %s convention, because the usual one gives %s. --from %s keeps that; --arrange solves them from their pixels."
                            .formatted(
                                    best.label(),
                                    usualSeams.bad().isEmpty() ? "worse seams" : usualSeams.summary(),
                                    usual.key()));
        }
        String reason = "The files have " + set.family().name() + ", read in the " + best.label() + " convention.";
        return new FoundSky(
                name,
                "faces",
                place(set.files(), best.slots()),
                0,
                set.family().isMeaningful(),
                List.of(reason),
                warnings,
                choices(set, best, readings),
                List.of());
    }

    SeamEvidence joins(FaceNames.FaceSet set, Convention convention) {
        return SeamEvidence.ofCube(borders.borders(place(set.files(), convention.slots())));
    }

    /** The conventions that use these names, starting with the one taken. */
    private List<Reading> choices(FaceNames.FaceSet set, Convention taken, List<Convention> conventions) {
        return Stream.concat(Stream.of(taken), conventions.stream())
                .distinct()
                .map(convention -> {
                    ImageSource source = place(set.files(), convention.slots());
                    return new Reading(
                            convention.key(),
                            "faces for " + convention.label(),
                            "faces",
                            source,
                            0,
                            convention.equals(taken) ? Score.USUAL : Score.OFFERED,
                            List.of("That gives " + borders.seams(source).summary() + "."),
                            List.of());
                })
                .toList();
    }

    FoundSky inOrder(String name, List<Path> six, Progress progress) {
        Parallel.map(six, progress, file -> sources.read(file, Decoding.DEFAULT, progress.silent()));
        Map<Integer, Path> files = IntStream.range(0, 6).boxed().collect(Collectors.toMap(index -> index, six::get));
        Convention convention = options.convention().orElse(Presets.convention("generic"));
        String reason = "The file names do not name the faces, so the files were taken in the order "
                + String.join(" ", convention.stems()) + ".";
        return new FoundSky(name, "faces", place(files, convention.slots()), 0, false, List.of(reason), List.of());
    }

    private ImageSource place(Map<Integer, Path> files, List<Slot> slots) {
        ImageSource source = ImageSource.DEFAULT;
        for (Map.Entry<Integer, Path> file : files.entrySet()) {
            Slot slot = slots.get(file.getKey());
            Image picture = sources.read(file.getValue()).image();
            boolean halfHeight =
                    slot.face() != Face.PY && slot.face() != Face.NY && picture.width() == 2 * picture.height();
            source = source.withSlot(
                    slot, FaceImage.of(file.getValue()).withFit(halfHeight ? Fit.UPPER_HALF : Fit.STRETCH));
        }
        return source;
    }
}
