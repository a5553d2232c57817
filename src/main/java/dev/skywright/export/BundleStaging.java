package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Identity;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Lazy;
import dev.skywright.core.Parallel;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.FileNames;
import dev.skywright.core.io.Hashes;
import dev.skywright.core.io.InputFile;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.image.Image;
import dev.skywright.image.RadianceRange;
import dev.skywright.json.JsonPrinter;
import dev.skywright.json.RecordWriter;
import dev.skywright.layout.Layout;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.source.EmptyFaces;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Bakes one bundle and writes its files into a folder, from which its destination takes them. */
final class BundleStaging {
    private final Exporter exporter;
    private final Scene scene;
    private final Scene forDisplay;
    private final ExportTarget target;
    private final Consumer<String> warnings;

    /** The bundle with what the bake settled, and the manifest of its files. */
    record Staged(Bundle bundle, Manifest manifest) {}

    /** {@code forDisplay} is the scene with the exposure and tone curve for an 8-bit copy beside an HDR sky. */
    BundleStaging(Exporter exporter, Scene scene, Scene forDisplay, ExportTarget target, Consumer<String> warnings) {
        this.exporter = exporter;
        this.scene = scene;
        this.forDisplay = forDisplay;
        this.target = target;
        this.warnings = warnings;
    }

    /** The bundle's files but for its manifest, pictures first. */
    static List<String> fileNames(Bundle bundle, ExportTarget target) {
        Path output = target.output();
        if (output != null && OutputKind.of(output) == OutputKind.FILE) {
            return List.of(FileNames.name(output));
        }
        Bundle unidentified = bundle.withIdentity(Identity.NONE);
        return Stream.of(
                        bundle.pictures(),
                        new IblFiles(bundle.lighting(), target).names(),
                        new CompanionFiles(unidentified).names(),
                        unidentified.sidecars().files().keySet())
                .flatMap(Collection::stream)
                .toList();
    }

    /** Gives a text that differs between skies and between settings. Making it reads every source image. */
    static Supplier<String> fingerprint(Scene scene, Bundle bundle, boolean capture) {
        return Lazy.of(() -> {
            // Files count by their content, so that the same scene gives the same bytes wherever it lies.
            Map<Path, String> hashes = new HashMap<>();
            RecordWriter writer = new RecordWriter(
                    path -> hashes.computeIfAbsent(path, file -> InputFile.exists(file) ? Hashes.sha256(file) : ""));
            return JsonPrinter.print(writer.write(List.of(
                    capture ? scene.withExports(List.of()) : scene.sky(),
                    bundle.name(),
                    bundle.preset().key(),
                    bundle.layout(),
                    bundle.format(),
                    bundle.pixel(),
                    bundle.size(),
                    bundle.splitSun())));
        });
    }

    Staged stage(Bundle planned, Path folder, Progress progress) {
        Sky sky = scene.sky();
        EmptyFaces.warnings(sky).forEach(warnings);
        SkyPictures radiance = SkyPictures.of(exporter, scene, planned, target, BakeSettings.export(planned.size()));
        SkyPictures lightSource =
                planned.hdrLighting() ? radiance.inScene(scene, planned.lighting(), target) : radiance;
        Optional<SunSplit> light = target.ibl() || target.splitSun()
                ? Optional.of(lightSource.light(target.splitSun(), warnings, progress.between(0, 0.05)))
                : Optional.empty();
        double baked = target.ibl() ? 0.2 : 0.45;
        Progress baking = progress.between(0.05, baked);
        float gain = sky.displayTransform().gain();
        Bundle bundle = new BundlePlanner(target)
                .widened(planned, () -> gain * peak(planned, radiance, baking))
                .withSun(light.flatMap(SunSplit::sun).map(sun -> sun.scaled(gain)))
                .withGround(ground());
        PictureFiles pictures = new PictureFiles(bundle, target, sky.displayTransform(), warnings);
        IblFiles ibl = new IblFiles(bundle.lighting(), target);
        List<BundleFile> files = new ArrayList<>(pictures.of(radiance, baking));
        files.addAll(ibl.of(lightSource, light, pictures.forLighting(), progress.between(baked, 0.45)));
        files.addAll(new CompanionFiles(bundle).of(radiance, forDisplay, light, pictures, progress.silent()));
        bundle = bundle.withAir(
                Optional.of(pictures.air(radiance, progress.silent()).rounded()));
        files.addAll(SidecarFiles.of(bundle.sidecars().files(), files));
        return new Staged(bundle, describe(bundle, ibl, write(wanted(files), folder, progress.between(0.45, 1))));
    }

    /** A mirror level that is finer than the sky's own faces shows a brighter sun. */
    private float peak(Bundle bundle, SkyPictures radiance, Progress progress) {
        List<Image> pictures = new ArrayList<>(radiance.pictures(bundle, progress));
        if (target.ibl() && target.iblSize() > bundle.size()) {
            pictures.addAll(
                    radiance.sized(target.iblSize()).cube(progress.silent()).faces());
        }
        return RadianceRange.of(pictures).max();
    }

    /** A capture has the floor in its pictures already. */
    private Optional<Bundle.Ground> ground() {
        return Optional.of(scene.rendering().ground())
                .filter(ground -> ground.enabled() && !target.capture())
                .map(ground -> new Bundle.Ground(ground.height(), ground.radius()));
    }

    /** All the files, or the one that the output names. */
    private List<BundleFile> wanted(List<BundleFile> files) {
        Path output = Objects.requireNonNull(target.output());
        if (OutputKind.of(output) != OutputKind.FILE) {
            return files;
        }
        BundleFile only = files.stream()
                .filter(file ->
                        !OutputKind.isPage(output) || file.entry().path().endsWith(".html"))
                .findFirst()
                .orElseThrow();
        return List.of(new BundleFile(only.entry().withPath(FileNames.name(output)), only.writer()));
    }

    private List<Manifest.Entry> write(List<BundleFile> files, Path folder, Progress progress) {
        // One large picture reports its own progress; several count as they finish.
        boolean onePicture =
                files.stream().filter(file -> file.entry().width() != null).count() == 1;
        return Parallel.map(files, onePicture ? progress.silent() : progress, file -> {
            try {
                return file.writeInto(folder, onePicture ? progress : progress.silent());
            } catch (IOException failure) {
                throw SkywrightException.cannotWrite(Objects.requireNonNull(target.output()), failure);
            }
        });
    }

    private static Manifest describe(Bundle bundle, IblFiles ibl, List<Manifest.Entry> entries) {
        double yaw = bundle.layout() == Layout.EQUIRECT
                ? bundle.preset().convention().panoramaYaw()
                : 0;
        return new Manifest(
                Manifest.FORMAT,
                Manifest.VERSION,
                bundle.name(),
                bundle.preset().key(),
                bundle.layout(),
                bundle.format(),
                bundle.pixel(),
                bundle.size(),
                bundle.mipLevels(),
                yaw,
                ibl.describe(),
                bundle.sun().map(Manifest.SunLight::of).orElse(null),
                bundle.air().map(Manifest.Fog::of).orElse(null),
                bundle.air().map(Manifest.Ambient::of).orElse(null),
                entries);
    }
}
