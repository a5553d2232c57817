package dev.skywright.editor.viewport;

import dev.skywright.cube.Bearing;
import dev.skywright.cube.ParallaxLayer;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Ray;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3dc;

/** Words for the sky's linear light in one direction, before exposure, with every layer at rest. */
public final class Probe {
    private Probe() {}

    static float[] light(List<ParallaxLayer> parallaxLayers, Vector3dc shown) {
        float[] light = new float[3];
        for (ParallaxLayer layer : parallaxLayers) {
            Ray ray = new Ray();
            layer.pendingRotation().toSource().transform(shown, ray.direction);
            float[] over = new float[4];
            new CubeSampler(layer.cube()).add(ray, over, 0);
            for (int channel = 0; channel < 3; channel++) {
                light[channel] = light[channel] * (1 - over[3]) + over[channel];
            }
        }
        return light;
    }

    public static String describe(List<ParallaxLayer> parallaxLayers, Vector3dc shown) {
        float[] light = light(parallaxLayers, shown);
        Bearing at = Bearing.of(shown);
        return String.format(
                Locale.ROOT,
                "%.0f°, %.0f° up, RGB %s %s %s",
                at.azimuth(),
                at.elevation(),
                brief(light[0]),
                brief(light[1]),
                brief(light[2]));
    }

    private static String brief(float value) {
        return value < 1e-5
                ? "0"
                : BigDecimal.valueOf(Math.min(value, Float.MAX_VALUE))
                        .round(new MathContext(3))
                        .toPlainString();
    }
}
