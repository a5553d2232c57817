package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;

/** A veil that is thickest at the horizon. */
@Variant("haze")
public record Haze(
        Rgb color,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("Degrees from the horizon at which half of it is left.") @Range(min = 0.5, max = 90) double height)
        implements LayerSource {
    public static final Haze DEFAULT = new Haze(new Rgb(0xD5E0EA), 1, 5);

    @Override
    public boolean isUnlit() {
        return true;
    }
}
