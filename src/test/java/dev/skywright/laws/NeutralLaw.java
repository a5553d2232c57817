package dev.skywright.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.editor.document.Document;
import dev.skywright.json.Extras;
import dev.skywright.json.Field;
import dev.skywright.json.Range;
import dev.skywright.json.RecordShape;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.repair.Stroke;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A setting switched on and off, or at its neutral value, changes nothing. A small move is a small change. */
final class NeutralLaw {
    private NeutralLaw() {}

    /** A changed copy of a record, and the path of the field that was changed. */
    private record Change<T>(String name, T result) {}

    static void neutralValue(Trial trial) {
        Sky sky = trial.sky();
        String id = trial.anyOf(sky.visibleLayers()).id();
        Layer clear = Layer.of(Gradient.DEFAULT).withOpacity(0);
        MaskStroke showing =
                new MaskStroke(new Stroke(40, 0.5, List.of(SkyPoint.of(RandomSkies.direction(trial.random())))), false);
        Change<Sky> change = trial.anyOf(List.of(
                new Change<>(
                        "a layer of opacity 0", trial.under(clear.withBlend(trial.anyOf(List.of(Blend.values()))))),
                new Change<>(
                        "a layer that multiplies by white",
                        trial.under(Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0xFFFFFF)), 1))
                                .withBlend(Blend.MULTIPLY)
                                .withOpacity(isOpaque(trial) ? 1 : 0))),
                new Change<>("a whole turn", sky.withYaw(sky.yaw() + (sky.yaw() > 0 ? -360 : 360))),
                new Change<>("spin and parallax on " + id, Trial.changed(sky, id, layer -> layer.withSpin(7)
                        .withParallax(0.1))),
                new Change<>(
                        "a first stroke that shows " + id,
                        Trial.changed(
                                sky,
                                id,
                                layer -> layer.mask().skyline() != null
                                        ? layer
                                        : layer.withMask(layer.mask()
                                                .withStrokes(Lists.insert(
                                                        layer.mask().strokes(), 0, showing)))))));
        trial.light(change.result).opaque().assertSameAs(trial.light(sky).opaque(), change.name);
    }

    /** Where nothing lies behind it, a multiplying layer shows as itself. */
    private static boolean isOpaque(Trial trial) {
        return trial.cube(trial.sky(), Trial.SIZE).isOpaque();
    }

    /** The clock is started, a layer hidden, the clock stopped and the layer shown again. */
    static void clockOnAndOff(Trial trial) {
        Sky sky = Clock.stopped(trial.sky());
        String id = trial.anyOf(sky.layers()).id();
        Document document = trial.open(Trial.sceneOf(sky));
        for (int twice = 0; twice < 2; twice++) {
            trial.editor().day().toggle();
            document.edit(
                    "Show or hide",
                    scene -> scene.withSky(
                            Trial.changed(scene.sky(), id, layer -> layer.withVisible(!layer.visible()))));
        }
        // A sky that was left with nothing to move may have refused the first switch and taken the second.
        if (document.scene().sky().timeOfDay() != null) {
            trial.editor().day().toggle();
        }
        Sky after = document.scene().sky();
        assertThat(after.exposure()).as("the exposure after the clock").isCloseTo(sky.exposure(), within(1e-6));
        if (!after.equals(sky)) {
            trial.light(after).assertSameAs(trial.light(sky), "after the clock");
        }
    }

    /** Any one number moves so little that only a jump, such as one between two code paths, changes the light. */
    static void nudge(Trial trial) {
        Change<Sky> change = trial.anyOf(nudges(trial.sky()));
        trial.light(change.result)
                .opaque()
                .assertSameAs(trial.light(trial.sky()).opaque(), "a nudge of " + change.name);
    }

    private static <T> List<Change<T>> nudges(T record) {
        List<Change<T>> changes = new ArrayList<>();
        // Two stops at one elevation change places when one is nudged, which is a jump by design.
        if (record instanceof Gradient gradient
                && gradient.stops().stream()
                                .map(Gradient.Stop::elevation)
                                .distinct()
                                .count()
                        < gradient.stops().size()) {
            return changes;
        }
        for (Field field : RecordShape.of(record.getClass()).fields()) {
            for (Change<?> inner : nudges(field, field.valueIn(record))) {
                changes.add(new Change<>(
                        field.name() + inner.name,
                        RandomSkies.rebuilt(
                                record, other -> other.equals(field) ? inner.result : other.valueIn(record))));
            }
        }
        return changes;
    }

    private static List<Change<?>> nudges(Field field, @Nullable Object value) {
        List<Change<?>> changes = new ArrayList<>();
        Range range = field.range();
        if (value instanceof Double number && range != null) {
            double step = Math.min(1e-4, 1e-5 * (range.max() - range.min()));
            changes.add(new Change<>("", number + step > range.max() ? number - step : number + step));
        } else if (value instanceof List<?> items) {
            for (int index = 0; index < items.size(); index++) {
                for (Change<?> inner :
                        items.get(index) instanceof Record item ? nudges(item) : List.<Change<Record>>of()) {
                    List<Object> copy = new ArrayList<>(items);
                    copy.set(index, inner.result);
                    changes.add(new Change<>("[" + index + "]." + inner.name, copy));
                }
            }
        } else if (value instanceof Record inner
                && !(value instanceof Picture && !(value instanceof LayerSource))
                && !(value instanceof Extras)) {
            nudges(inner).forEach(change -> changes.add(new Change<>("." + change.name, change.result)));
        }
        return changes;
    }

    /**
     * One notch of contrast is a power of 1.01 about middle grey. That is 1.7% at white, and at most 0.01 x 0.18 / e in
     * the shadows. It may be twice that above white, but must not grow with a sun's brightness.
     */
    static void contrastNotch(Trial trial) {
        Sky plain = trial.sky().withGrading(Grading.DEFAULT);
        double[] before = trial.light(plain).total();
        double[] after = trial.light(plain.withGrading(Grading.DEFAULT.withContrast(1.01)))
                .total();
        double[] slack = Arrays.stream(before)
                .map(light -> 0.017 * light + 0.01 * 0.18 / Math.E)
                .toArray();
        Radiance.assertClose("contrast 1.01", after, before, slack, false);
    }
}
