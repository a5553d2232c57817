package dev.skywright.editor.viewport;

import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.document.Workspace;
import dev.skywright.render.Lens;
import dev.skywright.scene.stage.Camera;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;

/** Moves the camera with drags and the wheel. */
final class MouseNavigation {
    private static final double ORBIT_DEGREES_PER_PIXEL = 0.35;
    private static final double ZOOM_PER_PIXEL = 0.0025;

    private final Region viewport;
    private final Workspace workspace;
    private final ObservableBooleanValue orbiting;
    private double lastX;
    private double lastY;

    /** {@code orbiting} says whether the left button orbits instead of looking. */
    MouseNavigation(Region viewport, Workspace workspace, ObservableBooleanValue orbiting) {
        this.viewport = viewport;
        this.workspace = workspace;
        this.orbiting = orbiting;
        viewport.addEventHandler(MouseEvent.MOUSE_PRESSED, this::remember);
        viewport.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        viewport.addEventHandler(ScrollEvent.SCROLL, this::scroll);
        viewport.setOnZoom(pinch ->
                workspace.document().navigate(Navigation.zoom(workspace.scene().camera(), 1 / pinch.getZoomFactor())));
    }

    private void remember(MouseEvent mouse) {
        lastX = mouse.getX();
        lastY = mouse.getY();
    }

    private void drag(MouseEvent mouse) {
        double right = mouse.getX() - lastX;
        double down = mouse.getY() - lastY;
        remember(mouse);
        Camera camera = workspace.scene().camera();
        double perPixel = 1 / new Lens(camera, viewport.getWidth(), viewport.getHeight()).focalLength();
        double degrees = Math.toDegrees(perPixel);
        if (mouse.getButton() == MouseButton.SECONDARY) {
            workspace.document().navigate(Navigation.look(camera, right * degrees, -down * degrees));
        } else if (mouse.isShiftDown()) {
            double metres = perPixel * camera.orbit();
            workspace.document().navigate(Navigation.fly(camera, -right * metres, down * metres, 0));
        } else if (orbiting.get() || mouse.isAltDown() || mouse.getButton() == MouseButton.MIDDLE) {
            workspace
                    .document()
                    .navigate(
                            Navigation.orbit(camera, right * ORBIT_DEGREES_PER_PIXEL, -down * ORBIT_DEGREES_PER_PIXEL));
        } else {
            // The sky follows the pointer, as if held.
            workspace.document().navigate(Navigation.look(camera, -right * degrees, down * degrees));
        }
    }

    private void scroll(ScrollEvent wheel) {
        double factor = Math.exp(-wheel.getDeltaY() * ZOOM_PER_PIXEL);
        Camera camera = workspace.scene().camera();
        boolean dolly = orbiting.get() != wheel.isShortcutDown();
        workspace.document().navigate(dolly ? Navigation.dolly(camera, factor) : Navigation.zoom(camera, factor));
    }
}
