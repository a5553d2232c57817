package dev.skywright.render;

import dev.skywright.core.Curves;
import dev.skywright.json.Range;
import dev.skywright.scene.layer.LayerSource;
import java.lang.reflect.RecordComponent;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Layers with every number drawn from its whole range. */
public final class RandomSettings {
    private RandomSettings() {}

    /** A third of the numbers lie at an end of their range, where faults hide. */
    public static LayerSource of(LayerSource source, Random random, Set<String> kept) {
        try {
            RecordComponent[] components = source.getClass().getRecordComponents();
            Object[] values = new Object[components.length];
            for (int index = 0; index < values.length; index++) {
                Range range = components[index].getAnnotation(Range.class);
                values[index] = components[index].getAccessor().invoke(source);
                if (range != null && values[index] instanceof Number && !kept.contains(components[index].getName())) {
                    double number = range.min()
                            + (range.max() - range.min()) * Curves.clamp(random.nextDouble(-0.25, 1.25), 0, 1);
                    values[index] = values[index] instanceof Integer ? (Object) (int) number : (Object) number;
                }
            }
            return source.getClass()
                    .getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }
}
