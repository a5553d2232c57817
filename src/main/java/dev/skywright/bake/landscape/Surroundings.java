package dev.skywright.bake.landscape;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;

/** What a layer of the landscape sees of the rest of the sky. Each part is worked out only if it is asked for. */
public interface Surroundings {
    Lighting lighting();

    /** The layers behind, as a cube that {@link #rotation} has turned. */
    Cubemap behind();

    /** From the layer's own space to that of {@link #behind}. */
    SkyRotation rotation();

    /** Surroundings that are known already. */
    record Given(Lighting lighting, Cubemap behind, SkyRotation rotation) implements Surroundings {}

    /** Nothing but darkness, for a layer that is painted by itself. */
    static Surroundings none() {
        Cubemap black = Cubemap.of(face -> new Image(16, 16, PixelFormat.RGB_FLOAT));
        return new Given(
                Lighting.on(Layer.DEFAULT, Sky.DEFAULT, AmbientCube.of(black, SkyRotation.NONE)),
                black,
                SkyRotation.NONE);
    }
}
