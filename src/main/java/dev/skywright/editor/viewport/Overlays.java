package dev.skywright.editor.viewport;

import dev.skywright.cube.Edge;
import dev.skywright.cube.Face;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.editor.preferences.Preferences;
import dev.skywright.editor.viewport.handle.GizmoDrag;
import dev.skywright.editor.viewport.handle.SkyHandle;
import dev.skywright.editor.viewport.overlay.DayGuides;
import dev.skywright.editor.viewport.overlay.ObjectGuides;
import dev.skywright.editor.viewport.overlay.Pen;
import dev.skywright.editor.viewport.overlay.SkyGuides;
import dev.skywright.render.Frame;
import dev.skywright.render.Lens;
import dev.skywright.scene.Scene;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.TimeOfDay;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.Canvas;
import org.joml.Vector3dc;

/** What is drawn over one frame. It uses that frame's scene, so it never runs ahead of the picture. */
record Overlays(
        Frame frame,
        Selection selection,
        Preferences wanted,
        Optional<Face> dropTarget,
        List<Edge> badSeams,
        GizmoDrag gizmos,
        String hint,
        Optional<Vector3dc> mark,
        Optional<TimeOfDay> time,
        Optional<DayPath> path) {
    void draw(Canvas canvas) {
        Scene scene = frame.scene();
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        Pen pen = pen(canvas, false);
        SkyGuides sky = new SkyGuides(pen, ImageLayers.faceRotation(scene, selection));
        if (wanted.edges()) {
            sky.edges();
        }
        if (wanted.horizon()) {
            sky.horizon();
        }
        DayGuides day = new DayGuides(pen, scene.sky().rotation());
        time.filter(any -> wanted.horizon() || path.isPresent()).ifPresent(day::compassPoints);
        path.ifPresent(day::path);
        selection.selectedFace().ifPresent(sky::selected);
        badSeams.forEach(sky::seam);
        dropTarget.ifPresent(sky::dropTarget);
        if (wanted.faceNames() || dropTarget.isPresent()) {
            sky.faceNames();
        }
        new ObjectGuides(pen).lights(scene.lights(), selection);
        SceneList.OBJECTS.allSelected(scene, selection).forEach(object -> new ObjectGuides(
                        pen(canvas, object.backdrop()))
                .selected(object, frame.assets().modelOf(object)));
        gizmos.gizmoIn(scene).ifPresent(gizmo -> gizmo.draw(pen, gizmos.handle.get()));
        SceneList.LAYERS
                .selected(scene, selection)
                .flatMap(layer -> SkyHandle.of(scene, layer.id(), frame.time()))
                .ifPresent(handle -> handle.draw(pen, path.isEmpty()));
        mark.map(Lens::flipHandedness).flatMap(pen::locate).ifPresent(at -> pen.disc(at.x, at.y, 4, Pen.SELECTED));
        if (!hint.isEmpty()) {
            pen.label(canvas.getWidth() / 2, canvas.getHeight() - 28, hint, 14);
        }
        if (wanted.compass()) {
            sky.compass();
        }
    }

    private Pen pen(Canvas canvas, boolean backdrop) {
        return new Pen(
                canvas.getGraphicsContext2D(),
                new Lens(frame.scene().cameraFor(backdrop), canvas.getWidth(), canvas.getHeight()));
    }
}
