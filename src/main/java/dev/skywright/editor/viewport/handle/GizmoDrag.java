package dev.skywright.editor.viewport.handle;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Workspace;
import dev.skywright.scene.Scene;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Lets the mouse drag a gizmo's handles. It sees events first, and keeps those that it uses from the camera. */
public final class GizmoDrag {
    public final ObjectProperty<GizmoMode> mode = new SimpleObjectProperty<>(GizmoMode.MOVE);
    /** The handle under the pointer, or in its grip. */
    public final IntegerProperty handle = new SimpleIntegerProperty(Gizmo.NONE);

    private final Region viewport;
    private final Workspace workspace;
    private final Vector2d start = new Vector2d();
    private @Nullable Gizmo gripped;
    private @Nullable Document grippedIn;

    public GizmoDrag(Region viewport, Workspace workspace) {
        this.viewport = viewport;
        this.workspace = workspace;
        viewport.addEventFilter(MouseEvent.MOUSE_MOVED, this::hover);
        viewport.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            hover(press);
            boolean onHandle = handle.get() != Gizmo.NONE && press.getButton() == MouseButton.PRIMARY;
            gripped = onHandle ? gizmoIn(workspace.scene()).orElse(null) : null;
            grippedIn = workspace.document();
            start.set(press.getX(), press.getY());
        });
        viewport.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
    }

    public Optional<Gizmo> gizmoIn(Scene scene) {
        return Movable.selectedIn(scene, workspace.selection())
                .flatMap(selected -> Gizmo.of(mode.get(), selected, scene, viewport.getWidth(), viewport.getHeight()));
    }

    /** Whether the last press was on a handle. */
    public boolean tookPress() {
        return gripped != null;
    }

    private void hover(MouseEvent mouse) {
        handle.set(gizmoIn(workspace.scene())
                .map(gizmo -> gizmo.handleAt(new Vector2d(mouse.getX(), mouse.getY())))
                .orElse(Gizmo.NONE));
    }

    private void drag(MouseEvent mouse) {
        if (gripped != null && grippedIn != null) {
            grippedIn.edit(
                    gripped.mode().label() + " " + gripped.selected().name(),
                    gripped.dragged(
                            handle.get(), start, new Vector2d(mouse.getX(), mouse.getY()), mouse.isShortcutDown()));
            mouse.consume();
        }
    }
}
