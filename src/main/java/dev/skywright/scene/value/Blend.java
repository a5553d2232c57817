package dev.skywright.scene.value;

import dev.skywright.core.Keyed;

/** How a layer's light meets that of the layers behind it. */
public enum Blend implements Keyed {
    NORMAL("Normal"),
    ADD("Add"),
    MULTIPLY("Multiply"),
    SCREEN("Screen");

    private final String label;

    Blend(String label) {
        this.label = label;
    }

    /** Whether the result depends on the colour behind, so that the layer cannot be drawn on a box of its own. */
    public boolean readsBehind() {
        return this == MULTIPLY || this == SCREEN;
    }

    @Override
    public String label() {
        return label;
    }
}
