package dev.skywright.editor.view;

import dev.skywright.cube.Face;
import dev.skywright.editor.model.Document;
import dev.skywright.editor.model.FaceThumbnails;
import dev.skywright.editor.model.Selection;
import dev.skywright.editor.model.SkyEdits;
import dev.skywright.layout.Grid;
import dev.skywright.layout.Layout;
import dev.skywright.scene.layer.ImageSource;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    private final Actions actions;
    private final Document document;

    public CrossView(Actions actions, Commands commands) {
        this.actions = actions;
        document = actions.session().document();
        setMinSize(200, 150);
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(commands.items("choose-face turn-left turn-right flip-horizontal flip-vertical delete"));
        menu.getItems().add(1, Menus.swapMenu(commands));
        for (Grid.Place place : CROSS.places()) {
            addSlot(place.slot().face(), menu);
        }
        new FaceThumbnails(actions.session(), actions.preview())
                .facesProperty()
                .subscribe(faces -> faces.ifPresent(
                        cube -> slots.forEach((face, slot) -> slot.showPicture(Pictures.toFx(cube.face(face))))));
        actions.seams().seamsProperty().subscribe(seams -> slots.values()
                .forEach(slot -> slot.showSeams(seams.bad(), actions.seams()::flyTo)));
        document.watch(() -> {
            ImageSource images =
                    SkyEdits.images(document.scene(), document.activeLayer()).orElse(ImageSource.DEFAULT);
            slots.forEach((face, slot) ->
                    slot.show(images, face == document.selection().face()));
        });
    }

    private void addSlot(Face face, ContextMenu menu) {
        FaceSlot slot = new FaceSlot(face);
        slots.put(face, slot);
        getChildren().add(slot);
        Runnable select = () -> document.select(Selection.face(document.activeLayer(), face));
        slot.setOnMousePressed(press -> {
            menu.hide();
            slot.requestFocus();
            select.run();
        });
        slot.setOnMouseClicked(click -> {
            if (click.getButton() == MouseButton.PRIMARY && click.getClickCount() == 2) {
                actions.imports().chooseForFace(face);
            }
        });
        slot.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.SPACE || key.getCode() == KeyCode.ENTER) {
                select.run();
            }
        });
        slot.setOnContextMenuRequested(request -> menu.show(slot, request.getScreenX(), request.getScreenY()));
        Transfers.acceptDrops(
                slot, drag -> Optional.of(face), target -> slot.mark("target", target.isPresent()), actions.imports());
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
                actions.edits().swapFaces(other, face);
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
