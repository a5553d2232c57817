package dev.skywright.editor.files;

import dev.skywright.core.Product;
import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.io.SceneFile;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The commands that open, save and collect scenes. */
public record FileCommands(
        Workspace workspace, Opening opening, Saving saving, Collecting collecting, FileChoosers choosers) {
    public void addTo(Commands commands) {
        commands.add("open", "Open…", "folder-open-outline", () -> choosers.openFile("Open a scene")
                        .ifPresent(opening::open))
                .keys("Shortcut+O");
        commands.add("add-scene", "Add a scene’s layers…", "layers-plus", () -> choosers.openFile(
                        "Add the layers of a scene")
                .ifPresent(file -> opening.addLayersOf(file, workspace.document())));
        commands.add("save", "Save", "content-save-outline", () -> saving.save(workspace.document()))
                .keys("Shortcut+S");
        commands.add("save-as", "Save as…", "content-save-edit-outline", () -> saving.saveAs(workspace.document()))
                .keys("Shortcut+Shift+S");
        commands.add(
                "collect",
                "Beside the scene",
                "folder-multiple-outline",
                () -> collecting.besideTheScene(workspace.document()));
        commands.add(
                "collect-zip", "Into a zip…", "folder-zip-outline", () -> collecting.intoZip(workspace.document()));
    }

    public MenuEntry recentMenu(ObservableValue<List<Path>> recent) {
        return new MenuEntry.Changing("Open recent", "history", recent.map(scenes -> scenes.stream()
                .map(scene -> opener(scene.toString(), scene))
                .toList()));
    }

    public MenuEntry samplesMenu() {
        File[] folders =
                Objects.requireNonNullElse(Product.samples().toFile().listFiles(File::isDirectory), new File[0]);
        List<Command> samples = Arrays.stream(folders)
                .sorted()
                .map(folder -> opener(folder.getName(), folder.toPath().resolve(SceneFile.USUAL_NAME)))
                .toList();
        return new MenuEntry.Changing("Open a sample", "image-multiple-outline", new SimpleObjectProperty<>(samples));
    }

    private Command opener(String text, Path scene) {
        return new Command("open-scene", text, "file-outline", () -> opening.open(scene));
    }
}
