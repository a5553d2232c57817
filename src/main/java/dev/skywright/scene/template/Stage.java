package dev.skywright.scene.template;

/**
 * How a template lights the starter's objects.
 *
 * @param color the sun light's, as 0xRRGGBB
 * @param fromSky whether the sky's own sun is taken out of it and made the light. A strong sun needs that, or objects
 *     would get it twice and show no shadows
 * @param skyLight multiplies the light that objects get from the sky
 */
public record Stage(int color, double intensity, boolean fromSky, double skyLight) {
    public static Stage underSun(int color, double intensity) {
        return new Stage(color, intensity, true, 1);
    }

    public static Stage soft(int color, double intensity) {
        return new Stage(color, intensity, false, 1);
    }

    public static Stage night(int color, double intensity) {
        return new Stage(color, intensity, false, 2);
    }
}
