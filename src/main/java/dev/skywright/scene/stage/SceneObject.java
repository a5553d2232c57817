package dev.skywright.scene.stage;

import dev.skywright.core.io.FileNames;
import dev.skywright.json.Doc;
import dev.skywright.json.Extras;
import dev.skywright.json.Range;
import dev.skywright.scene.value.Item;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.nio.file.Path;
import java.util.Set;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** A thing under the sky. */
@RecordBuilder
public record SceneObject(
        @Doc(Item.ID) String id,
        String name,
        Shape shape,
        @Doc("An OBJ, glTF or GLB file, used if the shape is model.") @Nullable Path model,
        boolean visible,
        @Doc("Part of the miniature 3D backdrop, which is drawn behind the scene.") boolean backdrop,
        @Doc("Metres from the origin.") @Range(min = -Camera.REACH, max = Camera.REACH) Vec3 position,
        @Doc("Degrees about X, Y and Z, applied in the order Z, X, Y.") @Range(min = -360, max = 360) Vec3 rotation,
        @Doc("The size along the object's own axes.") @Range(min = 1e-4, max = Camera.REACH) Vec3 scale,
        Material material,
        boolean castShadow,
        boolean receiveShadow,
        ObjectDepth depth,
        Extras extras)
        implements SceneObjectBuilder.With, Item<SceneObject> {
    public static final SceneObject DEFAULT = new SceneObject(
            "",
            "Object",
            Shape.BOX,
            null,
            true,
            false,
            Vec3.ZERO,
            Vec3.ZERO,
            Vec3.ONE,
            Material.DEFAULT,
            true,
            true,
            ObjectDepth.DEFAULT,
            Extras.NONE);

    public static boolean isModelFile(Path file) {
        return Set.of("obj", "gltf", "glb").contains(FileNames.extension(file));
    }

    /** A model two metres across, in its own colours. */
    public static SceneObject of(Path model) {
        return of(Shape.MODEL)
                .withModel(model)
                .withName(FileNames.stem(model))
                .withPosition(new Vec3(0, 1, 0))
                .withScale(new Vec3(2, 2, 2))
                .withMaterial(Material.DEFAULT.withColor(Rgb.WHITE));
    }

    public static SceneObject of(Shape shape) {
        return DEFAULT.withShape(shape).withName(shape.label());
    }

    /** Fills {@code out} with the transform from the object's own space to the world. */
    public Matrix4d toWorld(Matrix4d out) {
        return out.translation(position.x(), position.y(), position.z())
                .rotateYXZ(Math.toRadians(rotation.y()), Math.toRadians(rotation.x()), Math.toRadians(rotation.z()))
                .scale(scale.x(), scale.y(), scale.z());
    }

    @Override
    public SceneObject withId(String changed) {
        return with().id(changed).build();
    }

    @Override
    public SceneObject withName(String changed) {
        return with().name(changed).build();
    }

    @Override
    public SceneObject withVisible(boolean changed) {
        return with().visible(changed).build();
    }
}
