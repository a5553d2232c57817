package dev.skywright.editor.repair;

import dev.skywright.editor.document.Document;
import dev.skywright.editor.document.RepairTargets;
import dev.skywright.scene.layer.Layer;
import java.util.Optional;

/** What a stroke does. */
public enum BrushKind {
    REMOVE("Remove"),
    CLONE("Clone"),
    HIDE("Hide"),
    SHOW("Show"),
    PAINT("Paint"),
    ERASE("Erase"),
    /** No brush, but one click in a photograph's open sky, which hides that down to the skyline. */
    SKYLINE("Replace the sky");

    private final String label;

    BrushKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether it paints a layer's mask, which every layer has.  */
    public boolean paintsMask() {
        return this == HIDE || this == SHOW;
    }

    /** Whether it works on a paint layer. */
    public boolean paintsColor() {
        return this == PAINT || this == ERASE;
    }

    /** Why it has no layer to work on. */
    String withoutTarget() {
        return paintsMask()
                ? "There is no layer to paint on."
                : label + " works on " + (paintsColor() ? "a paint layer" : "a layer of images")
                        + ", and none is shown.";
    }

    /** The layer that this brush would work on. */
    Optional<Layer> targetIn(Document.State state) {
        if (paintsColor()) {
            return RepairTargets.paint(state);
        }
        return paintsMask() ? RepairTargets.any(state) : RepairTargets.images(state);
    }
}
