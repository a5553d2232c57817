package dev.skywright.render.pass;

import dev.skywright.scene.stage.Camera;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * A viewpoint as shaders need it. Everything is drawn relative to the eye, so floats stay exact far from the origin.
 *
 * @param rotation from the world's axes to the eye's; with no translation it also serves the sky
 */
public record Eye(Vector3dc position, Matrix4dc rotation, Matrix4dc projection) {
    public static Eye of(Camera camera, double aspect) {
        return new Eye(
                camera.position().toVector(),
                camera.rotation(new Matrix4d()),
                new Matrix4d().perspective(Math.toRadians(camera.fov()), aspect, camera.near(), camera.farPlane()));
    }

    public Matrix4d viewProjection() {
        return projection.mul(rotation, new Matrix4d());
    }
}
