package dev.skywright.render.pass;

import dev.skywright.image.Image;
import dev.skywright.render.gl.Program;
import dev.skywright.render.mesh.Assets;
import dev.skywright.render.mesh.Box;
import dev.skywright.render.mesh.Model;
import dev.skywright.scene.stage.SceneObject;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * One mesh of an object, placed in the world: what a draw call draws.
 *
 * @param alphaTested whether the texture's alpha cuts holes instead of blending
 */
public record DrawItem(
        SceneObject object,
        Model.Part part,
        Optional<Image> texture,
        boolean alphaTested,
        Matrix4dc toWorld,
        Box bounds) {

    public static Stream<DrawItem> of(SceneObject object, Assets assets) {
        Matrix4dc toWorld = object.toWorld(new Matrix4d());
        Optional<Image> own = assets.textureOf(object);
        return assets.modelOf(object).parts().stream()
                .map(part -> new DrawItem(
                        object,
                        part,
                        own.or(() -> Optional.ofNullable(part.texture())),
                        own.isEmpty() && part.alphaTested(),
                        toWorld,
                        part.mesh().bounds().transform(toWorld)));
    }

    public boolean isBlended() {
        return opacity() < 1 || (!alphaTested && hasAlpha());
    }

    public Vector3d centre() {
        return bounds.centre();
    }

    public double opacity() {
        return object.material().opacity() * part.opacity();
    }

    public boolean hasAlpha() {
        return texture.isPresent() && !texture.get().isOpaque();
    }

    /** Whether any of it may lie inside a view whose eye is at {@code origin}. */
    public boolean intersectsFrustum(Matrix4dc viewProjection, Vector3dc origin) {
        Vector3dc min = bounds.min().sub(origin, new Vector3d());
        Vector3dc max = bounds.max().sub(origin, new Vector3d());
        return viewProjection.testAab(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }

    /** Draws it relative to {@code origin}, with the uniforms of shaders/object.vert and its texture. */
    public void draw(Gpu gpu, Program program, Vector3dc origin) {
        program.set("model", toWorld.translateLocal(-origin.x(), -origin.y(), -origin.z(), new Matrix4d()));
        program.set("alphaTest", hasAlpha());
        program.set("surfaceTexture", TextureUnits.SURFACE);
        program.set("tiling", object.material().tiling());
        texture.ifPresent(image -> gpu.texture(image).bind(TextureUnits.SURFACE));
        gpu.draw(part.mesh());
        texture.ifPresent(image -> gpu.texture(image).unbind(TextureUnits.SURFACE));
    }
}
