package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Face;
import dev.skywright.cube.Slot;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.layout.Grid;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What an export would write.
 *
 * @param picture the pictures as the engine gets them, small
 * @param captions for six files or a container, the name of each cell of a 3x2 picture; otherwise empty
 * @param bytes an estimate of the bundle's size
 */
public record ExportPreview(
        Bundle bundle, boolean hdrSky, Image picture, List<String> captions, List<String> files, double bytes) {
    private static final int PREVIEW_SIZE = 256;
    // Each mip has a quarter of the texels of the one before it.
    private static final double MIP_CHAIN_FACTOR = 4.0 / 3;
    private static final double TYPICAL_ZSTD_RATIO = 0.6;
    // A large picture compresses better than its preview, so its file grows more slowly than its area.
    private static final double COMPRESSED_SIZE_EXPONENT = 1.8;

    public static ExportPreview of(Exporter exporter, Scene scene, ExportTarget target, Progress progress) {
        exporter.requireSources(scene.sky(), progress.silent());
        Bundle bundle = exporter.plan(scene, target);
        SkyPictures radiance =
                SkyPictures.of(exporter, scene, bundle, target, new BakeSettings(PREVIEW_SIZE, true, false));
        List<Slot> slots = bundle.preset().convention().slots();
        Grid threeByTwo = new Grid(
                3,
                2,
                IntStream.range(0, 6)
                        .mapToObj(cell -> new Grid.Place(cell % 3, cell / 3, slots.get(cell)))
                        .toList());
        Image small = bundle.layout()
                .projection()
                .map(projection -> radiance.project(
                        projection, bundle.preset().convention().panoramaYaw(), progress))
                .orElseGet(() -> PictureFiles.gridOf(bundle).orElse(threeByTwo).pack(radiance.cube(progress)));
        List<String> captions = bundle.hasSixFiles()
                ? bundle.pictures().stream()
                        .map(path -> FileNames.name(Path.of(path)))
                        .toList()
                : bundle.format().isContainer() ? List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z") : List.of();
        return new ExportPreview(
                bundle,
                exporter.baker().isHdr(scene.sky()),
                scene.sky().displayTransform().apply(small, PixelFormat.SRGB8, true, Progress.NONE),
                captions,
                Stream.concat(Exporter.fileNames(bundle, target).stream(), Stream.of(Manifest.FILE))
                        .toList(),
                estimate(bundle, target, radiance, progress.silent()) * iblSizeFactor(bundle, target));
    }

    private static double iblSizeFactor(Bundle bundle, ExportTarget target) {
        return target.ibl() ? 1 + MIP_CHAIN_FACTOR * Math.pow((double) target.iblSize() / bundle.size(), 2) : 1;
    }

    private static double estimate(Bundle bundle, ExportTarget target, SkyPictures radiance, Progress progress) {
        double scale = (double) bundle.size() / PREVIEW_SIZE;
        if (bundle.format().isContainer()) {
            return (double) Face.ALL.size()
                    * bundle.size()
                    * bundle.size()
                    * bundle.pixel().bits()
                    / Byte.SIZE
                    * (bundle.mips() ? MIP_CHAIN_FACTOR : 1)
                    * (target.zstd() ? TYPICAL_ZSTD_RATIO : 1);
        }
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        try {
            for (BundleFile file : new PictureFiles(
                            bundle, target, radiance.scene().sky().displayTransform(), warning -> {})
                    .of(radiance, progress)) {
                file.writer().write(sample, progress);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        boolean compressed =
                List.of("png", "jpg", "exr").contains(bundle.format().key());
        return sample.size() * Math.pow(scale, compressed ? COMPRESSED_SIZE_EXPONENT : 2);
    }
}
