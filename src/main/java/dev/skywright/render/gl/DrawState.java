package dev.skywright.render.gl;

import dev.skywright.scene.stage.DepthFunction;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/**
 * The fixed-function state of a draw. Between draws it is always {@link #BASE}, OpenGL's own initial state.
 *
 * @param nearDepth the start of the depth range
 * @param cull GL_FRONT, GL_BACK or GL_NONE
 * @param blend what the colour already there is multiplied by: GL_ZERO for no blending
 * @param offset polygon offset, as both the factor and the units
 */
@RecordBuilder
public record DrawState(
        boolean depthTest,
        DepthFunction depthFunction,
        boolean depthWrite,
        double nearDepth,
        double farDepth,
        int cull,
        int blend,
        double offset)
        implements DrawStateBuilder.With {
    public static final DrawState BASE =
            new DrawState(false, DepthFunction.LESS, true, 0, 1, GL33C.GL_NONE, GL33C.GL_ZERO, 0);
    public static final DrawState SOLID = BASE.withDepthTest(true);

    public void whileApplied(Runnable draws) {
        apply();
        try {
            draws.run();
        } finally {
            BASE.apply();
        }
    }

    /** For changing the state between the draws of a {@link #whileApplied}. */
    public void apply() {
        toggle(GL33C.GL_DEPTH_TEST, depthTest);
        GL33C.glDepthFunc(GL33C.GL_NEVER + depthFunction.ordinal());
        GL33C.glDepthMask(depthWrite);
        GL33C.glDepthRange(nearDepth, farDepth);
        toggle(GL33C.GL_CULL_FACE, cull != GL33C.GL_NONE);
        GL33C.glCullFace(cull == GL33C.GL_NONE ? GL33C.GL_BACK : cull);
        toggle(GL33C.GL_BLEND, blend != GL33C.GL_ZERO);
        GL33C.glBlendFunc(GL33C.GL_ONE, blend);
        toggle(GL33C.GL_POLYGON_OFFSET_FILL, offset != 0);
        GL33C.glPolygonOffset((float) offset, (float) offset);
    }

    /** The C calls that set this state's depth and culling, leaving out those that {@code before} has made. */
    public List<String> callsFrom(@Nullable DrawState before) {
        List<String> calls = new ArrayList<>(List.of(
                (depthTest ? "glEnable" : "glDisable") + "(GL_DEPTH_TEST);",
                "glDepthFunc(GL_" + depthFunction + ");",
                "glDepthMask(" + (depthWrite ? "GL_TRUE" : "GL_FALSE") + ");",
                "glDepthRange(" + nearDepth + ", " + farDepth + ");",
                (cull == GL33C.GL_NONE ? "glDisable" : "glEnable") + "(GL_CULL_FACE);",
                "glCullFace(" + (cull == GL33C.GL_FRONT ? "GL_FRONT" : "GL_BACK") + ");"));
        calls.removeAll(before == null ? List.of() : before.callsFrom(null));
        return calls;
    }

    private static void toggle(int capability, boolean on) {
        if (on) {
            GL33C.glEnable(capability);
        } else {
            GL33C.glDisable(capability);
        }
    }
}
