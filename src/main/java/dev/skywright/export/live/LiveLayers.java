package dev.skywright.export.live;

import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.layer.Moment;
import dev.skywright.scene.sky.DayCycle;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Sorts one state's layers into the keys, and what the engine moves in front of them: the sun, the moon and the sheets. */
final class LiveLayers {
    /** Stands for the stars' motion among the layers' spins. */
    static final double WITH_THE_STARS = Double.POSITIVE_INFINITY;

    /** Stands among them for lightning, which does not turn but flashes. */
    static final double FLASHING = Double.NEGATIVE_INFINITY;

    private final Sky sky;
    private final Map<Luminary.Kind, List<Layer>> bodies = new EnumMap<>(Luminary.Kind.class);
    private final Map<Double, List<Layer>> turning = new LinkedHashMap<>();

    LiveLayers(Sky given) {
        sky = given.forDisplay();
        ResolvedSky earlier = at(0);
        ResolvedSky later = at(1);
        Optional<Layer> moon = sky.luminary(Luminary.Kind.MOON);
        for (Layer layer : sky.visibleLayers()) {
            boolean sun = layer.source() instanceof Luminary body && body.isSun();
            if (isClocked() && (sun || moon.equals(Optional.of(layer)))) {
                bodies.computeIfAbsent(sun ? Luminary.Kind.SUN : Luminary.Kind.MOON, any -> new ArrayList<>())
                        .add(layer);
            } else if (layer.source() instanceof Lightning) {
                turning.computeIfAbsent(FLASHING, any -> new ArrayList<>()).add(layer);
            } else if (!earlier.rotationOf(layer).equals(later.rotationOf(layer))) {
                turning.computeIfAbsent(WITH_THE_STARS, any -> new ArrayList<>())
                        .add(layer);
            } else if (layer.spin() != 0) {
                turning.computeIfAbsent(layer.spin(), any -> new ArrayList<>()).add(layer);
            }
        }
    }

    Sky sky() {
        return sky;
    }

    boolean isClocked() {
        return sky.timeOfDay() != null;
    }

    ResolvedSky at(double hour) {
        return sky.resolvedAt(hour);
    }

    Optional<DayCycle> day(double hour) {
        return Optional.ofNullable(sky.timeOfDay()).map(time -> new DayCycle(sky, time.withHour(hour)));
    }

    /** The layers of the sun or of the moon. Without a clock they stay in the key, and there are none. */
    List<Layer> body(Luminary.Kind kind) {
        return bodies.getOrDefault(kind, List.of());
    }

    List<Layer> bodies() {
        return bodies.values().stream().flatMap(List::stream).toList();
    }

    /** The layers that turn, by their degrees a second, {@link #WITH_THE_STARS} or {@link #FLASHING}. */
    Map<Double, List<Layer>> turning() {
        return turning;
    }

    /** Whether a layer of the resolved sky is one of some layers, or the copy that the night adds to one. */
    static boolean isAmong(Layer resolved, List<Layer> layers) {
        return layers.stream()
                .anyMatch(layer -> resolved.id().equals(layer.id())
                        || (resolved.id().equals(layer.id() + Moment.MOONLIT)
                                && !(layer.source() instanceof Atmosphere)));
    }

    static List<Layer> among(ResolvedSky resolved, List<Layer> layers) {
        return resolved.sky().visibleLayers().stream()
                .filter(layer -> isAmong(layer, layers))
                .toList();
    }

    boolean turns(Layer resolved) {
        return turning.values().stream().anyMatch(layers -> isAmong(resolved, layers));
    }

    /** Whether a layer shows in the keys. An atmosphere does, without its disc. */
    boolean isInKeys(Layer resolved) {
        return !turns(resolved) && (resolved.source() instanceof Atmosphere || !isAmong(resolved, bodies()));
    }

    /** A sky without what moves. The water then reflects none of that either, which would show twice between keys. */
    Sky key(double hour) {
        return changed(
                betweenFlashes(hour),
                layer -> turns(layer) ? layer.withMask(Mask.NOWHERE) : withoutDisc(layer, bodies()));
    }

    Sky betweenFlashes(double hour) {
        return changed(at(hour).sky(), layer -> layer.source() instanceof Lightning ? layer.withVisible(false) : layer);
    }

    static Layer withoutDisc(Layer resolved, List<Layer> bodies) {
        return isAmong(resolved, bodies) ? resolved.withDiscHidden() : resolved;
    }

    static Sky changed(Sky sky, UnaryOperator<Layer> change) {
        return sky.withLayers(sky.layers().stream().map(change).toList());
    }

    /** The layers of the keys that lie in front of the last of some layers. */
    List<Layer> inFrontOf(ResolvedSky resolved, List<Layer> layers) {
        List<Layer> front = new ArrayList<>();
        for (Layer layer : resolved.sky().layers()) {
            if (isAmong(layer, layers)) {
                front.clear();
            } else if (isInKeys(layer) && resolved.sky().visibleLayers().contains(layer)) {
                front.add(layer);
            }
        }
        return front;
    }
}
