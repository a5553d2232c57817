package dev.skywright.export;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.DayManifest;
import dev.skywright.bundle.Manifest;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.ibl.SunSplit;
import dev.skywright.export.destination.Destination;
import dev.skywright.layout.Layout;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.Hours;
import dev.skywright.source.EmptyFaces;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Exports a scene's sky as a bundle. */
public record Exporter(SkyBaker baker, Capturer capturer) {
    /**
     * What was written, and what the user should know about it.
     *
     * @param manifest the bundle's, or for a day that of its first hour
     */
    public record Result(Path output, Manifest manifest, Optional<DayManifest> day, List<String> warnings) {
        public String summary() {
            String bundles = day.map(all -> all.hours().size())
                    .map(count -> count + (count == 1 ? " hour, " : " hours, "))
                    .orElse("");
            return "%s (%s%s files, %s px faces)".formatted(output, bundles, paths().size() + 1, manifest.faceSize());
        }

        private Set<String> paths() {
            return day.map(DayManifest::hashes).orElseGet(manifest::hashes).keySet();
        }

        /** The zip, or each file in the bundle's folder. */
        public List<Path> writtenFiles() {
            if (Destination.isZip(output)) {
                return List.of(output);
            }
            return Stream.concat(paths().stream(), Stream.of(Manifest.FILE))
                    .map(output::resolve)
                    .toList();
        }
    }

    /** {@code force} allows overwriting what is not an earlier bundle. */
    public Result export(Scene scene, ExportTarget target, boolean force, Progress progress) {
        Path output = Objects.requireNonNull(target.output(), "the target has no output");
        Hours hours = target.hours();
        return hours == null
                ? exportOne(scene.resolved(), target, output, force, progress)
                : new DayExport(this, scene, target.withHours(null), output).write(hours.values(), force, progress);
    }

    /** {@code home} is where the bundle will lie in the end. It keeps the engine's IDs of the one that is there now. */
    Result exportOne(Scene scene, ExportTarget target, Path home, boolean force, Progress progress) {
        Path output = Objects.requireNonNull(target.output());
        Sky sky = scene.sky();
        if (sky.isEmpty() && !target.capture()) {
            throw new SkywrightException(
                    output, "was not written: the sky is empty. Add images or a layer to it first.");
        }
        requireSources(sky, progress.between(0, 0.1));
        Bundle planned = plan(scene, target);
        BundleWriter writer = new BundleWriter(output, force);
        writer.check(fileNames(planned, target), sky.files());
        List<String> warnings = new ArrayList<>(EmptyFaces.warnings(sky));
        warnings.addAll(planned.refusals());
        SkyPictures radiance = SkyPictures.of(this, scene, planned, target, BakeSettings.export(planned.size()));
        Optional<SunSplit> light = target.ibl() || target.splitSun()
                ? Optional.of(radiance.light(target.splitSun(), warnings::add, progress.between(0.1, 0.15)))
                : Optional.empty();
        Bundle bundle = planned.withSun(light.flatMap(SunSplit::sun)
                        .map(sun -> sun.scaled(sky.displayTransform().gain())))
                .withGround(groundOf(scene, target))
                .withIdentity(BundleIdentity.of(scene, planned, target.capture(), home));
        PictureFiles pictures = new PictureFiles(bundle, target, sky.displayTransform(), warnings::add);
        IblFiles ibl = new IblFiles(bundle, target);
        double baked = target.ibl() ? 0.25 : 0.5;
        List<BundleFile> files = new ArrayList<>(pictures.of(radiance, progress.between(0.15, baked)));
        files.addAll(ibl.of(radiance, light, pictures.forLighting(), progress.between(baked, 0.5)));
        files.addAll(new CompanionFiles(planned).of(radiance, light, pictures, progress.silent()));
        files.addAll(SidecarFiles.of(bundle.sidecars(), files));
        return new Result(
                output,
                writer.write(files, entries -> describe(bundle, ibl, entries), progress.between(0.5, 1)),
                Optional.empty(),
                warnings);
    }

    /** A capture has the floor in its pictures already. */
    private static Optional<Bundle.Ground> groundOf(Scene scene, ExportTarget target) {
        return Optional.of(scene.rendering().ground())
                .filter(ground -> ground.enabled() && !target.capture())
                .map(ground -> new Bundle.Ground(ground.height(), ground.radius()));
    }

    /** Decodes the sky's images, and throws for the first that cannot be read. */
    void requireSources(Sky sky, Progress progress) {
        List<String> problems = baker.load(sky, progress);
        if (!problems.isEmpty()) {
            throw new SkywrightException(problems.get(0));
        }
    }

    Bundle plan(Scene scene, ExportTarget target) {
        return new BundlePlanner(target)
                .plan(scene.name(), baker.naturalSize(scene.sky()), () -> target.capture() || baker.isHdr(scene.sky()));
    }

    /** The bundle's files but for its manifest, pictures first. */
    static List<String> fileNames(Bundle bundle, ExportTarget target) {
        return Stream.of(
                        bundle.pictures(),
                        new IblFiles(bundle, target).names(),
                        new CompanionFiles(bundle).names(),
                        bundle.sidecars().files().keySet())
                .flatMap(Collection::stream)
                .toList();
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
                entries);
    }
}
