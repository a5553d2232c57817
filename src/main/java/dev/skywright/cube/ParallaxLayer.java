package dev.skywright.cube;

/**
 * One cube map of a layered sky, holding neighbouring layers that move alike.
 *
 * @param parallax 1 over its distance in metres; 0 is infinitely far
 * @param spin degrees a second that it turns to the right
 * @param pendingRotation a rotation of the sky since the bake, which is applied when the cube is drawn
 */
public record ParallaxLayer(Cubemap cube, double parallax, double spin, SkyRotation pendingRotation) {
    /** Each needs a texture unit, of which OpenGL 3.3 promises sixteen. */
    public static final int MAX_COUNT = 6;

    public ParallaxLayer rotated(SkyRotation rotation) {
        return new ParallaxLayer(cube, parallax, spin, pendingRotation.then(rotation));
    }
}
