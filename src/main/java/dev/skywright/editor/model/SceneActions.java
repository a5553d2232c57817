package dev.skywright.editor.model;

import dev.skywright.cube.Face;
import dev.skywright.image.Orientation;
import dev.skywright.scene.FaceImage;
import dev.skywright.scene.Lists;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneObject;
import dev.skywright.scene.Shape;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    /** Adds an object beside the point that the camera orbits. */
    public void add(Shape shape) {
        Scene now = document.scene();
        Vector3d place = Navigation.pivot(now.camera());
        List<SceneObject> objects = now.objects();
        SceneObject object = SceneObject.of(shape)
                .withName(freeName(
                        shape.label(), objects.stream().map(SceneObject::name).collect(Collectors.toSet())))
                .withPosition(Navigation.withinReach(place));
        if (objects.size() < Scene.MAX_OBJECTS) {
            document.edit(
                    "Add " + object.name(),
                    scene -> scene.withObjects(Lists.insert(objects, objects.size(), object)),
                    Selection.object(objects.size()));
        }
    }

    public boolean canDelete() {
        Selection.Kind kind = document.selection().kind();
        return (kind == Selection.Kind.FACE || kind == Selection.Kind.OBJECT)
                && document.selection().in(document.scene()).isPresent();
    }

    /** Removes the selected thing, or clears the selected face. */
    public void delete() {
        Selection selection = document.selection();
        Face face = selection.face();
        String title = selection.title(document.scene());
        if (face != null) {
            document.edit(
                    "Clear " + title,
                    scene -> SkyEdits.changeImages(scene, selection.index(), images -> images.withFace(face, null)));
        } else if (selection.kind() == Selection.Kind.OBJECT) {
            document.edit(
                    "Delete " + title,
                    scene -> scene.withObjects(Lists.remove(scene.objects(), selection.index())),
                    Selection.SKY);
        }
    }

    private static String freeName(String wanted, Set<String> taken) {
        String stem = wanted.replaceFirst(" \\d+$", "");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + " " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
