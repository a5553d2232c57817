package dev.skywright.editor.model;

import dev.skywright.cube.Face;
import dev.skywright.image.Orientation;
import dev.skywright.render.mesh.Assets;
import dev.skywright.render.mesh.Box;
import dev.skywright.scene.Scene;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.settings.SkyLevel;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Item;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Edits of the selection, and of what the scene holds. */
public final class SceneActions {
    private final Document document;

    public SceneActions(Document document) {
        this.document = document;
    }

    public void moveFace(String label, Orientation further) {
        Selection selection = document.selection();
        if (selection.in(document.scene()).orElse(null) instanceof FaceImage image) {
            document.edit(label, scene -> selection.replace(scene, image.moved(further)));
        }
    }

    public void swapFaces(Face from, Face to) {
        int layer = document.activeLayer();
        document.edit(
                "Swap " + from.side() + " and " + to.side(),
                scene -> SkyEdits.changeImages(scene, layer, images -> SkyEdits.swap(images, from, to)),
                Selection.face(layer, to));
    }

    public <T extends Item<T>> void add(SceneList<T> list, T item) {
        int end = list.size(document.scene());
        if (list.hasRoom(document.scene())) {
            document.edit("Add " + item.name(), scene -> list.insert(scene, end, item), list.select(end));
        }
    }

    /** Adds an object at the point that the camera orbits. */
    public void addAhead(SceneObject object) {
        add(
                SceneList.OBJECTS,
                object.withPosition(
                        Navigation.withinReach(Navigation.pivot(document.scene().camera()))));
    }

    /** The level picker goes with the balls, so the sky itself comes back when they leave. */
    public void togglePreviewBalls() {
        document.edit(
                "Preview balls",
                scene -> scene.withRendering(scene.rendering()
                        .withPreviewBalls(!scene.rendering().previewBalls())
                        .withSkyLevel(SkyLevel.SKY)));
    }

    public boolean canDelete() {
        Selection selection = document.selection();
        return (selection.face() != null || selection.list().isPresent())
                && selection.in(document.scene()).isPresent();
    }

    /** Removes the selected item, or clears the selected face. */
    public void delete() {
        Selection selection = document.selection();
        Face face = selection.face();
        String title = selection.title(document.scene());
        if (face != null) {
            document.edit(
                    "Clear " + title,
                    scene -> SkyEdits.changeImages(scene, selection.index(), images -> images.withFace(face, null)));
        }
        selection
                .list()
                .ifPresent(list -> document.edit(
                        "Delete " + title, scene -> list.remove(scene, selection.index()), Selection.SKY));
    }

    public void duplicate() {
        Selection selection = document.selection();
        selection
                .list()
                .filter(list -> list.hasRoom(document.scene()))
                .ifPresent(list -> document.edit(
                        "Duplicate " + selection.title(document.scene()),
                        scene -> list.duplicate(scene, selection.index()),
                        list.select(selection.index() + 1)));
    }

    public void toggleVisible(Selection selection) {
        selection
                .list()
                .ifPresent(list -> document.edit(
                        "Hide or show " + selection.title(document.scene()),
                        scene -> list.toggleVisible(scene, selection.index())));
    }

    /** Moves an item to another place in its list, which is the order of drawing. */
    public void reorder(Selection selection, int to) {
        selection
                .list()
                .filter(list -> list.at(document.scene(), to).isPresent())
                .ifPresent(list -> document.edit(
                        "Reorder " + selection.title(document.scene()),
                        scene -> list.move(scene, selection.index(), to),
                        list.select(to)));
    }

    /** Moves the camera, without turning it, until the selected object or light fills the view. */
    public void frameSelection(Assets assets) {
        Scene scene = document.scene();
        Object selected = document.selection().in(scene).orElse(null);
        if (selected instanceof SceneObject object) {
            Box box = assets.modelOf(object).bounds().transform(object.toWorld(new Matrix4d()));
            double scale = object.backdrop() ? scene.rendering().backdropScale() : 1;
            Vector3d origin =
                    object.backdrop() ? scene.rendering().backdropOrigin().toVector() : new Vector3d();
            frame(box.centre().sub(origin).mul(scale), box.size().length() / 2 * scale);
        } else if (selected instanceof Light light && light.source() instanceof LightSource.Placed placed) {
            frame(placed.position().toVector(), 1.5);
        }
    }

    private void frame(Vector3d centre, double radius) {
        double distance =
                radius / Math.sin(Math.toRadians(document.scene().camera().fov()) / 2);
        document.navigate(Navigation.around(document.scene().camera(), centre, distance));
    }
}
