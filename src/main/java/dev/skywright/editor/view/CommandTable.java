package dev.skywright.editor.view;

import dev.skywright.cube.Face;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.Navigation;
import dev.skywright.editor.model.Preferences;
import dev.skywright.editor.model.Session;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.export.StoredTargets;
import dev.skywright.image.Orientation;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.stage.Camera;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.Clipboard;

/** Every command of the window, with its text, icon and keys. */
public final class CommandTable {
    /** In the order of the keys 1 to 6: round the horizon, then up and down. */
    static final List<Face> SNAP_ORDER = List.of(Face.PZ, Face.PX, Face.NZ, Face.NX, Face.PY, Face.NY);

    private final Commands commands = new Commands();
    private final Actions actions;
    private final Session session;
    private final Document document;
    private final Viewport viewport;

    private CommandTable(Actions actions, Viewport viewport) {
        this.actions = actions;
        this.viewport = viewport;
        session = actions.session();
        document = session.document();
    }

    public static Commands build(
            Actions actions, Viewport viewport, ModalLayer modal, Runnable quit, Runnable nextPanel) {
        CommandTable table = new CommandTable(actions, viewport);
        table.commands
                .add("new", "New…", "file-outline", () -> Gallery.show(actions, modal))
                .keys("Shortcut+N");
        table.addFile(quit);
        new LayerCommands(table.commands, actions, viewport).addAll();
        table.addEdit();
        table.addSky();
        new SceneCommands(table.commands, actions, viewport).addAll();
        table.addView();
        Commands commands = table.commands;
        commands.add(
                        "shortcuts",
                        "Mouse and keys",
                        "keyboard-outline",
                        () -> modal.show(ShortcutSheet.of(commands, modal::hide), modal::hide))
                .keys("F1");
        commands.add("next-panel", "Go to the next panel", "view-dashboard-outline", nextPanel)
                .keys("F6");
        return commands;
    }

    private void addFile(Runnable quit) {

        commands.add("open", "Open…", "folder-open-outline", actions.files()::chooseAndOpen)
                .keys("Shortcut+O");
        commands.add("save", "Save", "content-save-outline", actions.files()::save)
                .keys("Shortcut+S");
        commands.add("save-as", "Save as…", "content-save-edit-outline", actions.files()::saveAs)
                .keys("Shortcut+Shift+S");
        commands.add("import", "Import images…", "image-plus", actions.imports()::chooseAndImport)
                .keys("Shortcut+I");
        commands.add("import-folder", "Import a folder…", "folder-image", actions.imports()::chooseFolderAndImport)
                .keys("Shortcut+Shift+I");
        commands.add("export", "Export…", "export-variant", actions.export()::open)
                .keys("Shortcut+E");
        commands.add("export-all", "Export all", "export", actions.exports()::exportAll)
                .keys("Shortcut+Shift+E")
                .enabledWhen(whenever(() -> !StoredTargets.of(document.scene()).isEmpty()));
        commands.add("collect", "Beside the scene", "folder-multiple-outline", actions.collect()::besideTheScene);
        commands.add("collect-zip", "Into a zip…", "folder-zip-outline", actions.collect()::intoZip);
        commands.add("recover", "Recover unsaved work…", "restore", () -> actions.recovery()
                .offer(true));
        commands.add("quit", "Quit", "exit-to-app", quit).keys("Shortcut+Q");
    }

    private void addEdit() {
        commands.add("undo", "Undo", "undo", document::undo)
                .keys("Shortcut+Z")
                .titled(document.undoLabelProperty().map(label -> ("Undo " + label).strip()))
                .enabledWhen(document.undoLabelProperty().isNotEmpty());
        commands.add("redo", "Redo", "redo", document::redo)
                .keys("Shortcut+Shift+Z")
                .titled(document.redoLabelProperty().map(label -> ("Redo " + label).strip()))
                .enabledWhen(document.redoLabelProperty().isNotEmpty());
        commands.add("paste", "Paste", "content-paste", this::paste).keys("Shortcut+V");
        commands.add("delete", "Delete", "delete-outline", actions.edits()::delete)
                .keys("Delete")
                .enabledWhen(whenever(actions.edits()::canDelete));
    }

    private void paste() {
        Face ahead = viewport.faceAt(viewport.getWidth() / 2, viewport.getHeight() / 2);
        Face face = Objects.requireNonNullElse(document.selection().face(), ahead);
        if (!Transfers.deliver(Clipboard.getSystemClipboard(), face, actions.imports())) {
            session.notices().error("The clipboard holds no image and no files. Copy one, then paste again.");
        }
    }

