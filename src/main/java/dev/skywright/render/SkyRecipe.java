package dev.skywright.render;

import dev.skywright.core.Resources;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.pass.sky.SkyPass;
import dev.skywright.scene.settings.SkyMethod;
import dev.skywright.scene.settings.SkyShape;
import java.util.ArrayList;
import java.util.List;

/** The shaders and OpenGL calls that draw a sky by one method, to paste into an engine. They are the viewport's own. */
public final class SkyRecipe {
    private static final String SHADERS =
            """
            // The sky by the %s method on a %s, for OpenGL 3.3 core.
            // %s
            // Upload px nx py ny pz nz, top row first, to GL_TEXTURE_CUBE_MAP_POSITIVE_X and the five targets after it.
            // Link these two shaders as skyProgram. emptyVao is a vertex array with no buffers.

            // Vertex shader
            %s
            // Fragment shader
            #version 330 core
            %s
            // Each frame
            """;

    private SkyRecipe() {}

    public static String of(SkyMethod method, SkyShape shape) {
        List<String> opaque = List.of("glEnable(GL_DEPTH_TEST);", "drawOpaqueObjects();");
        List<String> calls = new ArrayList<>();
        if (method != SkyMethod.PSEUDO_CLEAR) {
            calls.add("glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);");
        }
        calls.addAll(method.isLast() ? opaque : List.of());
        calls.addAll(List.of(
                "glUseProgram(skyProgram);",
                "glUniformMatrix4fv(glGetUniformLocation(skyProgram, \"view\"), 1, GL_FALSE, view);",
                "glUniformMatrix4fv(glGetUniformLocation(skyProgram, \"projection\"), 1, GL_FALSE, projection);",
                "glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);",
                "glActiveTexture(GL_TEXTURE0);",
                "glBindTexture(GL_TEXTURE_CUBE_MAP, skyTexture);",
                "glBindVertexArray(emptyVao);"));
        DrawState state = SkyPass.stateFor(method, shape);
        calls.addAll(state.callsFrom(method.isLast() ? DrawState.SOLID : null));
        calls.add("glDrawArrays(GL_TRIANGLES, 0, " + SkyPass.vertexCount(shape) + ");");
        calls.addAll(DrawState.SOLID.callsFrom(state));
        if (method == SkyMethod.BACKDROP_CLEAR) {
            calls.add("glClear(GL_DEPTH_BUFFER_BIT);");
        }
        calls.addAll(method.isLast() ? List.of() : opaque.subList(1, 2));
        calls.add("drawBlendedObjects(); // the farthest first");
        String vertex = SkyPass.source(method, shape).text(SkyPass.vertexFile(shape));
        return SHADERS.formatted(
                        method.key(), shape.key(), method.summary(), vertex, Resources.text("shaders/sky-plain.frag"))
                + String.join("\n", calls) + "\n";
    }
}
