package dev.skywright.cli;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bake.ProjectionAhead;
import dev.skywright.bake.SkyBaker;
import dev.skywright.batch.BatchExport;
import dev.skywright.cli.day.DayFlags;
import dev.skywright.cli.flags.FlagValues;
import dev.skywright.core.Keyed;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.Unreachable;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.ibl.PrefilteredEnvironment;
import dev.skywright.export.ExportOptions;
import dev.skywright.export.Exporter;
import dev.skywright.export.StoredTargets;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.destination.Overwrite;
import dev.skywright.export.plan.BundlePlanner;
import dev.skywright.image.ToneCurve;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.Opened;
import dev.skywright.render.Capture;
import dev.skywright.render.Renderer;
import dev.skywright.render.executor.GlTilePainter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.source.ReadAhead;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = ExportCommand.NAME,
        description = "Write a cubemap bundle: pictures, an engine's sidecars, manifest.json and README.md.")
final class ExportCommand extends InputCommand {
    static final String NAME = "export";

    static final double MAX_EXPOSURE = 24;
    static final String EXPOSURE_HELP =
            "Stops of light, added to the scene's. Without it or --tonemap, a bare HDR file is metered for 8 bits.";
    static final String TONEMAP_HELP = "The tone curve for 8 bits: " + FlagValues.CHOICES + "; by default the scene's.";

    private final Set<Path> written = new HashSet<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A folder; a name ending in .zip or .pk3; or one file, such as sky.exr, sky.dds or sky.html.")
    private @Nullable Path output;

    @Mixin
    private BundleFlags bundle = new BundleFlags();

    @Mixin
    private DayFlags day = new DayFlags();

    @Option(
            names = "--hour",
            paramLabel = "HOUR",
            description = "Write one bundle at this time of day, such as 18.5 or 18:30.")
    private @Nullable String hour;

    @Option(names = "--exposure", paramLabel = "EV", description = EXPOSURE_HELP)
    private @Nullable Double exposure;

    @Option(names = "--tonemap", paramLabel = "NAME", description = TONEMAP_HELP)
    private @Nullable ToneCurve curve;

    @Option(names = "--dither", description = "Spread the rounding of 8-bit and packed HDR pixels, against bands.")
    private boolean dither;

    @Option(
            names = "--rotate",
            paramLabel = "DEGREES",
            description = "Turn the sky to the right, beyond the scene's yaw.")
    private double rotate;

    @Option(names = "--all", description = "Export every target that the scene holds, in place of -o.")
    private boolean all;

    @Option(
            names = "--each",
            description = "Write a bundle for every sky among the inputs, each in its own folder inside OUT.")
    private boolean each;

    @Option(names = "--allow-outside", description = "With --all, let targets write outside the scene's folder.")
    private boolean allowOutside;

    @Option(names = "--watch", description = "Export again whenever the scene or an image changes, until Ctrl+C.")
    private boolean watch;

    @Option(
            names = "--force",
            description = "Write among other files, and over those that are no unchanged files of an earlier export.")
    private boolean force;

    /** For {@link PlainExport}. Returns whether it knows the flag, and throws for a value of the wrong type. */
    boolean set(String flag, String value) {
        switch (flag) {
            case "--output" -> output = Path.of(value);
            case "--exposure" -> exposure = Double.parseDouble(value);
            case "--tonemap" -> curve = Keyed.find(ToneCurve.values(), value).orElseThrow();
            case "--rotate" -> rotate = Double.parseDouble(value);
            default -> {
                return bundle.set(flag, value);
            }
        }
        return true;
    }

    /** As {@link #set}, for a flag without a value. */
    boolean turnOn(String flag) {
        switch (flag) {
            case "--dither" -> dither = true;
            case "--force" -> force = true;
            default -> {
                return bundle.turnOn(flag);
            }
        }
        return true;
    }

    @Override
    void checkFlags() {
        requireRange("--exposure", exposure, -MAX_EXPOSURE, MAX_EXPOSURE);
        requireRange("--rotate", rotate, -MAX_DEGREES, MAX_DEGREES);
        if (all && (output != null || !bundle.toTarget(this, null).equals(ExportTarget.DEFAULT))) {
            throw wrongUsage("--all takes its outputs and their settings from the scene");
        }
        if (each && (all || watch || (output != null && OutputKind.of(output) != OutputKind.FOLDER))) {
            throw wrongUsage("--each needs a folder for -o, and does not go with --all or --watch");
        }
        if (each && bundle.keepsLayers()) {
            throw wrongUsage("--keep names the layers of one scene, so it does not go with --each");
        }
        checkTarget();
    }

    private void checkTarget() {
        if (!all && output == null) {
            throw wrongUsage("Missing required option: '--output=OUT'");
        }
        if (target().hours() != null && hour != null) {
            throw wrongUsage("--hour writes one bundle and --hours several, so give only one of them");
        }
        if (target().states() && day.namesState()) {
            throw wrongUsage("--state writes one state and --states all, so give only one of them");
        }
        parsed(day::checked);
        hour();
    }

