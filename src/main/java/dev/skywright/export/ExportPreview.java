package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.Progress;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.ibl.Sun;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an export would write.
 *
 * @param bundle with its sun, if the target splits one off
 * @param picture the pictures as the engine gets them, small
 * @param captions for six files or a container, the name of each cell of a 3x2 picture; otherwise empty
 * @param sunNotes what the user should know about the sun that was found, or that none was
 */
public record ExportPreview(
        Scene scene,
        ExportTarget target,
        Bundle bundle,
        boolean hasHighlights,
        Image picture,
        List<String> captions,
        List<String> files,
        List<String> sunNotes) {
    private static final int PREVIEW_SIZE = 256;

    /** The sun is not looked for again if {@code earlier} did so in the same light. */
    public static ExportPreview of(
            Exporter exporter, Scene scene, ExportTarget target, @Nullable ExportPreview earlier, Progress progress) {
        Bundle bundle = new BundlePlanner(target).plan(exporter.facts(scene, progress.silent()));
        SkyPictures radiance = SkyPictures.of(exporter, scene, bundle, target, BakeSettings.draft(PREVIEW_SIZE));
        Image small = bundle.layout().projection().isPresent()
                ? radiance.pictures(bundle, progress).get(0)
                : PictureSheet.gridOf(bundle).pack(radiance.cube(progress));
        List<String> captions = bundle.hasSixFiles()
                ? bundle.pictures().stream()
                        .map(path -> FileNames.name(Path.of(path)))
                        .toList()
                : bundle.format().isContainer() ? List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z") : List.of();
        List<String> sunNotes = new ArrayList<>();
        Optional<Sun> sun = Optional.empty();
        if (target.splitSun() && earlier != null && earlier.lookedForSunIn(scene, target, bundle)) {
            sun = earlier.bundle.sun();
            sunNotes.addAll(earlier.sunNotes);
        } else if (target.splitSun()) {
            sun = radiance.light(true, sunNotes::add, progress.silent())
                    .sun()
                    .map(found -> found.scaled(scene.sky().displayTransform().gain()));
        }
        List<String> files =
                new ArrayList<>(target.live() ? LiveExport.fileNames(bundle) : BundleStaging.fileNames(bundle, target));
        if (target.output() == null || OutputKind.of(target.output()) != OutputKind.FILE) {
            files.add(ManifestFile.NAME);
        }
        return new ExportPreview(
                scene,
                target,
                bundle.withSun(sun),
                exporter.baker().hasHighlights(scene.sky()),
                scene.sky().displayTransform().apply(small, PixelFormat.SRGB8, true, Progress.NONE),
                captions,
                files,
                List.copyOf(sunNotes));
    }

    private boolean lookedForSunIn(Scene otherScene, ExportTarget otherTarget, Bundle otherBundle) {
        return target.splitSun()
                && scene.equals(otherScene)
                && target.capture() == otherTarget.capture()
                && bundle.pixel().isHdr() == otherBundle.pixel().isHdr();
    }

    /** With the pixels that the export will take once it has seen the sky's {@code peak}, before exposure. */
    public ExportPreview holding(float peak) {
        Bundle widened = new BundlePlanner(target)
                .widened(bundle, () -> peak * scene.sky().displayTransform().gain());
        return new ExportPreview(scene, target, widened, hasHighlights, picture, captions, files, sunNotes);
    }
}
