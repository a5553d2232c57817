package dev.skywright.cli.flags;

import dev.skywright.image.ToneCurve;
import dev.skywright.scene.Scene;
import dev.skywright.scene.sky.Sky;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flags for the exposure and the tone curve. */
public final class LookFlags {
    private @Nullable Double exposure;
    private @Nullable ToneCurve curve;

    public void declare(Flags flags, String example) {
        flags.group("Exposure", example)
                .decimal(
                        "--exposure",
                        "EV",
                        "Stops to add. Without this or --tonemap, an HDR file that goes to 8 bits is exposed automatically.",
                        -Sky.MAX_STOPS,
                        Sky.MAX_STOPS,
                        given -> exposure = given)
                .choice(
                        "--tonemap",
                        "The tone curve for 8 bits; by default the scene's.",
                        ToneCurve::values,
                        given -> curve = given);
    }

    public boolean isGiven() {
        return exposure != null || curve != null;
    }

    public boolean namesCurve() {
        return curve != null && curve != ToneCurve.NONE;
    }

    public Scene applyTo(Scene scene) {
        Sky sky = scene.sky();
        return scene.withSky(sky.withExposure(sky.exposure() + Objects.requireNonNullElse(exposure, 0.0))
                .withToneCurve(Objects.requireNonNullElse(curve, sky.toneCurve())));
    }
}
