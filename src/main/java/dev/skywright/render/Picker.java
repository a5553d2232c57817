package dev.skywright.render;

import dev.skywright.render.mesh.Model;
import dev.skywright.scene.Scene;
import dev.skywright.scene.SceneObject;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds what lies under a point of the picture. */
public final class Picker {
    /** An object by its index in the scene, and its depth in metres. */
    public record Hit(int object, double depth) {}

    private Picker() {}

    public static Optional<Hit> pick(Scene scene, Lens lens, double x, double y) {
        Vector3dc direction = lens.directionAt(x, y);
        Vector3dc origin = lens.camera().position().toVector().fma(lens.camera().near(), direction);
        Matrix4d toObject = new Matrix4d();
        Hit nearest = new Hit(-1, lens.camera().far());
        for (int index = 0; index < scene.objects().size(); index++) {
            SceneObject object = scene.objects().get(index);
            if (object.visible()) {
                object.toWorld(toObject).invertAffine();
                double depth = lens.camera().near()
                        + Model.of(object.shape())
                                .firstHit(
                                        toObject.transformPosition(origin, new Vector3d()),
                                        toObject.transformDirection(direction, new Vector3d()));
                nearest = depth < nearest.depth ? new Hit(index, depth) : nearest;
            }
        }
        return nearest.object < 0 ? Optional.empty() : Optional.of(nearest);
    }
}
