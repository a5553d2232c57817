package dev.skywright.scene;

import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.joml.Matrix4d;

/** A thing under the sky. */
@RecordBuilder
public record SceneObject(
        String name,
        Shape shape,
        boolean visible,
        @Doc("Metres from the origin.") @Range(min = -Camera.REACH, max = Camera.REACH) Vec3 position,
        @Doc("Degrees about X, Y and Z, applied in the order Z, X, Y.") @Range(min = -360, max = 360) Vec3 rotation,
        @Doc("The size along the object's own axes.") @Range(min = 1e-4, max = Camera.REACH) Vec3 scale,
        Material material,
        Extras extras)
        implements SceneObjectBuilder.With {
    public static final SceneObject DEFAULT =
            new SceneObject("Object", Shape.BOX, true, Vec3.ZERO, Vec3.ZERO, Vec3.ONE, Material.DEFAULT, Extras.NONE);

    public static SceneObject of(Shape shape) {
        return DEFAULT.withShape(shape).withName(shape.label());
    }

    /** Fills {@code out} with the transform from the object's own space to the world. */
    public Matrix4d toWorld(Matrix4d out) {
        return out.translation(position.x(), position.y(), position.z())
                .rotateYXZ(Math.toRadians(rotation.y()), Math.toRadians(rotation.x()), Math.toRadians(rotation.z()))
                .scale(scale.x(), scale.y(), scale.z());
    }
}
