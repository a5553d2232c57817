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
        @Doc("How much the layer shifts as the camera moves: 1 over its distance in metres. 0 is infinitely far.")
                @Range(min = 0, max = 1)
                double parallax,
        @Doc("Degrees a second that the layer turns to the right while playing.") @Range(min = -360, max = 360)
                double spin,
        LayerSource source,
        Extras extras)
        implements LayerBuilder.With, Item<Layer> {
    public static final Layer DEFAULT = new Layer("Images", true, 1, 0, 0, ImageSource.DEFAULT, Extras.NONE);

    @Override
    public Layer withName(String changed) {
        return with().name(changed).build();
    }

    @Override
    public Layer withVisible(boolean changed) {
        return with().visible(changed).build();
    }
}
