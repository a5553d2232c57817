package dev.skywright.editor.stage;

import dev.skywright.editor.document.Document;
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
import org.joml.Matrix4d;
import org.joml.Vector3d;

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

    /** The level picker goes with the balls, so the sky itself comes back when they leave. */
    public void togglePreviewBalls() {
        document.edit(
                "Preview balls",
                scene -> scene.withRendering(scene.rendering()
                        .withPreviewBalls(!scene.rendering().previewBalls())
                        .withSkyLevel(SkyLevel.SKY)));
    }

    /** Removes the selected item, or clears the selected face. */
    public void delete() {
        String title = document.selection().title(document.scene());
        if (document.selection() instanceof Selection.OfFace face) {
            document.edit(
                    "Clear " + title,
                    scene -> ImageLayers.change(scene, face.layerId(), images -> images.withFace(face.face(), null)));
        } else if (document.selection() instanceof Selection.OfItem<?> item) {
            document.edit("Delete " + title, scene -> item.list().remove(scene, item.id()), Selection.Fixed.SKY);
        }
    }

    public void duplicate() {
        if (document.selection() instanceof Selection.OfItem<?> item) {
            String copyId = Ids.fresh();
            document.edit(
                    "Duplicate " + item.title(document.scene()),
                    scene -> item.list().duplicate(scene, item.id(), copyId),
                    item.list().select(copyId));
        }
    }

    public void toggleVisible(Selection selection) {
        if (selection instanceof Selection.OfItem<?> item) {
            document.edit("Hide or show " + item.title(document.scene()), scene -> item.list()
                    .toggleVisible(scene, item.id()));
        }
    }

    /** Moves the selected item along its list, which is the order of drawing. */
    public void reorderBy(int places) {
        if (document.selection() instanceof Selection.OfItem<?> item) {
            reorder(item, item.list().indexOf(document.scene(), item.id()) + places);
        }
    }

    public void reorder(Selection.OfItem<?> item, int to) {
        document.edit(
                "Reorder " + item.title(document.scene()), scene -> item.list().move(scene, item.id(), to), item);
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
