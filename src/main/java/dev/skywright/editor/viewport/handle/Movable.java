package dev.skywright.editor.viewport.handle;

import dev.skywright.editor.document.Navigation;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.scene.Scene;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** An object, or a light with a place: what a gizmo can hold. */
sealed interface Movable {
    static Optional<Movable> selectedIn(Scene scene, Selection selection) {
        if (selection instanceof Selection.Several) {
            List<Movable> members = Stream.concat(
                            SceneList.OBJECTS.allSelected(scene, selection).stream()
                                    .<Movable>map(OfObject::new),
                            SceneList.LIGHTS.allSelected(scene, selection).stream()
                                    .flatMap(each -> selectedIn(scene, SceneList.LIGHTS.select(each.id())).stream()))
                    .toList();
            return members.isEmpty() ? Optional.empty() : Optional.of(new Group(selection.title(scene), members));
        }
        Light light = SceneList.LIGHTS.selected(scene, selection).orElse(null);
        if (light != null && light.source() instanceof LightSource.Placed placed) {
            return Optional.of(new OfLight(light, placed));
        }
        return SceneList.OBJECTS.selected(scene, selection).map(OfObject::new);
    }

    String name();

    Vec3 position();

    /** The edit that puts it somewhere else. */
    UnaryOperator<Scene> moveTo(Vec3 place);

    /** It can be turned and scaled too. */
    record OfObject(SceneObject object) implements Movable {
        @Override
        public String name() {
            return object.name();
        }

        @Override
        public Vec3 position() {
            return object.position();
        }

        @Override
        public UnaryOperator<Scene> moveTo(Vec3 place) {
            return replaceBy(object.withPosition(place));
        }

        UnaryOperator<Scene> replaceBy(SceneObject changed) {
            return scene -> SceneList.OBJECTS.change(scene, object.id(), old -> changed);
        }
    }

    /** Several, which are held by their first and can only be moved. */
    record Group(String name, List<Movable> members) implements Movable {
        @Override
        public Vec3 position() {
            return members.get(0).position();
        }

        @Override
        public UnaryOperator<Scene> moveTo(Vec3 place) {
            Vector3dc offset = place.toVector().sub(position().toVector());
            return scene -> {
                Scene moved = scene;
                for (Movable member : members) {
                    moved = member.moveTo(Navigation.withinReach(
                                    member.position().toVector().add(offset)))
                            .apply(moved);
                }
                return moved;
            };
        }
    }

    /** It can only be moved. */
    record OfLight(Light light, LightSource.Placed source) implements Movable {
        @Override
        public String name() {
            return light.name();
        }

        @Override
        public Vec3 position() {
            return source.position();
        }

        @Override
        public UnaryOperator<Scene> moveTo(Vec3 place) {
            return scene -> SceneList.LIGHTS.change(scene, light.id(), old -> old.withSource(source.movedTo(place)));
        }
    }
}
