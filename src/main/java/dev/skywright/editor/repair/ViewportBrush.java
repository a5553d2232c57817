package dev.skywright.editor.repair;

import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.preview.SkyPreview;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.editor.viewport.overlay.Pen;
import dev.skywright.render.Lens;
import java.util.List;
import java.util.Optional;
import javafx.event.EventDispatcher;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Hands the 3D view's left button to the brush, and draws the brush's marks there. */
public final class ViewportBrush {
    private static final double TRAIL_OPACITY = 0.35;
    private static final double CROSS_PIXELS = 6;

    private final Viewport viewport;
    private final BrushTool brush;
    private final Canvas rings = new Canvas();

    /** Its discs are opaque and it is not, so they do not darken where they overlap. */
    private final Canvas trail = new Canvas();

    private List<Vector3dc> drawnDabs = List.of();
    private Optional<Vector2d> pointer = Optional.empty();
    private boolean holdsButton;

    public ViewportBrush(Viewport viewport, BrushTool brush, Workspace workspace, SkyPreview preview) {
        this.viewport = viewport;
        this.brush = brush;
        trail.setOpacity(TRAIL_OPACITY);
        viewport.toolLayer.getChildren().addAll(trail, rings);
        // A filter would not keep a press from the view's own filters, which grip its handles.
        EventDispatcher others = viewport.getEventDispatcher();
        viewport.setEventDispatcher((event, tail) ->
                event instanceof MouseEvent mouse && takes(mouse) ? null : others.dispatchEvent(event, tail));
        brush.kindProperty().subscribe(kind -> {
            viewport.setCursor(kind.isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
            lensChanged();
        });
        viewport.clicks.activeProperty().subscribe(asking -> {
            if (asking) {
                brush.putDown();
            }
        });
        brush.marksProperty().subscribe(this::draw);
        viewport.layoutBoundsProperty().subscribe(this::lensChanged);
        workspace.stateProperty().map(state -> state.scene().camera()).subscribe(camera -> lensChanged());
        preview.unrepairedProperty().subscribe(before -> viewport.hint.set(before ? "Before repairs" : ""));
    }

    private boolean takes(MouseEvent mouse) {
        Point2D at = viewport.sceneToLocal(mouse.getSceneX(), mouse.getSceneY());
        EventType<? extends MouseEvent> type = mouse.getEventType();
        if (type == MouseEvent.MOUSE_EXITED || type == MouseEvent.MOUSE_EXITED_TARGET) {
            pointer = Optional.empty();
            brush.leave();
            return false;
        }
        pointer = Optional.of(new Vector2d(at.getX(), at.getY()));
        boolean left = mouse.getButton() == MouseButton.PRIMARY;
        if (type == MouseEvent.MOUSE_PRESSED && left) {
            holdsButton = brush.isActive();
        }
        Vector3dc shown = viewport.directionAt(at.getX(), at.getY());
        if (!holdsButton || !left) {
            if (brush.isActive() && (type == MouseEvent.MOUSE_MOVED || type == MouseEvent.MOUSE_DRAGGED)) {
                brush.hover(shown);
            }
            return false;
        }
        if (type == MouseEvent.MOUSE_PRESSED) {
            viewport.requestFocus();
            if (mouse.isAltDown() || mouse.isShortcutDown()) {
                brush.setSource(shown);
            } else {
                brush.begin(shown);
            }
        } else if (type == MouseEvent.MOUSE_DRAGGED) {
            brush.extend(shown);
        } else if (type == MouseEvent.MOUSE_RELEASED) {
            brush.end();
        }
        return true;
    }

    /** Another part of the sky is under the pointer now, though that has not moved. */
    private void lensChanged() {
        for (Canvas canvas : List.of(rings, trail)) {
            canvas.setWidth(brush.isActive() ? viewport.getWidth() : 0);
            canvas.setHeight(brush.isActive() ? viewport.getHeight() : 0);
        }
        if (brush.isActive()) {
            clear(trail);
            drawnDabs = List.of();
            pointer.ifPresent(at -> brush.hover(viewport.directionAt(at.x, at.y)));
            draw(brush.marksProperty().get());
        }
    }

    private void draw(BrushMarks marks) {
        drawTrail(marks);
        clear(rings);
        Pen pen = new Pen(rings.getGraphicsContext2D(), viewport.lens());
        marks.pointer().ifPresent(at -> {
            pen.path(inWorld(marks.core(at)), Color.gray(1, 0.45), 0.8);
            pen.path(inWorld(marks.rim(at)), Color.WHITE, 1.3);
        });
        marks.source().ifPresent(at -> {
            pen.path(inWorld(marks.rim(at)), Pen.SELECTED, 1.3);
            pen.locate(Lens.flipHandedness(at)).ifPresent(point -> {
                pen.canvas().strokeLine(point.x - CROSS_PIXELS, point.y, point.x + CROSS_PIXELS, point.y);
                pen.canvas().strokeLine(point.x, point.y - CROSS_PIXELS, point.x, point.y + CROSS_PIXELS);
            });
        });
    }

    /** Only the discs that are new. */
    private void drawTrail(BrushMarks marks) {
        List<Vector3dc> dabs = marks.dabs();
        if (dabs.size() < drawnDabs.size() || !dabs.subList(0, drawnDabs.size()).equals(drawnDabs)) {
            clear(trail);
            drawnDabs = List.of();
        }
        Pen pen = new Pen(trail.getGraphicsContext2D(), viewport.lens());
        dabs.stream().skip(drawnDabs.size()).forEach(dab -> pen.fill(inWorld(marks.rim(dab)), Pen.ACCENT));
        drawnDabs = dabs;
        trail.setVisible(!dabs.isEmpty());
    }

    private static void clear(Canvas canvas) {
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    }

    private static List<Vector3d> inWorld(List<Vector3dc> shown) {
        return shown.stream().map(Lens::flipHandedness).toList();
    }
}
