package dev.skywright.editor.exporting;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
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
import dev.skywright.export.ExportOptions;
import dev.skywright.export.Exporter;
import dev.skywright.export.StoredTargets;
import dev.skywright.export.destination.OutputKind;
import dev.skywright.export.destination.Overwrite;
import dev.skywright.export.destination.OverwriteRefused;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import dev.skywright.scene.settings.ExportTarget;
import dev.skywright.scene.value.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs exports in the background and says how they went.
 *
 * @param windowJobs an export's result is files and no edit, so it goes on when another scene is opened
 */
public record ExportRuns(
        Exporter exporter,
        AssetLoader models,
        JobScope windowJobs,
        Notices notices,
        Questions questions,
        PreferenceStore preferences,
        Path stateFolder) {
    private static final int REMEMBERED_OUTPUTS = 200;

    /** The words on a button that allows this much. */
    static String labelOf(Overwrite overwrite) {
        return overwrite == Overwrite.ANYTHING ? "Write there anyway" : "Replace the other sky";
    }

    /** A target outside the project is written only if this user has exported there before, or agrees now. */
    public void exportAll(Document document) {
        Scene scene = document.scene();
        Runnable run = () -> startAll(document, scene, StoredTargets.of(scene), Overwrite.OWN_FILES, List.of());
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

    /** One target after another. Leave to overwrite is asked for each, and holds for that one alone. */
    private void startAll(
            Document document, Scene scene, List<ExportTarget> left, Overwrite overwrite, List<Exporter.Result> done) {
        if (left.isEmpty()) {
            return;
        }
        List<ExportTarget> rest = left.subList(1, left.size());
        Consumer<List<Exporter.Result>> goOn = results -> startAll(document, scene, rest, Overwrite.OWN_FILES, results);
        start(
                document,
                scene,
                left.get(0),
                overwrite,
                result -> {
                    List<Exporter.Result> results = Lists.insert(done, done.size(), result);
                    report(results);
                    goOn.accept(results);
                },
                failure -> {
                    if (failure instanceof OverwriteRefused refusal) {
                        questions.ask(
                                windowJobs,
                                new Question(
                                        "Export there anyway?",
                                        refusal.finding(),
                                        List.of(
                                                new Offer("Skip this target", () -> goOn.accept(done)),
                                                new Offer(
                                                        labelOf(refusal.needed()),
                                                        () -> startAll(
                                                                document, scene, left, refusal.needed(), done)))));
                    } else {
                        windowJobs.report(failure);
                    }
                });
    }

    Job start(
            Document document,
            Scene scene,
            ExportTarget target,
            Overwrite overwrite,
            Consumer<Exporter.Result> succeeded,
            Consumer<Throwable> failed) {
        ExportOptions options = options(overwrite, document.file());
        return windowJobs.start(
                "Exporting", progress -> exporter.export(scene, target, options, progress), succeeded, failed);
    }

    ExportOptions options(Overwrite overwrite, Optional<Path> sceneFile) {
        return ExportOptions.DEFAULT.withOverwrite(overwrite).withOtherInputs(scene -> Stream.concat(
                        sceneFile.stream(), models.withModelFiles(Relinker.files(scene)).stream())
                .toList());
    }

    void report(List<Exporter.Result> results) {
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
                        Stream.of("Exported %s%s."
                                .formatted(
                                        results.size() == 1
                                                ? FileNames.name(results.get(0).output())
                                                : results.size() + " targets",
                                        warnings.isEmpty()
                                                ? ""
                                                : warnings.size() == 1
                                                        ? ", with a warning"
                                                        : ", with " + warnings.size() + " warnings")),
                        Stream.concat(
                                warnings.stream(),
                                results.stream()
                                        .map(result -> result.summary()
                                                + (OutputKind.of(result.output()) == OutputKind.FILE
                                                        ? "."
                                                        : ". Its README says how to load it."))))
                .collect(Collectors.joining("\n"));
        Path first = results.get(0).output();
        notices.post(
                "export",
                warnings.isEmpty() ? Level.SUCCESS : Level.WARNING,
                text,
                notices.showFolder(Files.isDirectory(first) ? first : AtomicFiles.folderOf(first)));
    }
}
