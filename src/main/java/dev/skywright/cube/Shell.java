package dev.skywright.cube;

/**
 * One box of a layered sky.
 *
 * @param parallax 1 over its distance in metres; 0 is infinitely far
 * @param spin degrees a second that it turns to the right
 * @param pending a turn that the cube was baked without, and is drawn with
 */
public record Shell(Cubemap cube, double parallax, double spin, SkyTurn pending) {
    /** Each needs a texture unit, of which OpenGL 3.3 promises sixteen. */
    public static final int MOST = 6;

    public Shell turned(SkyTurn turn) {
        return new Shell(cube, parallax, spin, pending.then(turn));
    }
}
