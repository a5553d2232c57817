package dev.skywright.editor.importing;

import dev.skywright.cube.Face;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.notice.Notices;
import dev.skywright.editor.stage.ItemClipboard;
import dev.skywright.editor.stage.ItemIcons;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.stage.Shape;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import org.joml.Vector3dc;

/** The commands that bring files in. {@code faceAhead} and {@code groundAhead} are in the middle of the view. */
public record ImportCommands(
        Workspace workspace,
        Importing importing,
        FileChoosers choosers,
        Notices notices,
        Supplier<Face> faceAhead,
        Supplier<Vector3dc> groundAhead) {
    public void addTo(Commands commands) {
        commands.add("import", "Import images…", "image-plus", this::chooseFiles)
                .keys("Shortcut+I");
        commands.add("import-folder", "Import a folder…", "folder-image", () -> choosers.folder(
                                "Import a folder of faces")
                        .ifPresent(folder -> importing.take(List.of(folder), null)))
                .keys("Shortcut+Shift+I");
        commands.add("paste", "Paste", "content-paste", this::paste).keys("Shortcut+V");
        commands.add("choose-face", "Choose an image for the face…", "image-outline", () -> workspace
                        .selection()
                        .selectedFace()
                        .ifPresent(this::chooseForFace))
                .enabledWhen(workspace.when(state -> state.selection() instanceof Selection.OfFace));
        commands.add("add-model", "Add a model…", ItemIcons.of(Shape.MODEL), () -> choosers.openFile(
                        "Add an OBJ, glTF or GLB model")
                .ifPresent(file -> importing.addModels(List.of(file), groundAhead.get())));
    }

    public void chooseForFace(Face face) {
        choosers.openFile("Choose an image for " + face.label()).ifPresent(file -> importing.putOnFace(file, face));
    }

    private void chooseFiles() {
        List<Path> chosen = choosers.openFiles("Import faces, a cross or a panorama");
        if (!chosen.isEmpty()) {
            importing.take(chosen, null);
        }
    }

    private void paste() {
        if (new ItemClipboard(workspace.document()).paste()) {
            return;
        }
        Face face = workspace.selection().selectedFace().orElseGet(faceAhead);
        if (!Transfers.deliver(Clipboard.getSystemClipboard(), face, importing)) {
            notices.error("The clipboard holds no layer, image or file to paste. In a browser, use Copy image.");
        }
    }
}
