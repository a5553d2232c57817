package dev.skywright.render.pass;

import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.Texture;
import dev.skywright.scene.Scene;
import dev.skywright.scene.settings.View;
import java.util.ArrayList;
import java.util.List;

/** Turns the scene's buffers into the sRGB picture of the chosen view, and puts the top row first. */
public record DisplayPass(Framebuffer buffers, Scene scene, boolean falseColour, Tile tile) implements Pass {
    /** The settings of shaders/display.glsl. */
    public static List<String> defines(Scene scene) {
        return List.of(
                "VIEW_" + scene.rendering().view().name(),
                "CURVE_" + scene.sky().toneCurve().name(),
                scene.sky().dither() ? "DITHER" : "NO_DITHER");
    }

    @Override
    public void draw(Gpu gpu) {
        View view = scene.rendering().view();
        Texture source = view == View.DEPTH || view == View.LINEAR_DEPTH ? buffers.depth() : buffers.color();
        List<String> settings = new ArrayList<>(defines(scene));
        if (falseColour) {
            settings.addAll(FalseColour.defines());
        }
        Program program =
                gpu.program(Program.Source.of("fullscreen.vert", "display.frag").defining(settings));
        program.whileBound(() -> {
            program.set("near", scene.camera().near());
            program.set("white", scene.camera().far());
            program.set("nearOverFar", scene.camera().near() / scene.camera().farPlane());
            program.set("farDepth", scene.rendering().depthBits().top());
            program.set("headroom", ColorOutput.HEADROOM);
            program.set("firstRow", (double) tile.top());
            source.bind(0);
            gpu.drawFullScreenTriangle();
            source.unbind(0);
        });
    }
}
