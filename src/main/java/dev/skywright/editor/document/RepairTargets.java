package dev.skywright.editor.document;

import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Paint;
import java.util.Optional;
import java.util.function.Predicate;

/** Which layer a repair goes to: the selected one if it can take it, and otherwise the nearest that is shown. */
public final class RepairTargets {
    private RepairTargets() {}

    /** A layer of images that has some. */
    public static Optional<Layer> images(Document.State state) {
        return find(state, RepairTargets::hasImages);
    }

    public static Optional<Layer> paint(Document.State state) {
        return find(state, layer -> layer.source() instanceof Paint);
    }

    public static Optional<Layer> any(Document.State state) {
        return find(state, layer -> true);
    }

    public static boolean hasImages(Layer layer) {
        return layer.source() instanceof ImageSource images
                && !images.pictures().isEmpty();
    }

    private static Optional<Layer> find(Document.State state, Predicate<Layer> suits) {
        Optional<Layer> selected = state.selection() instanceof Selection.OfFace face
                ? SceneList.LAYERS.find(state.scene(), face.layerId())
                : SceneList.LAYERS.selected(state.scene(), state.selection());
        return selected.filter(suits).or(() -> state.scene().sky().visibleLayers().stream()
                .filter(suits)
                .reduce((far, near) -> near));
    }
}
