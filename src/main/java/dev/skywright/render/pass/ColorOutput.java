package dev.skywright.render.pass;

import dev.skywright.image.Half;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import org.lwjgl.opengl.GL33C;

/**
 * What fragments write: the Java side of shaders/output.glsl.
 *
 * @param format the colour buffer's GL format
 * @param maxValue the most that the format holds
 * @param overdraw whether each fragment adds 1 in place of its colour
 */
public record ColorOutput(int format, float gain, float maxValue, boolean overdraw) {
    public static final ColorOutput CAPTURE = new ColorOutput(GL33C.GL_RGBA32F, 1, 1e37f, false);

    /**
     * The display's buffer holds light divided by this. Blending adds fragments up, and a sum beyond the largest half
     * float is infinite, which an opaque texel in front turns into NaN and does not hide.
     */
    static final float HEADROOM = 16;

    /** Exposure is applied at once, so that half floats hold whatever can be seen. */
    public static ColorOutput display(float gain, boolean overdraw) {
        return new ColorOutput(GL33C.GL_RGBA16F, gain / HEADROOM, Half.MAX / HEADROOM, overdraw);
    }

    public void set(Program program) {
        program.set("gain", gain);
        program.set("maxValue", maxValue);
        program.set("overdraw", overdraw);
    }

    public DrawState adapt(DrawState state, boolean blended) {
        return state.withBlend(overdraw ? GL33C.GL_ONE : blended ? GL33C.GL_ONE_MINUS_SRC_ALPHA : GL33C.GL_ZERO);
    }
}
