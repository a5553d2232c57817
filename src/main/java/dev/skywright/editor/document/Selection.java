package dev.skywright.editor.document;

import dev.skywright.core.Keyed;
import dev.skywright.cube.Face;
import dev.skywright.scene.Scene;
import dev.skywright.scene.picture.FaceImage;
import dev.skywright.scene.settings.Rendering;
import dev.skywright.scene.stage.Camera;
import dev.skywright.scene.value.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of a scene that the property pane shows. Items are named by id, so reordering them changes nothing. */
public sealed interface Selection {

    /** The record that its pane edits. Empty for a face with no image, and for what the scene no longer has. */
    Optional<? extends Record> recordIn(Scene scene);

    /** The scene with that record changed. The change must keep the record's type. */
    Scene editRecord(Scene scene, UnaryOperator<Record> change);

    /** What the outliner and the pane call it. */
    String title(Scene scene);

    /** The name of its pane in resources/editor/panes. */
    String pane(Scene scene);

    default boolean existsIn(Scene scene) {
        return recordIn(scene).isPresent();
    }

    /** The selected layers, objects and lights. */
    default List<OfItem<?>> items() {
        return List.of();
    }

    /** The ids of the selected items of one list. */
    default Set<String> idsIn(SceneList<?> list) {
        return items().stream()
                .filter(item -> item.list.equals(list))
                .map(OfItem::id)
                .collect(Collectors.toSet());
    }

    /** The sky, if there are no items. */
    static Selection of(List<OfItem<?>> items) {
        return items.size() > 1 ? new Several(List.copyOf(items)) : items.isEmpty() ? Fixed.SKY : items.get(0);
    }

    /** This selection with an item added, or without it if it was selected. */
    default Selection toggling(OfItem<?> item) {
        List<OfItem<?>> changed = new ArrayList<>(items());
        if (!changed.remove(item)) {
            changed.add(item);
        }
        return of(changed);
    }

    /** The face, if one is selected. */
    default Optional<Face> selectedFace() {
        return this instanceof OfFace selected ? Optional.of(selected.face) : Optional.empty();
    }

    /** The parts that every scene has once. */
    enum Fixed implements Selection, Keyed {
        SKY,
        CAMERA,
        RENDERING;

        @Override
        public Optional<Record> recordIn(Scene scene) {
            return Optional.of(
                    switch (this) {
                        case SKY -> scene;
                        case CAMERA -> scene.camera();
                        case RENDERING -> scene.rendering();
                    });
        }

        @Override
        public Scene editRecord(Scene scene, UnaryOperator<Record> change) {
            return switch (this) {
                case SKY -> (Scene) change.apply(scene);
                case CAMERA -> scene.withCamera((Camera) change.apply(scene.camera()));
                case RENDERING -> scene.withRendering((Rendering) change.apply(scene.rendering()));
            };
        }

        @Override
        public String title(Scene scene) {
            return label();
        }

        @Override
        public String pane(Scene scene) {
            return key();
        }
    }

    /** A layer, an object or a light. */
    record OfItem<T extends Record & Item<T>>(SceneList<T> list, String id) implements Selection {
        @Override
        public Optional<T> recordIn(Scene scene) {
            return list.find(scene, id);
        }

        @Override
        public List<OfItem<?>> items() {
            return List.of(this);
        }

        @Override
        public Scene editRecord(Scene scene, UnaryOperator<Record> change) {
            return list.change(scene, id, item -> list.type().cast(change.apply(item)));
        }

        @Override
        public String title(Scene scene) {
            return recordIn(scene).orElseThrow().name();
        }

        @Override
        public String pane(Scene scene) {
            return list.pane().apply(recordIn(scene).orElseThrow());
        }
    }

    /** Two or more items. Their pane shows the first one's values, and an edit there goes to all. */
    record Several(List<OfItem<?>> items) implements Selection {
        @Override
        public Optional<? extends Record> recordIn(Scene scene) {
            return items.get(0).recordIn(scene);
        }

        @Override
        public boolean existsIn(Scene scene) {
            return SceneList.ALL.stream()
                            .mapToInt(list -> list.allSelected(scene, this).size())
                            .sum()
                    == items.size();
        }

        @Override
        public Scene editRecord(Scene scene, UnaryOperator<Record> change) {
            return SceneList.inEach(scene, (list, now) -> changed(list, now, change));
        }

        private <T extends Record & Item<T>> Scene changed(
                SceneList<T> list, Scene scene, UnaryOperator<Record> change) {
            return list.changeAll(scene, idsIn(list), item -> list.type().cast(change.apply(item)));
        }

        @Override
        public String title(Scene scene) {
            SceneList<?> first = items.get(0).list;
            return items.size() + " " + (idsIn(first).size() == items.size() ? first.plural() : "items");
        }

        /** Their own pane if they are of one kind, and otherwise what they have in common. */
        @Override
        public String pane(Scene scene) {
            List<String> panes = SceneList.ALL.stream()
                    .flatMap(list -> panesOf(list, scene))
                    .distinct()
                    .toList();
            return panes.size() == 1
                    ? panes.get(0)
                    : idsIn(SceneList.LAYERS).size() == items.size() ? "layer" : "several";
        }

        private <T extends Record & Item<T>> Stream<String> panesOf(SceneList<T> list, Scene scene) {
            return list.allSelected(scene, this).stream().map(list.pane());
        }
    }

    /** One face of a layer of images. */
    record OfFace(String layerId, Face face) implements Selection {
        @Override
        public Optional<FaceImage> recordIn(Scene scene) {
            return ImageLayers.images(scene, layerId)
                    .map(images -> images.faces().get(face));
        }

        @Override
        public boolean existsIn(Scene scene) {
            return ImageLayers.images(scene, layerId).isPresent();
        }

        @Override
        public Scene editRecord(Scene scene, UnaryOperator<Record> change) {
            return recordIn(scene)
                    .map(image -> ImageLayers.change(
                            scene, layerId, images -> images.withFace(face, (FaceImage) change.apply(image))))
                    .orElse(scene);
        }

        @Override
        public String title(Scene scene) {
            return face.label();
        }

        @Override
        public String pane(Scene scene) {
            return "face";
        }
    }
}
