package dev.skywright.editor.day;

import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Selection;
import dev.skywright.json.FieldPath;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.time.DayPath;
import dev.skywright.scene.time.TimeOfDay;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A layer whose place the clock sets, in place of the layer's own fields. */
public record RuledLayer(Layer layer, DayCycle day) {
    private static final List<String> OF_SUN = List.of("source.azimuth", "source.elevation");
    private static final List<String> OF_GALAXY = List.of("rotation.yaw", "rotation.pitch", "rotation.roll");
    private static final List<String> OF_MOON = Stream.of(OF_SUN, List.of("source.phase", "source.turn"), OF_GALAXY)
            .flatMap(List::stream)
            .toList();

    public static Optional<RuledLayer> of(Scene scene, Selection selection) {
        return SceneList.LAYERS
                .selected(scene, selection)
                .filter(layer -> !keysOf(layer.source()).isEmpty())
                .flatMap(layer -> scene.sky().dayCycle().map(day -> new RuledLayer(layer, day)))
                .filter(ruled -> !(ruled.layer.source() instanceof Moon) || ruled.day.isTheMoon(ruled.layer));
    }

    private static List<String> keysOf(LayerSource source) {
        if (source instanceof Atmosphere || source instanceof SunDisc) {
            return OF_SUN;
        }
        if (source instanceof Moon) {
            return OF_MOON;
        }
        return source instanceof Galaxy ? OF_GALAXY : List.of();
    }

    public boolean rules(FieldPath field) {
        return keysOf(layer.source()).contains(String.join(".", field.names()));
    }

    /** The layer with the clock's values in the fields that it rules, and its own in the others. */
    public Layer shown() {
        Layer moved = day.moved(layer);
        Object shown = layer;
        for (String key : keysOf(layer.source())) {
            FieldPath field = FieldPath.parse(key);
            double value = (Double) field.get(moved).orElseThrow();
            shown = field.set(shown, Math.rint(10 * value) / 10 + 0.0);
        }
        return (Layer) shown;
    }

    /** The way that a sun or a moon takes, and along which it is dragged. */
    public Optional<DayPath> path() {
        TimeOfDay time = day.almanac().time();
        return Optional.of(layer.source())
                .filter(LayerSource.Aimed.class::isInstance)
                .map(source -> source instanceof Moon ? DayPath.ofMoon(time) : DayPath.ofSun(time));
    }
}
