package dev.skywright.editor.exporting;

import dev.skywright.core.Progress;
import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.Unreachable;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.jobs.Job;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.notice.Notices.Level;
import dev.skywright.editor.notice.Offer;
import dev.skywright.editor.notice.Question;
import dev.skywright.editor.notice.Questions;
import dev.skywright.editor.preferences.PreferenceStore;
import dev.skywright.export.Exporter;
import dev.skywright.export.StoredTargets;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.ExportTarget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs exports in the background and says how they went.
 *
 * @param windowJobs an export's result is files and no edit, so it goes on when another scene is opened
 */
public record ExportRuns(
        Exporter exporter,
        JobScope windowJobs,
        Notices notices,
        Questions questions,
        PreferenceStore preferences,
        Path stateFolder) {
    private static final int REMEMBERED_OUTPUTS = 200;

    /** A target outside the project is written only if this user has exported there before, or agrees now. */
    public void exportAll(Document document) {
        Scene scene = document.scene();
        Runnable run = () -> start(scene, StoredTargets.of(scene), false, () -> {}, windowJobs::report);
        Path sceneFile = document.file().orElse(stateFolder.resolve("untitled"));
        List<Path> unknown = StoredTargets.outsideProject(scene, sceneFile).stream()
                .filter(output -> !preferences.get().exportedTo().contains(output))
                .toList();
        if (unknown.isEmpty()) {
            run.run();
        } else {
            String places = unknown.stream().map(Unreachable::describe).collect(Collectors.joining("\n"));
            questions.ask(
                    document.jobs(),
                    new Question(
                            "Export outside the project?",
                            "This scene would write to:\n" + places,
                            List.of(new Offer("Export", run))));
        }
    }

    Job start(Scene scene, List<ExportTarget> targets, boolean force, Runnable succeeded, Consumer<Throwable> failed) {
        return windowJobs.start(
                "Exporting",
                progress -> IntStream.range(0, targets.size())
                        .mapToObj(index ->
                                exporter.export(scene, targets.get(index), force, progress.step(index, targets.size())))
                        .toList(),
                results -> {
                    succeeded.run();
                    report(results);
                },
                failed);
    }

    /** Exports one target, which is settled in the background since that may take a look at the sky. */
    Job startOne(
            Scene scene,
            Function<Progress, ExportTarget> settle,
            boolean force,
            Consumer<ExportTarget> succeeded,
            Consumer<Throwable> failed) {
        return windowJobs.start(
                "Exporting",
                progress -> {
                    ExportTarget target = settle.apply(progress.silent());
                    return Map.entry(target, exporter.export(scene, target, force, progress));
                },
                done -> {
                    succeeded.accept(done.getKey());
                    report(List.of(done.getValue()));
                },
                failed);
    }

    private void report(List<Exporter.Result> results) {
        preferences.change(now -> now.withExportedTo(
                Stream.concat(results.stream().map(Exporter.Result::output), now.exportedTo().stream())
                        .distinct()
                        .limit(REMEMBERED_OUTPUTS)
                        .toList()));
        List<String> warnings = results.stream()
                .flatMap(result -> result.warnings().stream())
                .distinct()
                .toList();
        String text = Stream.concat(
                        results.stream()
                                .map(result -> "Exported " + result.summary() + ". Its README says how to load it."),
                        warnings.stream())
                .collect(Collectors.joining("\n"));
        Path first = results.get(0).output();
        notices.post(
                "export",
                warnings.isEmpty() ? Level.SUCCESS : Level.WARNING,
                text,
                notices.showFolder(Files.isDirectory(first) ? first : AtomicFiles.folderOf(first)));
    }
}
