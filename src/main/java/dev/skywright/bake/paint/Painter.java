package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import java.util.Optional;
import org.joml.Vector3dc;
import org.joml.Vector4d;

/** Radiance as a function of direction. A painter is made for one texel size, and leaves out the detail that such texels cannot hold. */
public interface Painter {
    /** Sets premultiplied radiance for a unit direction. {@code out} comes in as zero. Thread-safe. */
    void paint(Vector3dc direction, Vector4d out);

    /** The same function in GLSL, for the layers that have one. */
    default Optional<LayerShader> shader() {
        return Optional.empty();
    }
}
