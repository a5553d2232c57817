package dev.skywright.editor.faces;

import dev.skywright.cube.Face;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.importing.Importing;
import dev.skywright.editor.importing.Transfers;
import dev.skywright.editor.widget.Pictures;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Pane;

/** The unfolded cube: six slots that take drops, and swap when one is dragged onto another. */
public final class CrossView extends Pane {
    private static final Grid CROSS = Layout.HCROSS.grid().orElseThrow();
    private static final double GAP = 3;

    private final Map<Face, FaceSlot> slots = new EnumMap<>(Face.class);
    private final Workspace workspace;
    private final Importing importing;
    private final Consumer<Face> chooseImage;

    public CrossView(
            Workspace workspace,
            FaceThumbnails thumbnails,
            SeamWatch watch,
            Importing importing,
            Consumer<Face> chooseImage,
            Commands commands) {
        this.workspace = workspace;
        this.importing = importing;
        this.chooseImage = chooseImage;
        setMinSize(200, 150);
        ContextMenu menu = new ContextMenu();
        menu.getItems()
                .setAll(commands.items(
                        MenuEntry.items("choose-face"),
                        FaceCommands.SWAP_MENU,
                        FaceCommands.FACE_ITEMS,
                        MenuEntry.items("delete")));
        for (Grid.Place place : CROSS.places()) {
            addSlot(place.slot().face(), menu);
        }
        thumbnails
                .facesProperty()
                .subscribe(faces -> faces.ifPresent(
                        cube -> slots.forEach((face, slot) -> slot.showPicture(Pictures.toFx(cube.face(face))))));
        watch.seamsProperty()
                .subscribe(seams -> slots.values().forEach(slot -> slot.showSeams(seams.bad(), watch::flyTo)));
        workspace.watch(() -> {
            ImageSource images = workspace.state().activeImages();
            slots.forEach((face, slot) ->
                    slot.show(images, workspace.selection().selectedFace().equals(Optional.of(face))));
        });
    }

    private void addSlot(Face face, ContextMenu menu) {
        FaceSlot slot = new FaceSlot(face);
        slots.put(face, slot);
        getChildren().add(slot);
        Runnable select = () -> workspace.document().select(workspace.state().faceSelection(face));
        slot.setOnMousePressed(press -> {
            menu.hide();
            slot.requestFocus();
            select.run();
        });
        slot.setOnMouseClicked(click -> {
            if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 2) {
                chooseImage.accept(face);
            }
        });
        slot.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE || key.getCode() == KeyCode.ENTER) {
                select.run();
            }
        });
        slot.setOnContextMenuRequested(request -> menu.show(slot, request.getScreenX(), request.getScreenY()));
        Transfers.acceptDrops(
                slot, drag -> Optional.of(face), target -> slot.mark("target", target.isPresent()), importing);
        swapOnDrag(face, slot);
    }

    private void swapOnDrag(Face face, FaceSlot slot) {
        slot.setUserData(face);
        slot.setOnDragDetected(drag -> {
            slot.startFullDrag();
            slot.setCursor(Cursor.CLOSED_HAND);
        });
        slot.setOnMouseReleased(release -> slot.setCursor(null));
        slot.setOnMouseDragEntered(drag -> slot.mark("target", !slot.equals(drag.getGestureSource())));
        slot.setOnMouseDragExited(drag -> slot.mark("target", false));
        slot.setOnMouseDragReleased(drop -> {
            if (drop.getGestureSource() instanceof FaceSlot from && from.getUserData() instanceof Face other) {
                new FaceEdits(workspace.document()).swap(other, face);
            }
        });
    }

    @Override
    protected void layoutChildren() {
        double step = Math.floor(Math.min((getWidth() + GAP) / CROSS.columns(), (getHeight() + GAP) / CROSS.rows()));
        double left = Math.floor((getWidth() + GAP - step * CROSS.columns()) / 2);
        double top = Math.floor((getHeight() + GAP - step * CROSS.rows()) / 2);
        for (Grid.Place place : CROSS.places()) {
            Objects.requireNonNull(slots.get(place.slot().face()))
                    .resizeRelocate(left + step * place.column(), top + step * place.row(), step - GAP, step - GAP);
        }
    }
}
