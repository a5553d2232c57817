package dev.skywright.bake.gpu;

import dev.skywright.cube.Cubemap;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import java.util.List;
import java.util.Optional;

/**
 * A sky as shaders that the viewport runs for its own pixels, so that an edit shows before its cube is baked.
 *
 * @param groups one for each parallax layer, the farthest first
 * @param faceSize the size of the cube whose detail the shaders give
 */
public record LiveSky(Sky sky, List<Group> groups, int faceSize) {
    /** Layers that move alike, from the back to the front, and the shader that grades them. */
    public record Group(List<Part> parts, Optional<LayerShader> grade) {}

    /** A layer. One of images has a {@code cube}, already turned, which its shader samples. */
    public record Part(Layer layer, LayerShader shader, Optional<Cubemap> cube) {}
}
