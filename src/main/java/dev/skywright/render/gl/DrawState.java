package dev.skywright.render.gl;

import io.soabase.recordbuilder.core.RecordBuilder;
import org.lwjgl.opengl.GL33C;

/**
 * The fixed-function state of a draw. Between draws it is always {@link #BASE}, OpenGL's own initial state.
 *
 * @param depthFunction a GL comparison such as GL_LESS
 * @param atFarPlane whether the depth range is 1 to 1
 * @param cull GL_FRONT, GL_BACK or GL_NONE
 * @param blend what the colour already there is multiplied by: GL_ZERO for no blending
 * @param offset polygon offset, as both the factor and the units
 */
@RecordBuilder
public record DrawState(
        boolean depthTest,
        int depthFunction,
        boolean depthWrite,
        boolean atFarPlane,
        int cull,
        int blend,
        double offset)
        implements DrawStateBuilder.With {
    public static final DrawState BASE =
            new DrawState(false, GL33C.GL_LESS, true, false, GL33C.GL_NONE, GL33C.GL_ZERO, 0);
    public static final DrawState SOLID = BASE.withDepthTest(true);

    public void during(Runnable draws) {
        apply();
        try {
            draws.run();
        } finally {
            BASE.apply();
        }
    }

    private void apply() {
        toggle(GL33C.GL_DEPTH_TEST, depthTest);
        GL33C.glDepthFunc(depthFunction);
        GL33C.glDepthMask(depthWrite);
        GL33C.glDepthRange(atFarPlane ? 1 : 0, 1);
        toggle(GL33C.GL_CULL_FACE, cull != GL33C.GL_NONE);
        GL33C.glCullFace(cull == GL33C.GL_NONE ? GL33C.GL_BACK : cull);
        toggle(GL33C.GL_BLEND, blend != GL33C.GL_ZERO);
        GL33C.glBlendFunc(GL33C.GL_ONE, blend);
        toggle(GL33C.GL_POLYGON_OFFSET_FILL, offset != 0);
        GL33C.glPolygonOffset((float) offset, (float) offset);
    }

    private static void toggle(int capability, boolean on) {
        if (on) {
            GL33C.glEnable(capability);
        } else {
            GL33C.glDisable(capability);
        }
    }
}
