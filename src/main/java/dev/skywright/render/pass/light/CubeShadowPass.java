package dev.skywright.render.pass.light;

import dev.skywright.cube.Face;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.ShadowMap;
import dev.skywright.render.pass.DrawItem;
import dev.skywright.render.pass.Gpu;
import dev.skywright.render.pass.Pass;
import dev.skywright.scene.settings.CubeShadows;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Fills a point light's cube shadow map, which is looked up by raw world direction. */
record CubeShadowPass(LightUniforms light, CubeShadows method) implements Pass {
    private static final double FAR_OVER_NEAR = 1000;

    static double nearPlane(double range) {
        return range / FAR_OVER_NEAR;
    }

    @Override
    public void draw(Gpu gpu) {
        if (method == CubeShadows.SIX_PASSES) {
            Program program = gpu.program(Program.Source.of("object.vert", "shadow.frag"));
            program.whileBound(() -> Face.ALL.forEach(face -> {
                Matrix4d view = projection(face);
                program.set("viewProjection", view);
                fill(
                        gpu,
                        program,
                        face.ordinal(),
                        light.casters().stream()
                                .filter(item -> item.intersectsFrustum(view, light.positionOrDirection()))
                                .toList());
            }));
        } else {
            Program program = gpu.program(Program.Source.of("object.vert", "shadow.geom", "shadow.frag"));
            Matrix4d inRange = new Matrix4d().scaling(1 / light.range());
            program.whileBound(() -> {
                Face.ALL.forEach(face -> program.set("faces[" + face.ordinal() + "]", projection(face)));
                fill(
                        gpu,
                        program,
                        ShadowMap.WHOLE,
                        light.casters().stream()
                                .filter(item -> item.intersectsFrustum(inRange, light.positionOrDirection()))
                                .toList());
            });
        }
    }

    private void fill(Gpu gpu, Program program, int face, List<DrawItem> items) {
        gpu.fillShadowMap(
                light.shadowMap(),
                face,
                () -> DrawState.SOLID.whileApplied(
                        () -> items.forEach(item -> item.draw(gpu, program, light.positionOrDirection()))));
    }

    /** A face's first row is its top, and a framebuffer's is at y = -1, so clip y points down the face. */
    private Matrix4d projection(Face face) {
        Matrix3d axes = new Matrix3d(face.right(), face.down(), face.centre().negate(new Vector3d())).transpose();
        return new Matrix4d()
                .perspective(Math.PI / 2, 1, nearPlane(light.range()), light.range())
                .mul(new Matrix4d(axes));
    }
}
