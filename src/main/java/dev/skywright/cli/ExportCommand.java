package dev.skywright.cli;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.IblBaker;
import dev.skywright.bake.SkyBaker;
import dev.skywright.batch.BatchExport;
import dev.skywright.cli.flags.DayFlags;
import dev.skywright.cli.flags.Flags;
import dev.skywright.cli.flags.LookFlags;
import dev.skywright.cli.flags.WrongUsage;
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
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Inputs;
import dev.skywright.importer.Opened;
import dev.skywright.render.Capture;
import dev.skywright.render.Renderer;
import dev.skywright.render.executor.GlTilePainter;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class ExportCommand extends InputCommand {
    private final Set<Path> written = new HashSet<>();
    private @Nullable Path output;
    private final BundleFlags bundle = new BundleFlags();
    private final DayFlags day = new DayFlags();
    private final LookFlags look = new LookFlags();
    private boolean dither;
    private double rotate;
    private boolean all;
    private boolean each;
    private boolean allowOutside;
    private boolean watch;
    private boolean force;

    @Override
    void declareOwn(Flags flags) {
        flags.group("Where to write", "export sky.hdr -o godot-sky.zip")
                .path(
                        "--output -o",
                        "OUT",
                        "A folder, a .zip or .pk3, or one file such as sky.exr, sky.dds or sky.html.",
                        given -> output = given)
                .toggle(
                        "--force",
                        "Write among other files, and over files that an earlier export did not write.",
                        () -> force = true)
                .toggle("--each", "Write every sky among the inputs, each into its own folder.", () -> each = true)
                .toggle("--all", "Write every target that is saved in the scene, in place of -o.", () -> all = true)
                .toggle(
                        "--allow-outside",
                        "With --all, let targets write outside the scene's folder.",
                        () -> allowOutside = true)
                .toggle("--watch", "Export again whenever an input changes, until it is stopped.", () -> watch = true);
        bundle.declare(flags);
        look.declare(flags, "export sky.hdr --exposure -1 --tonemap agx --format png -o out");
        flags.toggle(
                        "--dither",
                        "Dither 8-bit and packed HDR pixels, so that gradients show no bands.",
                        () -> dither = true)
                .decimal(
                        "--rotate",
                        "DEGREES",
                        "Turn the sky to the right.",
                        -MAX_DEGREES,
                        MAX_DEGREES,
                        given -> rotate = given);
        day.declare(flags);
    }

    @Override
    void checkFlags() {
        if (all && (output != null || !bundle.toTarget(null).equals(ExportTarget.DEFAULT))) {
            throw new WrongUsage("--all takes its outputs and their settings from the scene");
        }
        if (each && (all || watch || (output != null && OutputKind.of(output) != OutputKind.FOLDER))) {
            throw new WrongUsage("--each needs a folder for -o, and does not go with --all or --watch");
        }
        if (each && bundle.keepsLayers()) {
            throw new WrongUsage("--keep names the layers of one scene, so it does not go with --each");
        }
        checkTarget();
    }

    private void checkTarget() {
        if (!all && output == null) {
            throw new WrongUsage("the output is missing: add -o OUT");
        }
        if (target().hours() != null && day.namesHour()) {
            throw new WrongUsage("--hour writes one bundle and --hours several, so give only one of them");
        }
        if (target().states() && day.namesState()) {
            throw new WrongUsage("--state writes one state and --states all, so give only one of them");
        }
        day.check();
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
    void runWith(TerminalProgress progress) {
        if (!each) {
            super.runWith(progress);
            return;
        }
        ImportOptions options = checkedOptions();
        if (!options.sky().isEmpty()) {
            throw new WrongUsage("--each takes every sky, so it does not go with --sky");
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
        Scene scene = day.applyTo(opened, warning -> warn(List.of(warning)));
        return States.everywhere(
                scene,
                each -> look.applyTo(
                        each.withSky(each.sky().withDither(dither || each.sky().dither()))));
    }

    /** A tone curve has no effect on HDR pixels, so naming one keeps the preset's usual format. */
    private ExportTarget target() {
        ExportTarget target = bundle.toTarget(output);
        return look.namesCurve() && !target.live() && !target.ibl() && target.pixel() == null
                ? target.withFormat(new BundlePlanner(target).usualFormat())
                : target;
    }

    private ExportOptions exportOptions(boolean bare) {
        return new ExportOptions(
                force ? Overwrite.ANYTHING : Overwrite.OTHER_SKIES, bare && !look.isGiven(), rotate, this::filesRead);
    }

    private Exporter exporter(SkyBaker skyBaker) {
        return new Exporter(skyBaker, (scene, faceSize, progress) -> capture(skyBaker, scene, faceSize, progress));
    }

    @Override
    String work(Opened opened, Progress progress) {
        warn(opened.warnings());
        Scene scene = adjusted(opened.scene());
        List<ExportTarget> targets = all
                ? storedTargets(scene)
                : List.of(WrongUsage.unless(() -> BundleFlags.keepingByIds(target(), scene)));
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
