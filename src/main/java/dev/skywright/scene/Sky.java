package dev.skywright.scene;

import dev.skywright.cube.SkyTurn;
import dev.skywright.image.Look;
import dev.skywright.image.ToneCurve;
import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.List;

/** A stack of layers and the adjustments that apply to all of them. */
@RecordBuilder
public record Sky(
        @Doc("From the farthest to the nearest.") @Range(min = 0, max = MAX_LAYERS) List<Layer> layers,
        @Doc("Degrees that the whole sky is turned to the right.") @Range(min = -360, max = 360) double yaw,
        @Doc("Stops of extra light.") @Range(min = -24, max = 24) double exposure,
        @Doc("How light above 1 is shown, and exported to 8 bits.") ToneCurve toneCurve,
        @Doc("Spread the rounding to 8 bits, against bands in smooth gradients.") boolean dither)
        implements SkyBuilder.With {
    public static final int MAX_LAYERS = 64;
    public static final Sky DEFAULT = new Sky(List.of(Layer.DEFAULT), 0, 0, ToneCurve.NONE, false);

    public static Sky of(LayerSource source) {
        return DEFAULT.withLayers(List.of(Layer.DEFAULT.withSource(source)));
    }

    public Look look() {
        return new Look(exposure, toneCurve, dither);
    }

    public SkyTurn turn() {
        return SkyTurn.yaw(yaw);
    }

    public List<Layer> visibleLayers() {
        return layers.stream().filter(Layer::visible).toList();
    }

    /** Every file that a layer reads, once each. */
    public List<Path> files() {
        return layers.stream()
                .flatMap(layer -> layer.source().files().stream())
                .distinct()
                .toList();
    }

    /** Whether there is nothing to see yet. */
    public boolean isEmpty() {
        return visibleLayers().stream().allMatch(layer -> layer.source().equals(ImageSource.DEFAULT));
    }

    /** The sky without what is applied after a bake, so that equal values bake alike. */
    public Sky withoutLook() {
        return withExposure(0).withToneCurve(ToneCurve.NONE).withDither(false);
    }

    public Sky unturned() {
        return withYaw(0);
    }
}
