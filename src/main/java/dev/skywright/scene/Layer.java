package dev.skywright.scene;

import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;

/** One sheet of the sky. */
@RecordBuilder
public record Layer(
        String name,
        @Doc("A hidden layer is neither shown nor exported.") boolean visible,
        @Doc("How much the layer covers those behind it.") @Range(min = 0, max = 1) double opacity,
        LayerSource source,
        Extras extras)
        implements LayerBuilder.With {
    public static final Layer DEFAULT = new Layer("Images", true, 1, ImageSource.DEFAULT, Extras.NONE);
}
