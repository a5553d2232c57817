package dev.skywright.editor.document;

import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Item;
import dev.skywright.scene.value.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One of a scene's lists, and the edits that all of them share. An edit of an item that is gone changes nothing.
 *
 * @param pane the name of an item's pane in resources/editor/panes
 */
public record SceneList<T extends Record & Item<T>>(
        Class<T> type,
        int limit,
        Function<T, String> pane,
        Function<Scene, List<T>> read,
        BiFunction<Scene, List<T>, Scene> write) {
    public static final SceneList<Layer> LAYERS = new SceneList<>(
            Layer.class,
            Sky.MAX_LAYERS,
            layer -> "layer-" + layer.kind(),
            scene -> scene.sky().layers(),
            (scene, layers) -> scene.withSky(scene.sky().withLayers(layers)));
    public static final SceneList<SceneObject> OBJECTS = new SceneList<>(
            SceneObject.class, Scene.MAX_OBJECTS, object -> "object", Scene::objects, Scene::withObjects);
    public static final SceneList<Light> LIGHTS =
            new SceneList<>(Light.class, Scene.MAX_LIGHTS, light -> "light", Scene::lights, Scene::withLights);

    public List<T> in(Scene scene) {
        return read.apply(scene);
    }

    public Selection.OfItem<T> select(String id) {
        return new Selection.OfItem<>(this, id);
    }

    /** The selected item, if it is one of this list. */
    public Optional<T> selected(Scene scene, Selection selection) {
        return selection instanceof Selection.OfItem<?> item && item.list().equals(this)
                ? find(scene, item.id())
                : Optional.empty();
    }

    public boolean hasRoom(Scene scene) {
        return in(scene).size() < limit;
    }

    public Optional<T> find(Scene scene, String id) {
        return in(scene).stream().filter(item -> item.id().equals(id)).findFirst();
    }

    /** An item's place in the order of drawing, or -1. */
    public int indexOf(Scene scene, String id) {
        return find(scene, id).map(in(scene)::indexOf).orElse(-1);
    }

    public Scene change(Scene scene, String id, UnaryOperator<T> change) {
        return write.apply(
                scene,
                in(scene).stream()
                        .map(item -> item.id().equals(id) ? change.apply(item) : item)
                        .toList());
    }

    /** Adds an item at the end, under an id from {@link Ids#fresh}. */
    public Scene add(Scene scene, String id, T item) {
        return insert(scene, in(scene).size(), item.withId(id));
    }

    public Scene duplicate(Scene scene, String id, String copyId) {
        return find(scene, id)
                .map(item -> insert(scene, indexOf(scene, id) + 1, item.withId(copyId)))
                .orElse(scene);
    }

    public Scene remove(Scene scene, String id) {
        return write.apply(
                scene, in(scene).stream().filter(item -> !item.id().equals(id)).toList());
    }

    /** Moves an item to another place, if the list has that place. */
    public Scene move(Scene scene, String id, int to) {
        List<T> items = in(scene);
        int from = indexOf(scene, id);
        return from < 0 || to < 0 || to >= items.size()
                ? scene
                : write.apply(scene, Lists.insert(Lists.remove(items, from), to, items.get(from)));
    }

    public Scene toggleVisible(Scene scene, String id) {
        return change(scene, id, item -> item.withVisible(!item.visible()));
    }

    /** Numbers the item's name if that is taken. */
    private Scene insert(Scene scene, int index, T item) {
        Set<String> taken = in(scene).stream().map(other -> other.name()).collect(Collectors.toSet());
        String stem = item.name().replaceFirst(" \\d+$", "");
        String name = item.name();
        for (int number = 2; taken.contains(name); number++) {
            name = stem + " " + number;
        }
        return write.apply(scene, Lists.insert(in(scene), index, item.withName(name)));
    }
}
