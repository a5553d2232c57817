package dev.skywright.editor.document;

import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        String plural,
        int limit,
        Function<T, String> pane,
        Function<Scene, List<T>> read,
        BiFunction<Scene, List<T>, Scene> write) {
    public static final SceneList<Layer> LAYERS = new SceneList<>(
            Layer.class,
            "layers",
            Sky.MAX_LAYERS,
            layer -> "layer-" + layer.kind(),
            scene -> scene.sky().layers(),
            (scene, layers) -> scene.withSky(scene.sky().withLayers(layers)));
    public static final SceneList<SceneObject> OBJECTS = new SceneList<>(
            SceneObject.class, "objects", Scene.MAX_OBJECTS, object -> "object", Scene::objects, Scene::withObjects);
    public static final SceneList<Light> LIGHTS = new SceneList<>(
            Light.class, "lights", Scene.MAX_LIGHTS, light -> "light", Scene::lights, Scene::withLights);

    public static final List<SceneList<?>> ALL = List.of(LAYERS, OBJECTS, LIGHTS);

    /** Makes a change to each of the three lists in turn. */
    public static Scene inEach(Scene scene, BiFunction<SceneList<?>, Scene, Scene> change) {
        return change.apply(LIGHTS, change.apply(OBJECTS, change.apply(LAYERS, scene)));
    }

    /** The selected items of this list, in its order. */
    public List<T> allSelected(Scene scene, Selection selection) {
        Set<String> ids = selection.idsIn(this);
        return ids.isEmpty()
                ? List.of()
                : in(scene).stream().filter(item -> ids.contains(item.id())).toList();
    }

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
        return changeAll(scene, Set.of(id), change);
    }

    public Scene changeAll(Scene scene, Set<String> ids, UnaryOperator<T> change) {
        return ids.isEmpty()
                ? scene
                : write.apply(
                        scene,
                        in(scene).stream()
                                .map(item -> ids.contains(item.id()) ? change.apply(item) : item)
                                .toList());
    }

    /** Adds an item at the end, under an id from {@link Ids#fresh}. */
    public Scene add(Scene scene, String id, T item) {
        return insert(scene, in(scene).size(), List.of(item.withId(id)));
    }

    public Scene remove(Scene scene, String id) {
        return removeAll(scene, Set.of(id));
    }

    public Scene removeAll(Scene scene, Set<String> ids) {
        return ids.isEmpty()
                ? scene
                : write.apply(
                        scene,
                        in(scene).stream()
                                .filter(item -> !ids.contains(item.id()))
                                .toList());
    }

    /** Moves items one place toward the end of the list, or toward its start. Those that meet the end stay. */
    public Scene shift(Scene scene, Set<String> ids, boolean towardEnd) {
        List<T> items = new ArrayList<>(in(scene));
        for (int step = 1; step < items.size(); step++) {
            int from = towardEnd ? items.size() - 1 - step : step;
            int to = towardEnd ? from + 1 : from - 1;
            if (ids.contains(items.get(from).id())
                    && !ids.contains(items.get(to).id())) {
                Collections.swap(items, from, to);
            }
        }
        return ids.isEmpty() ? scene : write.apply(scene, List.copyOf(items));
    }

    /** Moves items together to the place of another, which makes way. Without that one, nothing moves. */
    public Scene move(Scene scene, Set<String> ids, String ontoId) {
        Map<Boolean, List<T>> parts =
                in(scene).stream().collect(Collectors.partitioningBy(item -> ids.contains(item.id())));
        List<T> moved = Objects.requireNonNull(parts.get(true));
        List<T> items = new ArrayList<>(Objects.requireNonNull(parts.get(false)));
        int onto = items.stream().map(item -> item.id()).toList().indexOf(ontoId);
        if (onto < 0 || moved.isEmpty()) {
            return scene;
        }
        items.addAll(indexOf(scene, moved.get(0).id()) < indexOf(scene, ontoId) ? onto + 1 : onto, moved);
        return write.apply(scene, List.copyOf(items));
    }

    public Scene setVisible(Scene scene, Set<String> ids, boolean visible) {
        return changeAll(scene, ids, item -> item.withVisible(visible));
    }

    public Scene rename(Scene scene, String id, String name) {
        return change(scene, id, item -> item.withName(name));
    }

    /** Numbers each item's name if that is taken. */
    public Scene insert(Scene scene, int index, List<T> added) {
        Set<String> taken =
                in(scene).stream().map(other -> other.name()).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<T> items = new ArrayList<>(in(scene).subList(0, index));
        for (T item : added) {
            String stem = item.name().replaceFirst(" \\d+$", "");
            String name = item.name();
            while (!taken.add(name)) {
                name = stem + " " + (1 + lastNumbers.merge(stem, 1, Integer::sum));
            }
            items.add(item.withName(name));
        }
        items.addAll(in(scene).subList(index, in(scene).size()));
        return added.isEmpty() ? scene : write.apply(scene, List.copyOf(items));
    }
}
