package dev.skywright.editor.document;

import dev.skywright.image.ToneCurve;
import dev.skywright.scene.LayerOrder;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.SceneObject;
import dev.skywright.scene.value.Ids;
import dev.skywright.scene.value.Item;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Swatch;
import dev.skywright.scene.value.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Some layers, objects and lights on their way into a scene. They travel as a scene, with their palette and their exposure. */
public record Fragment(Scene content) {
    /** Metres. It clears a new object. */
    private static final Vector3dc STEP_ASIDE = new Vector3d(1.25, 0, 0.25);

    /** A scene with a fragment in it, and the selection of the new items. */
    public record Added(Scene scene, Selection items) {}

    public static Fragment of(Scene scene, Selection selection) {
        return new Fragment(Scene.DEFAULT
                .withSky(Clock.stopped(scene.sky())
                        .withLayers(SceneList.LAYERS.allSelected(scene, selection))
                        .ungraded())
                .withObjects(SceneList.OBJECTS.allSelected(scene, selection))
                .withLights(SceneList.LIGHTS.allSelected(scene, selection)));
    }

    /** A new layer, with the look that it needs if it is the first of its sky. */
    public static Fragment of(Layer layer) {
        boolean bright = layer.source() instanceof Atmosphere || layer.isEmissive();
        return new Fragment(Scene.DEFAULT.withSky(Sky.DEFAULT
                .withLayers(List.of(layer))
                .withToneCurve(bright ? Sky.CURVE_FOR_MADE_SKIES : ToneCurve.NONE)
                .withDither(true)));
    }

    /** Each kind goes after the last selected item of its list. Without one, a layer goes where {@link LayerOrder} puts it. */
    public Added addTo(Scene target, Selection after) {
        List<Swatch> palette = new ArrayList<>(target.sky().palette());
        Map<String, Boolean> followed = new HashMap<>();
        Scene scene = withLayersReady(target);
        // A colour goes on following its name, unless the target has another colour under that name.
        UnaryOperator<Rgb> adopt = color -> color.swatch().isEmpty()
                        || followed.computeIfAbsent(color.swatch(), name -> admits(palette, new Swatch(name, color)))
                ? color
                : color.following("");
        Scene adopted = content.recolored(content.sky().palette(), adopt);
        scene = scene.withSky(scene.sky().withPalette(List.copyOf(palette)));

        Sky sky = scene.sky();
        List<Layer> layers =
                adopted.sky().layers().stream().map(layer -> fitted(layer, sky)).toList();
        List<Selection.OfItem<?>> items = new ArrayList<>();
        int usual = layers.size() == 1
                ? LayerOrder.indexFor(layers.get(0), sky.layers())
                : sky.layers().size();
        scene = insert(scene, SceneList.LAYERS, layers, after, usual, items);
        scene = insert(
                scene,
                SceneList.OBJECTS,
                movedClear(adopted.objects(), scene.objects()),
                after,
                scene.objects().size(),
                items);
        scene = insert(
                scene, SceneList.LIGHTS, adopted.lights(), after, scene.lights().size(), items);
        return new Added(scene, Selection.of(items));
    }

    /** A copy in the place of its original would look like nothing new, so the copies move aside together. */
    private static List<SceneObject> movedClear(List<SceneObject> copies, List<SceneObject> present) {
        boolean hidden = copies.stream().anyMatch(copy -> present.stream()
                .anyMatch(other ->
                        other.shape() == copy.shape() && other.position().equals(copy.position())));
        return hidden
                ? movedClear(
                        copies.stream()
                                .map(copy -> copy.withPosition(
                                        Vec3.of(copy.position().toVector().add(STEP_ASIDE))))
                                .toList(),
                        present)
                : copies;
    }

    private static boolean admits(List<Swatch> palette, Swatch swatch) {
        Optional<Swatch> named = palette.stream()
                .filter(other -> other.name().equalsIgnoreCase(swatch.name()))
                .findFirst();
        return named.map(other -> other.color().equals(swatch.color()))
                .orElseGet(() -> palette.size() < Sky.MAX_SWATCHES && palette.add(swatch));
    }

    /** Layers take the place of a sky that has no images yet, and bring their look. An atmosphere always needs a tone curve. */
    private Scene withLayersReady(Scene target) {
        Sky own = content.sky();
        Sky sky = target.sky();
        if (own.layers().isEmpty()) {
            return target;
        }
        boolean empty = sky.layers().stream().allMatch(old -> old.source().equals(ImageSource.DEFAULT))
                && own.layers().stream().noneMatch(layer -> layer.source().equals(ImageSource.DEFAULT));
        if (empty) {
            sky = sky.withLayers(List.of())
                    .withDither(own.dither())
                    .withExposure(sky.exposure() == 0 ? own.exposure() : sky.exposure());
        }
        boolean needsCurve =
                sky.toneCurve() == ToneCurve.NONE && (empty || own.atmosphere().isPresent());
        return target.withSky(needsCurve ? sky.withToneCurve(own.toneCurve()) : sky);
    }

    /** An unlit layer's exposure cancels the sky's, so that it shows the colours that are typed. */
    private Layer fitted(Layer layer, Sky sky) {
        double stops = layer.bypassesToneCurve()
                ? content.sky().exposure() - Clock.stopped(sky).exposure()
                : 0;
        return layer.withExposure(layer.exposure() + stops)
                .withSolo(sky.visibleLayers().stream().anyMatch(Layer::solo));
    }

    private static <T extends Record & Item<T>> Scene insert(
            Scene scene,
            SceneList<T> list,
            List<T> given,
            Selection after,
            int usual,
            List<Selection.OfItem<?>> added) {
        List<T> selected = list.allSelected(scene, after);
        List<T> items = given.stream().map(item -> item.withId(Ids.fresh())).toList();
        items.forEach(item -> added.add(list.select(item.id())));
        return list.insert(
                scene,
                selected.isEmpty()
                        ? usual
                        : list.indexOf(scene, selected.get(selected.size() - 1).id()) + 1,
                items);
    }
}
