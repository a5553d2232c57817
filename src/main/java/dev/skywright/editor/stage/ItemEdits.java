package dev.skywright.editor.stage;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.Fragment;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.render.mesh.Assets;
import dev.skywright.render.mesh.Box;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.SkyLevel;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Item;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Adds, removes and reorders the layers, objects and lights of a document. */
public record ItemEdits(Document document) {
    /** Metres around a framed light. */
    private static final double LIGHT_RADIUS = 1.5;

    public <T extends Record & Item<T>> void add(SceneList<T> list, T item) {
        String id = Ids.fresh();
        document.edit("Add " + item.name(), scene -> list.add(scene, id, item), list.select(id));
    }

    /** Adds an object at the point that the camera orbits. */
    public void addAhead(SceneObject object) {
        add(
                SceneList.OBJECTS,
                object.withPosition(
                        Navigation.withinReach(Navigation.pivot(document.scene().camera()))));
    }

    /** Adds objects with the middles of their bases on a point. */
    public void addStanding(List<SceneObject> objects, Assets assets, Vector3dc point) {
        for (SceneObject object : objects) {
            Box box = assets.modelOf(object).bounds().transform(object.toWorld(new Matrix4d()));
            Vector3d base = box.centre().setComponent(1, box.min().y());
            add(
                    SceneList.OBJECTS,
                    object.withPosition(Navigation.withinReach(
                            object.position().toVector().add(point).sub(base))));
        }
    }

    /** The level picker goes with the balls, so the sky itself comes back when they leave. */
    public void togglePreviewBalls() {
        document.edit(
                "Preview balls",
                scene -> scene.withRendering(scene.rendering()
                        .withPreviewBalls(!scene.rendering().previewBalls())
                        .withSkyLevel(SkyLevel.SKY)));
    }

    /** Removes the selected items, or clears the selected face. {@code verb} starts the edit's label. */
    public void delete(String verb) {
        Selection selection = document.selection();
        String title = selection.title(document.scene());
        if (selection instanceof Selection.OfFace face) {
            document.edit(
                    "Clear " + title,
                    scene -> ImageLayers.change(scene, face.layerId(), images -> images.withFace(face.face(), null)));
        } else if (!selection.items().isEmpty()) {
            document.edit(
                    verb + " " + title,
                    scene -> SceneList.inEach(scene, (list, now) -> list.removeAll(now, selection.idsIn(list))),
                    Selection.Fixed.SKY);
        }
    }

    public void duplicate() {
        Selection selection = document.selection();
        document.add(
                "Duplicate " + selection.title(document.scene()), Fragment.of(document.scene(), selection), selection);
    }

    /** Hides the items, or shows them if all are hidden. */
    public void toggleVisible(Selection selection) {
        boolean shown = SceneList.ALL.stream()
                .flatMap(list -> list.allSelected(document.scene(), selection).stream())
                .anyMatch(item -> item.visible());
        document.edit(
                (shown ? "Hide " : "Show ") + selection.title(document.scene()),
                scene -> SceneList.inEach(scene, (list, now) -> list.setVisible(now, selection.idsIn(list), !shown)));
    }

    /** Moves the selected items one row in the outliner, which lists the layers from the front and the rest as they are drawn. */
    public void shift(boolean up) {
        Selection selection = document.selection();
        document.edit(
                "Reorder " + selection.title(document.scene()),
                scene -> SceneList.inEach(
                        scene,
                        (list, now) -> list.shift(now, selection.idsIn(list), up == list.equals(SceneList.LAYERS))));
    }

    /** Moves the selected items of another item's list to its place. */
    public void moveOnto(Selection.OfItem<?> onto) {
        Selection selection = document.selection();
        document.edit("Reorder " + selection.title(document.scene()), scene -> onto.list()
                .move(scene, selection.idsIn(onto.list()), onto.id()));
    }

    /** Renames an item, or the sky. A blank name changes nothing. */
    public void rename(Selection selection, String name) {
        if (!name.isBlank()) {
            document.edit(
                    "Rename " + selection.title(document.scene()),
                    scene -> selection instanceof Selection.OfItem<?> item
                            ? item.list().rename(scene, item.id(), name.strip())
                            : scene.withName(name.strip()));
        }
    }

    /** Whether the selection is an object, or a light with a place. */
    static boolean canFrame(Document.State state) {
        return SceneList.OBJECTS.selected(state.scene(), state.selection()).isPresent()
                || SceneList.LIGHTS
                        .selected(state.scene(), state.selection())
                        .filter(light -> !light.isSun())
                        .isPresent();
    }

    /** Moves the camera, without turning it, until the selected object or light fills the view. */
    public void frameSelection(Assets assets) {
        Scene scene = document.scene();
        SceneList.OBJECTS.selected(scene, document.selection()).ifPresent(object -> {
            Box box = assets.modelOf(object).bounds().transform(object.toWorld(new Matrix4d()));
            double scale = object.backdrop() ? scene.rendering().backdropScale() : 1;
            Vector3d origin =
                    object.backdrop() ? scene.rendering().backdropOrigin().toVector() : new Vector3d();
            frame(box.centre().sub(origin).mul(scale), box.size().length() / 2 * scale);
        });
        SceneList.LIGHTS.selected(scene, document.selection()).ifPresent(light -> {
            if (light.source() instanceof LightSource.Placed placed) {
                frame(placed.position().toVector(), LIGHT_RADIUS);
            }
        });
    }

    private void frame(Vector3d centre, double radius) {
        double distance =
                radius / Math.sin(Math.toRadians(document.scene().camera().fov()) / 2);
        document.navigate(Navigation.around(document.scene().camera(), centre, distance));
    }
}
