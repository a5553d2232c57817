package dev.skywright.cube;

/**
 * One box of a layered sky.
 *
 * @param parallax 1 over its distance in metres; 0 is infinitely far
 * @param spin degrees a second that it turns to the right
 * @param pendingRotation a turn that the cube was baked without, and is drawn with
 */
public record ParallaxLayer(Cubemap cube, double parallax, double spin, SkyRotation pendingRotation) {
    /** Each needs a texture unit, of which OpenGL 3.3 promises sixteen. */
    public static final int MOST = 6;

    public ParallaxLayer rotated(SkyRotation turn) {
        return new ParallaxLayer(cube, parallax, spin, pendingRotation.then(turn));
    }
}
