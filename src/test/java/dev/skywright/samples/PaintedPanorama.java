package dev.skywright.samples;

import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.context.GlContext;
import dev.skywright.render.context.GlContexts;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.Program;
import java.util.List;
import org.lwjgl.opengl.GL33C;

/** Paints a panorama with a fragment shader from the tests' resources. */
final class PaintedPanorama {
    private PaintedPanorama() {}

    static Image paint(String shader, String variant, int width) {
        try (GlContext context = GlContexts.open()) {
            System.out.println("Painting " + shader + " through " + context.kind());
            Framebuffer target =
                    new Framebuffer(new Framebuffer.Spec(width, width / 2, GL33C.GL_RGBA8, Framebuffer.NONE, 1));
            Program program =
                    new Program(Program.Source.of("fullscreen.vert", shader).defining(List.of(variant)));
            target.whileBound(() -> program.whileBound(() -> {
                program.set("width", (double) width);
                GL33C.glBindVertexArray(GL33C.glGenVertexArrays());
                GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
            }));
            return target.toImage(PixelFormat.SRGB8);
        }
    }
}
