package dev.skywright.editor.faces;

import dev.skywright.cube.Face;
import dev.skywright.editor.command.Command;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.document.Workspace;
import dev.skywright.image.Orientation;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.source.PanoramaEnvironments;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The commands that turn, swap, arrange and heal faces. */
public record FaceCommands(Workspace workspace, SeamWatch seams) {
    /** The order of faces in menus and on the keys 1 to 6: round the horizon, then up and down. */
    public static final List<Face> MENU_ORDER = List.of(Face.PZ, Face.PX, Face.NZ, Face.NX, Face.PY, Face.NY);

    public static final MenuEntry FACE_ITEMS =
            MenuEntry.items("turn-left", "turn-right", "flip-horizontal", "flip-vertical");
    public static final MenuEntry SWAP_MENU =
            MenuEntry.submenu("swap-menu", "Swap face with", "swap-horizontal", forEachFace("swap-"));

    /** The six commands whose ids are {@code prefix} and a face's key. */
    public static MenuEntry forEachFace(String prefix) {
        return new MenuEntry.Items(
                MENU_ORDER.stream().map(face -> prefix + face.key()).toList());
    }

    public void addTo(Commands commands) {
        addMove(commands, "turn-left", "Turn face left", "rotate-left", Orientation.TURN_LEFT)
                .keys("Open Bracket");
        addMove(commands, "turn-right", "Turn face right", "rotate-right", Orientation.TURN_RIGHT)
                .keys("Close Bracket");
        addMove(commands, "flip-horizontal", "Flip face left-right", "flip-horizontal", Orientation.FLIP_HORIZONTAL)
                .keys("X");
        addMove(commands, "flip-vertical", "Flip face top-bottom", "flip-vertical", Orientation.FLIP_VERTICAL)
                .keys("Y");
        for (Face other : MENU_ORDER) {
            commands.add("swap-" + other.key(), other.label(), "swap-horizontal", () -> workspace
                            .selection()
                            .selectedFace()
                            .ifPresent(face -> edits().swap(face, other)))
                    .enabledWhen(workspace.when(state ->
                            state.selection() instanceof Selection.OfFace selected && selected.face() != other));
        }
        ObservableValue<Boolean> severalFaces =
                workspace.when(state -> state.activeImages().faces().size() > 1);
        commands.add("arrange", "Arrange the faces by their edges", "puzzle-outline", seams::arrange)
                .keys("Shortcut+R")
                .enabledWhen(severalFaces);
        commands.add("heal", "Heal seams", "bandage", () -> edits().toggleHeal())
                .checkedWhen(workspace.when(state -> state.activeImages().heal() > 0))
                .enabledWhen(workspace.when(state -> canHeal(state.activeImages())));
    }

    private static boolean canHeal(ImageSource images) {
        return images.faces().size() > 1
                || (images.panorama() != null && PanoramaEnvironments.canHeal(images.panorama()));
    }

    private Command addMove(Commands commands, String id, String text, String icon, Orientation move) {
        return commands.add(id, text, icon, () -> edits().move(text, move))
                .enabledWhen(workspace.when(state -> state.selection() instanceof Selection.OfFace selected
                        && selected.recordIn(state.scene()).isPresent()));
    }

    private FaceEdits edits() {
        return new FaceEdits(workspace.document());
    }
}
