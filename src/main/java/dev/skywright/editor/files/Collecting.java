package dev.skywright.editor.files;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.jobs.JobScope;
import dev.skywright.editor.notice.Notices;
import dev.skywright.export.ProjectCollector;
import dev.skywright.render.mesh.AssetLoader;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Gathers a scene's images and models, for sharing.
 *
 * @param windowJobs writes zips, which go on when another scene is opened
 */
public record Collecting(Saving saving, SaveTargets targets, AssetLoader assets, Notices notices, JobScope windowJobs) {
    private static final String TOPIC = "collect";
    private static final String LABEL = "Collecting the project";

    /** Saves the scene, which then reads the copies. */
    public void besideTheScene(Document document) {
        saving.saveThen(document, () -> {
            Scene scene = document.scene();
            Path file = document.file().orElseThrow();
            Path folder = AtomicFiles.folderOf(file);
            document.jobs()
                    .startInOrder(
                            LABEL,
                            progress -> ProjectCollector.intoFolder(scene, folder, assets::filesOf, progress),
                            moved -> {
                                if (document.file().equals(Optional.of(file))) {
                                    document.edit("Collect project", now -> Relinker.relink(now, moved));
                                    saving.saveThen(
                                            document,
                                            () -> report("All that the scene needs is in " + folder + ".", folder));
                                }
                            });
        });
    }

    public void intoZip(Document document) {
        Scene scene = document.scene();
        targets.choose(
                document,
                "Collect the project into a zip",
                FileNames.safe(scene.name()) + "-project.zip",
                "zip",
                zip -> windowJobs.start(
                        LABEL,
                        progress -> ProjectCollector.intoZip(scene, zip, assets::filesOf, progress),
                        count -> report(
                                "Collected the project into " + zip + ". Skywright opens it as it is.",
                                AtomicFiles.folderOf(zip))));
    }

    private void report(String text, Path folder) {
        notices.post(TOPIC, Notices.Level.SUCCESS, text, notices.showFolder(folder));
    }
}
