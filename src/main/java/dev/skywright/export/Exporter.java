package dev.skywright.export;

import dev.skywright.bake.Look;
import dev.skywright.bake.SkyBaker;
import dev.skywright.bundle.Bundle;
import dev.skywright.bundle.Listing;
import dev.skywright.bundle.Manifest;
import dev.skywright.bundle.ManifestFile;
import dev.skywright.core.Lazy;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.export.destination.Destination;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.destination.Ownership;
import dev.skywright.export.destination.Placement;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.export.plan.SkyFacts;
import dev.skywright.json.JsonPrinter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.settings.ExportTarget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exports a scene's sky as a bundle. */
public record Exporter(SkyBaker baker, Capturer capturer) {
    /** The rest of the progress bar is for moving or zipping the files. */
    static final double STAGED = 0.97;

    static final double DECODED = 0.1;

    /**
     * What was written, and what the user should know about it.
     *
     * @param holds such as "4 states, ", or empty for a single bundle
     * @param metered the exposure and tone curve that the export chose itself
     */
    public record Result(
            Path output, Listing listing, String holds, int faceSize, Optional<Look> metered, List<String> warnings) {
        public String summary() {
            String files = OutputKind.of(output) == OutputKind.FILE
                    ? ""
                    : (listing().files().size() + 1) + " files, ";
            String look = metered.map(chosen -> ", metered to --exposure %s --tonemap %s"
                            .formatted(
                                    JsonPrinter.number(chosen.exposure()),
                                    chosen.curve().key()))
                    .orElse("");
            return "%s (%s%s%s px faces%s)".formatted(output, holds, files, faceSize, look);
        }

        /** The one file or zip, or each file in the bundle's folder. */
        public List<Path> writtenFiles() {
            if (OutputKind.of(output) != OutputKind.FOLDER) {
                return List.of(output);
            }
            return Stream.concat(listing().files().stream().map(Manifest.Entry::path), Stream.of(ManifestFile.NAME))
                    .map(output::resolve)
                    .toList();
        }
    }

    /** A part of {@link Result#holds}. */
    static String counted(int count, String unit) {
        return count + " " + unit + (count == 1 ? ", " : "s, ");
    }

    /** One export's hold on its destination. */
    record Site(Destination destination, Ownership ownership, Placement placement) {}

    public Result export(Scene given, ExportTarget target, ExportOptions options, Progress progress) {
        Path output = Objects.requireNonNull(target.output(), "the target has no output");
        if (given.sky().isEmpty() && !target.capture()) {
            throw new SkywrightException(
                    output, "was not written: the sky is empty. Add images or a layer to it first.");
        }
        Scene scene = target.capture()
                ? given
                : given.withSky(given.sky().withYaw(given.sky().yaw() + options.turn()));
        Exporter turning = new Exporter(baker, capturer.turned(options.turn()));
        Bundle planned = new BundlePlanner(target).plan(facts(scene.resolved(), progress.between(0, DECODED)));
        try (Destination destination = Destination.open(output, progress)) {
            String preset = planned.preset().key();
            Ownership ownership =
                    new Ownership(destination, scene.name(), preset, options.overwrite(), readBy(scene, options));
            Site site = new Site(destination, ownership, new Placement(destination, ownership, scene.name(), preset));
            if (target.live()) {
                return new LiveExport(this, scene, target, planned, site).write(options.metered(), progress);
            }
            return !target.isSeries()
                    ? turning.exportOne(scene.resolved(), target, planned, options.metered(), site, progress)
                    : new SeriesExport(turning, scene, target, target.capture() ? options.turn() : 0, site)
                            .write(progress);
        } catch (IOException failure) {
            throw SkywrightException.cannotWrite(output, failure);
        }
    }

    private Result exportOne(
            Scene scene, ExportTarget target, Bundle planned, boolean metered, Site site, Progress progress)
            throws IOException {
        Bundle placed = site.placement.atTop(planned, BundleStaging.fingerprint(scene, planned, target.capture()));
        site.ownership.check(BundleStaging.fileNames(placed, target), Placement.mergeable("", placed));
        boolean has8Bits =
                !planned.pixel().isHdr() || new CompanionFiles(planned).wanted().ldrPath() != null;
        Optional<Look> look = metered && has8Bits
                ? Optional.of(Look.metered(baker, scene.sky(), progress))
                        .filter(chosen -> !chosen.equals(Look.AS_STORED))
                : Optional.empty();
        Scene forDisplay = look.map(chosen -> chosen.applyTo(scene)).orElse(scene);
        List<String> warnings = new ArrayList<>();
        BundleStaging.Staged staged = new BundleStaging(
                        this, planned.pixel().isHdr() ? scene : forDisplay, forDisplay, target, warnings::add)
                .stage(placed, site.destination.staging(), progress.between(DECODED, STAGED));
        warnings.addAll(site.ownership.commit(
                staged.manifest(), site.placement.sidecars("", staged.bundle()), progress.between(STAGED, 1)));
        return new Result(
                Objects.requireNonNull(target.output()),
                staged.manifest(),
                "",
                planned.size(),
                look.filter(chosen -> !planned.pixel().isHdr()),
                warnings);
    }

    /** Whether a real path is a file that the job reads, or a zip that holds one. */
    private static Predicate<Path> readBy(Scene scene, ExportOptions options) {
        Supplier<Set<Path>> inputs =
                Lazy.of(() -> Stream.concat(Relinker.files(scene).stream(), options.otherInputs().apply(scene).stream())
                        .map(file -> AtomicFiles.real(AtomicFiles.nearestExisting(file)))
                        .filter(Files::isRegularFile)
                        .collect(Collectors.toSet()));
        return file -> inputs.get().contains(file);
    }

    /** Decodes the sky's images, and throws for the first that cannot be read. */
    public SkyFacts facts(Scene scene, Progress progress) {
        baker.requireReadable(scene.sky(), progress);
        return SkyFacts.of(baker, scene);
    }
}
