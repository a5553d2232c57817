package dev.skywright.render.pass;

import dev.skywright.image.ToneCurve;
import dev.skywright.render.gl.Framebuffer;
import dev.skywright.render.gl.Program;
import dev.skywright.render.mesh.Primitives;
import java.util.List;

/** Turns linear light into sRGB through a tone curve, and puts the top row first. */
public record DisplayPass(Framebuffer light, ToneCurve curve) implements Pass {
    @Override
    public void draw(Gpu gpu) {
        Program program = gpu.program(
                Program.Source.of("screen.vert", "display.frag").defining(List.of("CURVE_" + curve.name())));
        program.during(() -> {
            light.color().bind(0);
            gpu.draw(Primitives.QUAD);
            light.color().unbind(0);
        });
    }
}
