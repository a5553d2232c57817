package dev.skywright.render.pass.light;

import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.ShadowMap;
import dev.skywright.render.mesh.Box;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Fills a sun's shadow map with one orthographic projection, fitted around the objects that cast. */
record SunShadowPass(LightUniforms sun) implements Pass {
    // An empty rim, so that the clamped edge of the map means "lit".
    private static final double BORDER_TEXELS = 2;

    /** From positions relative to {@code origin} to the map's clip space. */
    Matrix4d projection(Vector3dc origin) {
        Vector3dc up = Math.abs(sun.positionOrDirection().y()) > 0.99 ? new Vector3d(0, 0, 1) : new Vector3d(0, 1, 0);
        Matrix4d view = new Matrix4d().lookAlong(sun.positionOrDirection().negate(new Vector3d()), up);
        Box box = sun.casters().stream()
                .map(item -> item.part().mesh().bounds().transform(view.mul(item.toWorld(), new Matrix4d())))
                .reduce(Box.EMPTY, Box::union);
        double half = (Math.max(box.size().x, box.size().y) / 2 + 1e-3)
                / (1 - 2 * BORDER_TEXELS / sun.shadow().resolution());
        double depth = box.size().z / 2 + 0.1 * half;
        return new Matrix4d()
                .scaling(1 / half, 1 / half, -1 / depth)
                .translate(box.centre().negate())
                .mul(view)
                .translate(origin);
    }

    @Override
    public void draw(Gpu gpu) {
        Vector3dc origin = sun.casters().get(0).centre();
        Program program = gpu.program(Program.Source.of("object.vert", "shadow.frag"));
        program.whileBound(() -> gpu.fillShadowMap(sun.shadowMap(), ShadowMap.WHOLE, () -> {
            program.set("viewProjection", projection(origin));
            DrawState.SOLID.whileApplied(() -> sun.casters().forEach(item -> item.draw(gpu, program, origin)));
        }));
    }
}
