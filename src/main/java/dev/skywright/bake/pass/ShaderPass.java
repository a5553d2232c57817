package dev.skywright.bake.pass;

import dev.skywright.cube.Cubemap;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.jspecify.annotations.Nullable;

/**
 * A pass that is ready to run, for a tile or for the screen. It reads the pass before it as the texture {@code backdrop}.
 *
 * @param toLayer from a direction in the cube to one in the layer's own space
 * @param texels the cube that shaders/passes/texels.frag shows
 * @param parallax the layer's, which only the screen shows
 * @param spin the layer's, which only the screen shows
 */
public record ShaderPass(
        LayerShader shader, Matrix3dc toLayer, @Nullable Cubemap texels, double parallax, double spin) {
    public ShaderPass withShader(LayerShader changed) {
        return new ShaderPass(changed, toLayer, texels, parallax, spin);
    }

    /** A pass that does not depend on the direction, such as grading. */
    public static ShaderPass filter(LayerShader shader) {
        return new ShaderPass(shader, new Matrix3d(), null, 0, 0);
    }
}
