package dev.skywright.render;

import dev.skywright.scene.settings.DepthBits;
import dev.skywright.scene.stage.Camera;
import java.math.BigDecimal;
import java.math.MathContext;

/** How finely a depth buffer tells distances apart. */
public record DepthPrecision(Camera camera, DepthBits bits) {
    /** The metres between neighbouring stored values at a depth. */
    public double resolutionAt(double depth) {
        double span = 1 / (1 - camera.near() / camera.farPlane());
        double stored = span * (1 - camera.near() / depth);
        return bits.stepAt(stored) * depth * depth / (span * camera.near());
    }

    /** A length to two digits, in a unit that suits it. */
    public static String length(double metres) {
        double scale = metres >= 0.9995 ? 1 : metres >= 0.0009995 ? 1e3 : 1e6;
        String number = BigDecimal.valueOf(metres * scale)
                .round(new MathContext(metres >= 10 ? 3 : 2))
                .stripTrailingZeros()
                .toPlainString();
        return number + (scale == 1 ? " m" : scale == 1e3 ? " mm" : " µm");
    }
}
