package dev.skywright.render.mesh;

import dev.skywright.image.Image;
import dev.skywright.scene.stage.SceneObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The decoded models and textures of a scene's objects.
 *
 * @param errors a message for each file that could not be read
 * @param warnings what else the user should know, such as a model's missing texture
 */
public record Assets(Map<Path, Model> models, Map<Path, Image> textures, List<String> errors, List<String> warnings) {
    public static final Assets NONE = new Assets(Map.of(), Map.of(), List.of(), List.of());

    /** Made when a scene first has objects. */
    private static final class BuiltIn {
        static final Model BOX = Model.of(Primitives.box());
        static final Model SPHERE = Model.of(Primitives.sphere());
        static final Model PLANE = Model.of(Primitives.plane());
        static final Model TORUS = Model.of(Primitives.torus());
    }

    /** A box stands in for a model that is not loaded. */
    public Model modelOf(SceneObject object) {
        return switch (object.shape()) {
            case BOX -> BuiltIn.BOX;
            case SPHERE -> BuiltIn.SPHERE;
            case PLANE -> BuiltIn.PLANE;
            case TORUS -> BuiltIn.TORUS;
            case MODEL -> Optional.ofNullable(object.model()).map(models::get).orElse(BuiltIn.BOX);
        };
    }

    public Optional<Image> textureOf(SceneObject object) {
        return Optional.ofNullable(object.material().texture()).map(textures::get);
    }
}
