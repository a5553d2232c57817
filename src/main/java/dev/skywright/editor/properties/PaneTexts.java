package dev.skywright.editor.properties;

import dev.skywright.cube.Face;
import dev.skywright.editor.document.ImageLayers;
import dev.skywright.editor.document.Selection;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.picture.FaceImage;
import java.util.Map;

/** The texts in a property pane that depend on the scene, by the ids of their labels. */
final class PaneTexts {
    private PaneTexts() {}

    static Map<String, String> of(Scene scene, Selection selection) {
        if (selection instanceof Selection.OfFace selected) {
            return Map.of(
                    "face-file",
                    describe(ImageLayers.images(scene, selected.layerId()).orElseThrow(), selected.face()));
        }
        return selection.equals(Selection.Fixed.RENDERING) ? Map.of("method-summary", method(scene)) : Map.of();
    }

    private static String describe(ImageSource images, Face face) {
        FaceImage image = images.faces().get(face);
        if (image != null) {
            return image.describe();
        }
        return images.panorama() == null
                ? "No image yet. Drop one on this face, or choose a file."
                : "This face comes from the panorama. An image of its own would cover it.";
    }

    private static String method(Scene scene) {
        String text = scene.skyMethodNote().orElse(scene.skyMethod().summary());
        boolean layered =
                scene.sky().visibleLayers().stream().anyMatch(layer -> layer.parallax() != 0 || layer.spin() != 0);
        return layered ? text + " Moving layers work with every method, but each shades the sky’s pixels again." : text;
    }
}