    private void addSky() {
        commands.add("choose-face", "Choose an image for the face…", "image-outline", () -> Optional.ofNullable(
                                document.selection().face())
                        .ifPresent(actions.imports()::chooseForFace))
                .enabledWhen(whenever(() -> document.selection().face() != null));
        addFaceMove("turn-left", "Turn face left", "rotate-left", Orientation.TURN_LEFT)
                .keys("Open Bracket");
        addFaceMove("turn-right", "Turn face right", "rotate-right", Orientation.TURN_RIGHT)
                .keys("Close Bracket");
        addFaceMove("flip-horizontal", "Flip face left-right", "flip-horizontal", Orientation.FLIP_HORIZONTAL)
                .keys("X");
        addFaceMove("flip-vertical", "Flip face top-bottom", "flip-vertical", Orientation.FLIP_VERTICAL)
                .keys("Y");
        for (Face other : SNAP_ORDER) {
            commands.add("swap-" + other.key(), other.label(), "swap-horizontal", () -> Optional.ofNullable(
                                    document.selection().face())
                            .ifPresent(face -> actions.edits().swapFaces(face, other)))
                    .enabledWhen(whenever(() -> document.selection().face() != null
                            && document.selection().face() != other));
        }
        commands.add("arrange", "Arrange the faces by their edges", "puzzle-outline", actions.seams()::arrange)
                .keys("Shortcut+R")
                .enabledWhen(whenever(actions.seams()::canArrange));
        commands.add("heal", "Heal seams", "bandage", actions.seams()::toggleHeal)
                .checkedWhen(whenever(actions.seams()::isHealing))
                .enabledWhen(whenever(actions.seams()::canArrange));
        commands.add("reload", "Reload images", "refresh", actions::reload).keys("F5");
        commands.add("relink", "Relink missing files…", "link-variant", actions.files()::relink);
    }

    private Command addFaceMove(String id, String text, String icon, Orientation move) {
        return commands.add(id, text, icon, () -> actions.edits().moveFace(text, move))
                .enabledWhen(
                        whenever(() -> document.selection().in(document.scene()).orElse(null) instanceof FaceImage));
    }

    private void addView() {
        commands.add("look", "Drag to look around", "eye-outline", () -> viewport.orbiting.set(false))
                .keys("L")
                .checkedWhen(viewport.orbiting.not());
        commands.add("orbit", "Drag to orbit", "orbit-variant", () -> viewport.orbiting.set(true))
                .keys("O")
                .checkedWhen(viewport.orbiting);
        for (Face face : SNAP_ORDER) {
            Runnable snap =
                    () -> document.navigate(Navigation.snap(document.scene().camera(), face));
            commands.add("snap-" + face.key(), "Look at " + face.label(), "crop-free", snap)
                    .keys(Integer.toString(SNAP_ORDER.indexOf(face) + 1));
        }
        commands.add(
                        "home",
                        "Reset the view",
                        "home-outline",
                        () -> document.navigate(document.scene().camera().movedTo(Camera.DEFAULT)))
                .keys("0");
        addToggle("face-names", "Face names", "format-text", Preferences::faceNames, Preferences::withFaceNames)
                .keys("N");
        addToggle("edges", "Cube edges", "cube-outline", Preferences::edges, Preferences::withEdges)
                .keys("B");
        addToggle("horizon", "Horizon", "weather-sunset", Preferences::horizon, Preferences::withHorizon);
        addToggle("compass", "Axis compass", "axis-arrow", Preferences::compass, Preferences::withCompass);
        addToggle("seam-marks", "Seam marks", "vector-line", Preferences::seamMarks, Preferences::withSeamMarks);
        addToggle("statistics", "Statistics", "chart-box-outline", Preferences::statistics, Preferences::withStatistics)
                .keys("F3");
        addToggle(
                "light-theme", "Light theme", "theme-light-dark", Preferences::lightTheme, Preferences::withLightTheme);
    }

    private Command addToggle(
            String id,
            String text,
            String icon,
            Predicate<Preferences> on,
            BiFunction<Preferences, Boolean, Preferences> set) {
        return commands.add(id, text, icon, () -> session.prefer(now -> set.apply(now, !on.test(now))))
                .checkedWhen(session.preferences().map(on::test));
    }

    private ObservableValue<Boolean> whenever(BooleanSupplier condition) {
        return document.stateProperty().map(state -> condition.getAsBoolean());
    }
}
