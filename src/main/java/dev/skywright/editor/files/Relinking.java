package dev.skywright.editor.files;

import dev.skywright.core.io.FileNames;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.io.Relinker;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Finds the files of a scene that have moved. */
public record Relinking(Workspace workspace, FileChoosers choosers, Notices notices) {
    /** Asks where the first missing file went, and finds the others beside it. */
    public void relink() {
        Document document = workspace.document();
        List<Path> missing = Relinker.missingFiles(document.scene());
        if (missing.isEmpty()) {
            notices.post("relink", Notices.Level.SUCCESS, "No file is missing.");
            return;
        }
        choosers.openFile("Where is " + FileNames.name(missing.get(0)) + "?").ifPresent(found -> {
            Map<Path, Path> replacements = Relinker.matchBeside(missing, found);
            document.edit("Relink files", scene -> Relinker.relink(scene, replacements));
        });
    }
}
