package dev.skywright.cube;

/**
 * One box of a layered sky.
 *
 * @param parallax 1 over its distance in metres; 0 is infinitely far
 * @param spin degrees a second that it turns to the right
 */
public record Shell(Cubemap cube, double parallax, double spin) {
    /** Each needs a texture unit, of which OpenGL 3.3 promises sixteen. */
    public static final int MOST = 6;
}
