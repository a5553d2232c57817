package dev.skywright.render.pass;

import dev.skywright.cube.Cubemap;
import dev.skywright.render.gl.DrawState;
import dev.skywright.render.gl.Program;
import dev.skywright.render.gl.SkyTexture;
import dev.skywright.render.mesh.Model;
import dev.skywright.scene.Rgb;
import dev.skywright.scene.SceneObject;
import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;

/** Draws objects, lit by the sky and reflecting it. */
public record ObjectPass(List<SceneObject> objects, Cubemap cube, Eye eye, float gain) implements Pass {
    @Override
    public void draw(Gpu gpu) {
        if (objects.isEmpty()) {
            return;
        }
        SkyTexture sky = gpu.sky(cube);
        Program program = gpu.program(Program.Source.of("object.vert", "object.frag"));
        program.during(() -> {
            program.set("viewProjection", eye.viewProjection());
            program.set("gain", gain);
            program.set("skyScale", sky.scale());
            program.setVectors("skyLight", sky.diffuseFactors());
            sky.texture().bind(0);
            DrawState.SOLID.during(
                    () -> objects.stream().filter(SceneObject::visible).forEach(object -> {
                        Matrix4d model = object.toWorld(new Matrix4d())
                                .translateLocal(
                                        -eye.position().x(),
                                        -eye.position().y(),
                                        -eye.position().z());
                        Rgb color = object.material().color();
                        program.set("model", model);
                        program.set("normalMatrix", model.normal(new Matrix3d()));
                        program.set("color", color.linear(0), color.linear(1), color.linear(2));
                        program.set("reflection", object.material().reflection());
                        Model.of(object.shape()).parts().forEach(part -> gpu.draw(part.mesh()));
                    }));
            sky.texture().unbind(0);
        });
    }
}
