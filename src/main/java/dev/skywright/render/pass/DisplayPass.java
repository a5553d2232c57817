package dev.skywright.render.pass;

import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import dev.skywright.scene.Scene;
import dev.skywright.scene.View;
import java.util.List;

/** Turns the scene's buffers into the sRGB picture of the chosen view, and puts the top row first. */
public record DisplayPass(Framebuffer buffers, Scene scene) implements Pass {
    @Override
    public void draw(Gpu gpu) {
        View view = scene.rendering().view();
        Texture source = view == View.DEPTH || view == View.LINEAR_DEPTH ? buffers.depth() : buffers.color();
        Program program = gpu.program(Program.Source.of("screen.vert", "display.frag")
                .defining(List.of(
                        "VIEW_" + view.name(),
                        "CURVE_" + scene.sky().toneCurve().name())));
        program.during(() -> {
            program.set("dither", scene.sky().dither() ? 0.9 / 255 : 0);
            program.set("near", scene.camera().near());
            program.set("white", scene.camera().far());
            program.set("nearOverFar", scene.camera().near() / scene.camera().farPlane());
            program.set("farDepth", scene.rendering().depthBits().top());
            source.bind(0);
            gpu.drawGenerated(3);
            source.unbind(0);
        });
    }
}
