package dev.skywright.importer.pack;

import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.value.Rgb;
import org.joml.Vector3d;

/** The factors by which a material multiplies its sky's linear light. */
public record Tint(double red, double green, double blue) {
    public static final Tint NONE = new Tint(1, 1, 1);

    // The limits suit both a layer's exposure and a decoding's range.
    private static final double DIMMEST = 0.001;
    private static final double BRIGHTEST = 10_000;

    public Tint times(double factor) {
        return new Tint(red * factor, green * factor, blue * factor);
    }

    /** A layer's tint has only 8 bits, so its exposure carries the magnitude. */
    public Layer applyTo(Layer layer) {
        return layer.withTint(Rgb.ofLinear(new Vector3d(red, green, blue).div(brightness())))
                .withExposure(StrictMath.log(brightness()) / StrictMath.log(2));
    }

    double brightness() {
        return Math.max(DIMMEST, Math.min(BRIGHTEST, Math.max(red, Math.max(green, blue))));
    }

    /** The tint without its {@link #brightness}. */
    Tint normalised() {
        return new Tint(red / brightness(), green / brightness(), blue / brightness());
    }
}
