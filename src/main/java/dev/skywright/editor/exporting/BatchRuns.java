package dev.skywright.editor.exporting;

import dev.skywright.bake.Look;
import dev.skywright.batch.BatchExport;
import dev.skywright.core.SkywrightException;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.editor.jobs.Job;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Offer;
import dev.skywright.export.ExportOptions;
import dev.skywright.export.Exporter;
import dev.skywright.export.destination.Overwrite;
import dev.skywright.export.destination.OverwriteRefused;
import dev.skywright.importer.ImportOptions;
import dev.skywright.importer.Opened;
import dev.skywright.importer.SkyList;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.source.SourceFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Exports all the skies among some dropped files, in the background. */
public record BatchRuns(ExportRuns runs, SourceFiles sources, Function<SourceFiles, Exporter> exporters) {
    /** A notice has room for this many errors and warnings. */
    private static final int MOST_LINES = 5;

    /** The files, and the first of their skies, which stands for them all in the dialog. */
    public record Batch(List<Path> inputs, ImportOptions options, Scene first, int count) {}

    /** Reads the first sky that can be read, and hands the batch on. */
    void prepare(JobScope jobs, List<Path> inputs, ImportOptions options, Consumer<Batch> ready) {
        jobs.start(
                "Listing the skies",
                progress -> {
                    List<SkyList.Entry> skies =
                            new SkyList(inputs, folderFor(inputs), sources, options, progress.silent()).entries();
                    SkywrightException failure =
                            new SkywrightException(inputs.get(0), "holds no sky that can be exported.");
                    for (SkyList.Entry sky : skies) {
                        try {
                            Opened opened = sky.open(sources, progress);
                            Scene first = opened.isBare()
                                    ? Look.metered(
                                                    runs.exporter().baker(),
                                                    opened.scene().sky(),
                                                    progress)
                                            .applyTo(opened.scene())
                                    : opened.scene();
                            return new Batch(inputs, options, first, skies.size());
                        } catch (SkywrightException unreadable) {
                            failure = unreadable;
                        }
                    }
                    throw failure;
                },
                ready);
    }

    /** Beside the inputs. */
    static Path folderFor(List<Path> inputs) {
        return AtomicFiles.folderOf(inputs.get(0)).resolve("bundles");
    }

    Job start(Batch batch, ExportTarget target, Overwrite overwrite, Runnable finished, Consumer<Throwable> failed) {
        ExportOptions options = runs.options(overwrite, Optional.empty()).withMetered(true);
        return runs.windowJobs()
                .start(
                        "Exporting",
                        progress -> new BatchExport(exporters, batch.options, UnaryOperator.identity(), options)
                                .run(batch.inputs, target, outcome -> {}, progress),
                        summary -> {
                            finished.run();
                            report(
                                    summary,
                                    needed -> start(batch, target, needed, () -> {}, runs.windowJobs()::report));
                        },
                        failed);
    }

    private void report(BatchExport.Summary summary, Consumer<Overwrite> again) {
        List<String> lines = Stream.concat(summary.errors().stream(), summary.warnings().stream())
                .toList();
        String text = summary.text() + "."
                + lines.stream().limit(MOST_LINES).map(line -> "\n" + line).collect(Collectors.joining())
                + (lines.size() > MOST_LINES ? "\nThere are " + (lines.size() - MOST_LINES) + " more." : "");
        runs.notices()
                .post(
                        "export",
                        lines.isEmpty() ? Notices.Level.SUCCESS : Notices.Level.WARNING,
                        text.replace(OverwriteRefused.REMEDY, ""),
                        Stream.concat(
                                        Stream.of(runs.notices().showFolder(summary.folder())),
                                        summary
                                                .needed()
                                                .map(needed -> new Offer(
                                                        ExportRuns.labelOf(needed), () -> again.accept(needed)))
                                                .stream())
                                .toArray(Offer[]::new));
    }
}
