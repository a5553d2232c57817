package dev.skywright.render.pass;

import dev.skywright.cube.ParallaxLayer;
import dev.skywright.scene.Scene;

/** Where shaders/object.frag finds its textures. The sky's parallax layers take the units from 0. */
public final class TextureUnits {
    /** Each light's shadow map is at this unit plus its index. */
    public static final int FIRST_SHADOW_MAP = ParallaxLayer.MAX_COUNT;

    public static final int PREFILTERED_ENVIRONMENT = FIRST_SHADOW_MAP + Scene.MAX_LIGHTS;
    public static final int SURFACE = PREFILTERED_ENVIRONMENT + 1;
    public static final int BRDF_LUT = SURFACE + 1;

    private TextureUnits() {}
}
