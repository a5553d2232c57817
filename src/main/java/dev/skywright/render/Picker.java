package dev.skywright.render;

import dev.skywright.render.mesh.Assets;
import dev.skywright.render.mesh.Box;
import dev.skywright.render.mesh.Mesh;
import dev.skywright.render.mesh.Model;
import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.SceneObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds what lies under a point of the picture, by casting a ray. */
public final class Picker {
    private final Lens main;
    private final Lens miniature;
    private final List<Target> targets = new ArrayList<>();

    /** An object by its index in the scene, its depth in metres from its own camera, and its unit normal there. */
    public record Hit(int object, boolean backdrop, double depth, Vector3dc normal) {}

    record Target(int index, boolean backdrop, Model model, Matrix4dc toObject, Box bounds) {}

    public Picker(Scene scene, Assets assets, double width, double height) {
        main = new Lens(scene.camera(), width, height);
        miniature = new Lens(scene.cameraFor(true), width, height);
        for (int index = 0; index < scene.objects().size(); index++) {
            SceneObject object = scene.objects().get(index);
            if (object.visible()) {
                Matrix4d toWorld = object.toWorld(new Matrix4d());
                Model model = assets.modelOf(object);
                Box bounds = model.bounds().transform(toWorld);
                targets.add(new Target(index, object.backdrop(), model, toWorld.invertAffine(), bounds));
            }
        }
    }

    public Optional<Hit> pick(double x, double y) {
        return hits(x, y).stream().findFirst();
    }

    List<Target> targets() {
        return targets;
    }

    Lens lensFor(Target target) {
        return target.backdrop ? miniature : main;
    }

    /** Each object's first surface under the point, the foremost first. */
    List<Hit> hits(double x, double y) {
        Vector3dc direction = main.directionAt(x, y);
        double near = main.camera().near();
        Vector3dc mainOrigin = main.camera().position().toVector().fma(near, direction);
        Vector3dc miniatureOrigin = miniature.camera().position().toVector().fma(near, direction);
        List<Hit> hits = new ArrayList<>();
        for (Target target : targets) {
            Vector3dc origin = target.backdrop ? miniatureOrigin : mainOrigin;
            if (target.bounds.isHit(origin, direction)) {
                Mesh.Hit hit = target.model.firstHit(
                        target.toObject.transformPosition(origin, new Vector3d()),
                        target.toObject.transformDirection(direction, new Vector3d()));
                if (near + hit.distance() < main.camera().farPlane()) {
                    Vector3d normal = new Matrix3d(target.toObject).transformTranspose(hit.normal(), new Vector3d());
                    hits.add(new Hit(target.index, target.backdrop, near + hit.distance(), normal.normalize()));
                }
            }
        }
        hits.sort(Comparator.comparing(Hit::backdrop).thenComparingDouble(Hit::depth));
        return hits;
    }
}
