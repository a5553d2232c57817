package dev.skywright.bake.landscape;

import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;

/** What a layer of the landscape sees of the rest of the sky. Each part is worked out only if it is asked for. */
public interface Surroundings {
    /** Nothing but darkness, for a layer that is painted by itself. */
    Surroundings NONE = new Surroundings() {
        @Override
        public Lighting lighting() {
            return Lighting.on(Layer.DEFAULT, Sky.DEFAULT, AmbientCube.of(behind(), rotation()));
        }

        @Override
        public Cubemap behind() {
            return Cubemap.of(face -> new Image(16, 16, PixelFormat.RGB_FLOAT));
        }

        @Override
        public SkyRotation rotation() {
            return SkyRotation.NONE;
        }
    };

    Lighting lighting();

    /** The layers behind, as a cube that {@link #rotation} has turned. */
    Cubemap behind();

    /** From the layer's own space to that of {@link #behind}. */
    SkyRotation rotation();
}
