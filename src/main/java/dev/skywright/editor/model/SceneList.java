package dev.skywright.editor.model;

import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Item;
import dev.skywright.scene.value.Lists;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of a scene's lists, and the edits that all of them share. */
public record SceneList<T extends Item<T>>(
        Selection.Kind kind,
        Class<T> type,
        int limit,
        Function<Scene, List<T>> read,
        BiFunction<Scene, List<T>, Scene> write) {
    public static final SceneList<Layer> LAYERS = new SceneList<>(
            Selection.Kind.LAYER,
            Layer.class,
            Sky.MAX_LAYERS,
            scene -> scene.sky().layers(),
            (scene, layers) -> scene.withSky(scene.sky().withLayers(layers)));
    public static final SceneList<SceneObject> OBJECTS = new SceneList<>(
            Selection.Kind.OBJECT, SceneObject.class, Scene.MAX_OBJECTS, Scene::objects, Scene::withObjects);
    public static final SceneList<Light> LIGHTS =
            new SceneList<>(Selection.Kind.LIGHT, Light.class, Scene.MAX_LIGHTS, Scene::lights, Scene::withLights);
    static final List<SceneList<?>> ALL = List.of(LAYERS, OBJECTS, LIGHTS);

    public Selection select(int index) {
        return new Selection(kind, index, null);
    }

    public int size(Scene scene) {
        return read.apply(scene).size();
    }

    public boolean hasRoom(Scene scene) {
        return size(scene) < limit;
    }

    public Optional<T> at(Scene scene, int index) {
        return index >= 0 && index < size(scene) ? Optional.of(read.apply(scene).get(index)) : Optional.empty();
    }

    Scene replace(Scene scene, int index, Object item) {
        return write.apply(scene, Lists.replace(read.apply(scene), index, type.cast(item)));
    }

    /** Inserts an item, numbering its name if that is taken. */
    Scene insert(Scene scene, int index, T item) {
        Set<String> taken = read.apply(scene).stream().map(Item::name).collect(Collectors.toSet());
        String stem = item.name().replaceFirst(" \\d+$", "");
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? item.name() : stem + " " + number)
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
        return write.apply(scene, Lists.insert(read.apply(scene), index, item.withName(name)));
    }

    Scene duplicate(Scene scene, int index) {
        return insert(scene, index + 1, read.apply(scene).get(index));
    }

    Scene remove(Scene scene, int index) {
        return write.apply(scene, Lists.remove(read.apply(scene), index));
    }

    Scene move(Scene scene, int from, int to) {
        List<T> items = read.apply(scene);
        return write.apply(scene, Lists.insert(Lists.remove(items, from), to, items.get(from)));
    }

    Scene toggleVisible(Scene scene, int index) {
        T item = read.apply(scene).get(index);
        return replace(scene, index, item.withVisible(!item.visible()));
    }
}
