package dev.skywright.image.decode;

import dev.skywright.image.Image;
import java.util.List;

/**
 * What a decoder found in a file.
 *
 * @param images one picture, or the six faces of a cube map
 * @param axes how a cube map lies in them
 * @param texelFormat the name of a container's texel format; empty for other files
 */
public record Decoded(List<Image> images, Axes axes, String texelFormat, Metadata metadata) {
    public Decoded(List<Image> images, Axes axes, String texelFormat) {
        this(images, axes, texelFormat, Metadata.NONE);
    }

    public Decoded with(Metadata found) {
        return new Decoded(images, axes, texelFormat, found);
    }

    /** The ways that files orient a cube map. */
    public enum Axes {
        /** Ours, and the value for a picture that is no cube map. */
        OPENGL,
        /** Sampled with Source's world directions: X ahead, Y to the left and Z up. */
        SOURCE_ENGINE,
        /** One vertical strip in OpenEXR's order, with the outer pixel centres on the cube's edges. */
        OPENEXR_STRIP
    }

    public static Decoded picture(Image image) {
        return new Decoded(List.of(image), Axes.OPENGL, "");
    }
}
