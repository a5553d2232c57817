package dev.skywright.render.pass;

import dev.skywright.cube.Face;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.ShadowMap;
import dev.skywright.scene.settings.CubeShadows;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Fills a point light's cube shadow map, which is looked up by raw world direction. */
record CubeShadowPass(LightUniforms lamp, CubeShadows way) implements Pass {
    static double nearPlane(double range) {
        return range / 1000;
    }

    @Override
    public void draw(Gpu gpu) {
        if (way == CubeShadows.SIX_PASSES) {
            Program program = gpu.program(Program.Source.of("piece.vert", "shadow.frag"));
            program.during(() -> Face.ALL.forEach(face -> {
                Matrix4d view = projection(face);
                program.set("viewProjection", view);
                fill(
                        gpu,
                        program,
                        face.ordinal(),
                        lamp.casters().stream()
                                .filter(piece -> piece.reaches(view, lamp.place()))
                                .toList());
            }));
        } else {
            Program program = gpu.program(Program.Source.of("piece.vert", "shadow.geom", "shadow.frag"));
            Matrix4d inRange = new Matrix4d().scaling(1 / lamp.range());
            program.during(() -> {
                Face.ALL.forEach(face -> program.set("faces[" + face.ordinal() + "]", projection(face)));
                fill(
                        gpu,
                        program,
                        ShadowMap.WHOLE,
                        lamp.casters().stream()
                                .filter(piece -> piece.reaches(inRange, lamp.place()))
                                .toList());
            });
        }
    }

    private void fill(Gpu gpu, Program program, int face, List<DrawItem> pieces) {
        gpu.fillShadowMap(
                lamp.map(),
                face,
                () -> DrawState.SOLID.during(() -> pieces.forEach(piece -> piece.draw(gpu, program, lamp.place()))));
    }

    /** A face's first row is its top, and a framebuffer's is at y = -1, so clip y points down the face. */
    private Matrix4d projection(Face face) {
        Matrix3d axes = new Matrix3d(face.right(), face.down(), face.centre().negate(new Vector3d())).transpose();
        return new Matrix4d()
                .perspective(Math.PI / 2, 1, nearPlane(lamp.range()), lamp.range())
                .mul(new Matrix4d(axes));
    }
}