    private @Nullable Double hour() {
        String typed = hour;
        return typed == null ? null : parsed(() -> ClockTime.parse(typed));
    }

    @Override
    boolean watches() {
        return watch;
    }

    @Override
    List<Path> writtenFiles() {
        return List.copyOf(written);
    }

    @Override
    @Nullable
    ProjectionAhead projectAhead(Progress progress) {
        Path file = inputs.get(0).toAbsolutePath().normalize();
        return all || rotate != 0 || inputs.size() > 1 || !ReadAhead.isWorthAThread(file.toString())
                ? null
                : baker.projectAhead(file, natural -> bundle.cubeSize(this, output, natural), progress);
    }

    @Override
    void runWith(TerminalProgress progress) {
        if (!each) {
            super.runWith(progress);
            return;
        }
        ImportOptions options = checkedOptions();
        if (!options.sky().isEmpty()) {
            throw wrongUsage("--each takes every sky, so it does not go with --sky");
        }
        BatchExport.Summary summary = new BatchExport(
                        files -> exporter(new SkyBaker(files, GlTilePainter.SHARED, shaders)),
                        options,
                        scene -> adjusted(withSkyFlags(scene)),
                        exportOptions(true))
                .run(inputs, target(), outcome -> report(outcome, progress), progress);
        out().println(summary.text());
        if (!summary.errors().isEmpty()) {
            throw new SkywrightException("Not every sky was exported. The errors above say why.");
        }
    }

    private void report(BatchExport.Outcome outcome, TerminalProgress progress) {
        progress.erase();
        warn(outcome.warnings());
        outcome.error().ifPresent(error -> err().println("error: " + error));
        outcome.bundle().ifPresent(result -> out().println("Wrote " + result.summary()));
    }

    private Scene adjusted(Scene opened) {
        Scene scene = day.applyTo(opened, hour(), warning -> warn(List.of(warning)));
        return States.everywhere(
                scene,
                each -> each.withSky(each.sky()
                        .withExposure(each.sky().exposure() + Objects.requireNonNullElse(exposure, 0.0))
                        .withToneCurve(
                                Objects.requireNonNullElse(curve, each.sky().toneCurve()))
                        .withDither(dither || each.sky().dither())));
    }

    /** A tone curve has no effect on HDR pixels, so naming one keeps the preset's usual format. */
    private ExportTarget target() {
        ExportTarget target = bundle.toTarget(this, output);
        return curve != null && curve != ToneCurve.NONE && !target.live() && !target.ibl() && target.pixel() == null
                ? target.withFormat(new BundlePlanner(target).usualFormat())
                : target;
    }

    private ExportOptions exportOptions(boolean bare) {
        return new ExportOptions(
                force ? Overwrite.ANYTHING : Overwrite.OTHER_SKIES,
                bare && exposure == null && curve == null,
                rotate,
                this::filesRead);
    }

    private Exporter exporter(SkyBaker skyBaker) {
        return new Exporter(skyBaker, (scene, faceSize, progress) -> capture(skyBaker, scene, faceSize, progress));
    }

    @Override
    String work(Opened opened, Progress progress) {
        warn(opened.warnings());
        Scene scene = adjusted(opened.scene());
        List<ExportTarget> targets =
                all ? storedTargets(scene) : List.of(parsed(() -> BundleFlags.keepingByIds(target(), scene)));
        List<String> lines = new ArrayList<>();
        for (ExportTarget target : targets) {
            Exporter.Result result = exporter(baker)
                    .export(scene, target, exportOptions(opened.isBare()), progress.step(lines.size(), targets.size()));
            warn(result.warnings().stream()
                    .filter(warning -> !opened.warnings().contains(warning))
                    .toList());
            written.addAll(result.writtenFiles());
            lines.add("Wrote " + result.summary());
        }
        return String.join("\n", lines);
    }

    private List<ExportTarget> storedTargets(Scene scene) {
        Path file = Inputs.sceneFile(inputs).orElse(null);
        if (file == null || StoredTargets.of(scene).isEmpty()) {
            throw new SkywrightException(
                    inputs.get(0), "holds no export targets. Export it once in the editor and save, or use -o.");
        }
        List<Path> outside = StoredTargets.outsideProject(scene, file);
        outside.forEach(Unreachable::refuse);
        if (!outside.isEmpty() && !allowOutside) {
            throw new SkywrightException(
                    file,
                    "would write to " + outside.get(0)
                            + ", outside its own folder. If that is right, add --allow-outside.");
        }
        return StoredTargets.of(scene);
    }

    private Cubemap capture(SkyBaker skyBaker, Scene scene, int faceSize, Progress progress) {
        try (Renderer renderer = new Renderer()) {
            List<ParallaxLayer> sky =
                    skyBaker.parallaxLayers(scene.sky(), BakeSettings.export(faceSize), progress.between(0, 0.5));
            Optional<PrefilteredEnvironment> ibl =
                    new IblBaker(skyBaker, false).prefilterIfNeeded(scene, progress.silent());
            return Capture.of(renderer, scene, sky, ibl, assetsOf(scene), progress.between(0.5, 1));
        }
    }
}
