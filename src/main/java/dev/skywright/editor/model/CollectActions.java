package dev.skywright.editor.model;

import dev.skywright.core.io.AtomicFiles;
import dev.skywright.core.io.FileNames;
import dev.skywright.editor.model.Notices.Level;
import dev.skywright.export.ProjectCollector;
import dev.skywright.scene.Scene;
import dev.skywright.scene.io.Relinker;
import java.nio.file.Path;

/** Gathers the open scene's images and models, for sharing. */
public record CollectActions(Session session, FileActions files) {
    private static final String TOPIC = "collect";
    private static final String LABEL = "Collecting the project";

    /** Saves the scene, which then reads the copies. */
    public void besideTheScene() {
        files.saveThen(() -> {
            Document document = session.document();
            Scene scene = document.scene();
            Path file = document.fileProperty().get().orElseThrow();
            Path folder = AtomicFiles.folderOf(file);
            session.jobs()
                    .start(
                            LABEL,
                            progress -> ProjectCollector.intoFolder(scene, folder, session.assets()::filesOf, progress),
                            moved -> {
                                if (document.fileProperty()
                                        .get()
                                        .filter(file::equals)
                                        .isPresent()) {
                                    document.edit("Collect project", now -> Relinker.relink(now, moved));
                                    files.saveThen(() -> session.notices()
                                            .post(
                                                    TOPIC,
                                                    Level.SUCCESS,
                                                    "All that the scene needs is in " + folder + ".",
                                                    session.showFolder(folder)));
                                }
                            });
        });
    }

    public void intoZip() {
        Scene scene = session.document().scene();
        files.chooseTarget(
                "Collect the project into a zip",
                FileNames.safe(scene.name()) + "-project.zip",
                "zip",
                zip -> session.jobs()
                        .start(
                                LABEL,
                                progress -> ProjectCollector.intoZip(scene, zip, session.assets()::filesOf, progress),
                                count -> session.notices()
                                        .post(
                                                TOPIC,
                                                Level.SUCCESS,
                                                "Collected the project into " + zip + ". Skywright opens it as it is.",
                                                session.showFolder(AtomicFiles.folderOf(zip)))));
    }
}
