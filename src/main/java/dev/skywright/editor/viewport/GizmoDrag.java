package dev.skywright.editor.viewport;

import dev.skywright.editor.model.Document;
import dev.skywright.scene.Scene;
import java.util.Locale;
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
final class GizmoDrag {
    final ObjectProperty<GizmoMode> mode = new SimpleObjectProperty<>(GizmoMode.MOVE);
    /** The handle under the pointer, or in its grip. */
    final IntegerProperty handle = new SimpleIntegerProperty(Gizmo.NONE);

    private final Region viewport;
    private final Document document;
    private final Vector2d start = new Vector2d();
    private @Nullable Gizmo gripped;

    GizmoDrag(Region viewport, Document document) {
        this.viewport = viewport;
        this.document = document;
        viewport.addEventFilter(MouseEvent.MOUSE_MOVED, this::hover);
        viewport.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            hover(press);
            boolean onHandle = handle.get() != Gizmo.NONE && press.getButton() == MouseButton.PRIMARY;
            gripped = onHandle ? gizmoIn(document.scene()).orElse(null) : null;
            start.set(press.getX(), press.getY());
        });
        viewport.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
    }

    Optional<Gizmo> gizmoIn(Scene scene) {
        return document.selection()
                .in(scene)
                .flatMap(selected -> Gizmo.of(mode.get(), selected, scene, viewport.getWidth(), viewport.getHeight()));
    }

    /** Whether the last press was on a handle. */
    boolean tookPress() {
        return gripped != null;
    }

    private void hover(MouseEvent mouse) {
        handle.set(gizmoIn(document.scene())
                .map(gizmo -> gizmo.handleAt(new Vector2d(mouse.getX(), mouse.getY())))
                .orElse(Gizmo.NONE));
    }

    private void drag(MouseEvent mouse) {
        if (gripped != null
                && gripped.selected()
                        .getClass()
                        .isInstance(document.selection().in(document.scene()).orElse(null))) {
            Object changed = gripped.dragged(
                    handle.get(), start, new Vector2d(mouse.getX(), mouse.getY()), mouse.isShortcutDown());
            String verb = gripped.mode().name().charAt(0)
                    + gripped.mode().name().substring(1).toLowerCase(Locale.ROOT);
            document.edit(verb + " " + document.selection().title(document.scene()), scene -> document.selection()
                    .replace(scene, changed));
            mouse.consume();
        }
    }
}
