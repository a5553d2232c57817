package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.format.Layout;
import dev.skywright.image.Orientation;
import dev.skywright.image.ToneCurve;
import dev.skywright.importer.SourceCheck;
import dev.skywright.scene.ExportTarget;
import dev.skywright.scene.Scene;
import dev.skywright.scene.Sky;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Exports a scene's sky as a bundle. */
public final class Exporter {
    private static final String README = "README.md";

    private final SkyBaker baker;
    private final Capturer capturer;

    /** What was written, and what the user should know about it. */
    public record Result(Manifest manifest, List<String> warnings) {}

    public Exporter(SkyBaker baker, Capturer capturer) {
        this.capturer = capturer;
        this.baker = baker;
    }

    /** The bundle's files but for its manifest, pictures first. */
    public static List<String> fileNames(ExportTarget target) {
        List<String> stems = target.layout() == Layout.FACES
                ? Face.ALL.stream().map(Face::key).toList()
                : List.of("sky");
        List<String> names = new ArrayList<>(
                stems.stream().map(stem -> stem + "." + target.format().key()).toList());
        names.add(README);
        return names;
    }

    /** {@code force} allows overwriting what is not an earlier bundle. */
    public Result export(Scene scene, ExportTarget target, boolean force, Progress progress) {
        Path output = Objects.requireNonNull(target.output(), "the target has no output");
        Sky sky = scene.sky();
        if (sky.isEmpty() && !target.capture()) {
            throw new SkywrightException(output, "was not written: the sky is empty. Add images to it first.");
        }
        List<String> names = fileNames(target);
        BundleWriter writer = new BundleWriter(output, force);
        writer.check(names, sky.files());
        baker.load(sky, progress.between(0, 0.1)).stream().findFirst().ifPresent(problem -> {
            throw new SkywrightException(problem);
        });
        int size = Objects.requireNonNullElseGet(target.size(), () -> baker.naturalSize(sky));
        List<BundleFile> files = pictures(scene, target, size, progress.between(0.1, 0.5));
        files.add(BundleFile.text(README, GenericReadme.text(scene.name(), target, size)));
        Manifest manifest = writer.write(
                files,
                entries -> new Manifest(
                        Manifest.FORMAT, 1, scene.name(), "generic", target.layout(), target.format(), size, entries),
                progress.between(0.5, 1));
        return new Result(manifest, warnings(sky, target));
    }

    private List<String> warnings(Sky sky, ExportTarget target) {
        List<String> warnings = new ArrayList<>(SourceCheck.emptyFaces(sky));
        if (!target.format().pixels().isHdr() && sky.toneCurve() == ToneCurve.NONE && baker.isHdr(sky)) {
            warnings.add(target.format().label() + " clips this HDR sky's light above 1."
                    + " Choose a tone curve, or an HDR format, to keep the highlights.");
        }
        return warnings;
    }

    private List<BundleFile> pictures(Scene scene, ExportTarget target, int size, Progress progress) {
        List<String> names = fileNames(target);
        PictureFiles pictures = new PictureFiles(target.format(), scene.sky().look());
        SkyPictures light = new SkyPictures(
                baker, Optional.of(capturer).filter(any -> target.capture()), scene, BakeSettings.export(size));
        List<BundleFile> files = new ArrayList<>();
        if (target.layout().projection().isPresent()) {
            files.add(pictures.whole(
                    names.get(0), light.project(target.layout().projection().orElseThrow(), progress)));
            return files;
        }
        Cubemap cube = light.cube(progress);
        target.layout()
                .grid()
                .ifPresentOrElse(
                        grid -> files.add(pictures.packed(names.get(0), grid, cube)),
                        () -> Face.ALL.forEach(face -> files.add(
                                pictures.face(names.get(face.ordinal()), new Slot(face, Orientation.UPRIGHT), cube))));
        return files;
    }
}
