package dev.skywright.scene.layer;

import dev.skywright.json.Doc;
import dev.skywright.json.Range;
import dev.skywright.json.Variant;
import dev.skywright.scene.value.Rgb;

/** One colour over everything below the horizon. */
@Variant("ground")
public record Ground(
        Rgb color,
        @Doc(BRIGHTNESS) @Range(min = 0, max = 1000) double brightness,
        @Doc("Degrees below the horizon over which it fades in.") @Range(min = 0, max = 90) double softness)
        implements LayerSource {
    public static final Ground DEFAULT = new Ground(new Rgb(0x4A4B48), 1, 6);

    @Override
    public boolean isUnlit() {
        return true;
    }
}
