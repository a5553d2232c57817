package dev.skywright.editor.faces;

import dev.skywright.cube.Face;
import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.image.Orientation;
import dev.skywright.scene.layer.ImageSource;

/** Edits of the faces of a document's active layer. */
public record FaceEdits(Document document) {

    /** Turns or flips the selected face. */
    public void move(String label, Orientation further) {
        if (document.selection() instanceof Selection.OfFace selected) {
            selected.recordIn(document.scene())
                    .ifPresent(image -> document.edit(
                            label,
                            scene -> ImageLayers.change(
                                    scene,
                                    selected.layerId(),
                                    images -> images.withFace(selected.face(), image.moved(further)))));
        }
    }

    public void swap(Face from, Face to) {
        document.state()
                .activeLayer()
                .ifPresent(layerId -> document.edit(
                        "Swap " + from.side() + " and " + to.side(),
                        scene -> ImageLayers.change(scene, layerId, images -> images.withFace(
                                        from, images.faces().get(to))
                                .withFace(to, images.faces().get(from))),
                        new Selection.OfFace(layerId, to)));
    }

    /** Switches healing on at a usual width, or off. */
    public void toggleHeal() {
        document.state()
                .activeLayer()
                .ifPresent(layerId -> document.edit(
                        "Heal seams",
                        scene -> ImageLayers.change(
                                scene,
                                layerId,
                                images -> images.withHeal(images.heal() > 0 ? 0 : ImageSource.USUAL_HEAL)),
                        SceneList.LAYERS.select(layerId)));
    }
}
