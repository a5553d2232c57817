package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import java.util.Optional;

/** A layer that is a function of direction, made for one texel size. Those that are no {@link Painter} need OpenGL. */
public interface ShadedLayer {
    /** The function in GLSL, unless its tables are too large for that. */
    Optional<LayerShader> shader();

    static ShadedLayer gpuOnly(LayerShader shader) {
        return () -> Optional.of(shader.defining(LayerShader.GPU_ONLY));
    }
}
