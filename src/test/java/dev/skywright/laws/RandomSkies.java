package dev.skywright.laws;

import dev.skywright.core.Curves;
import dev.skywright.json.Field;
import dev.skywright.json.Range;
import dev.skywright.json.RecordShape;
import dev.skywright.scene.layer.CustomShader;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.picture.Decoding;
import dev.skywright.scene.picture.Picture;
import dev.skywright.scene.repair.SkyPoint;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.CurvePoint;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import java.lang.reflect.ParameterizedType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Draws skies from the scene's records and their ranges, so a new layer or setting needs no change here. */
record RandomSkies(Pictures pictures, Random random) {
    /** Slow layers come in every so many seeds. The periods are primes, so that they meet every check in turn. */
    private static final int LANDSCAPE_PERIOD = 23;

    private static final int SHADER_PERIOD = 29;

    /** The chance that a field leaves its default, by record or field, where even odds would hide most of the sky. */
    private static final Map<String, Double> CHANCES = Map.ofEntries(
            Map.entry("Sky", 0.25),
            Map.entry("Grading", 0.15),
            Map.entry("PixelArt", 0.15),
            Map.entry("Layer.grading", 0.6),
            Map.entry("Sky.pixelArt", 1.0),
            Map.entry("Layer", 0.3),
            Map.entry("Layer.visible", 0.05),
            Map.entry("Layer.solo", 0.03),
            Map.entry("Layer.mask", 0.4),
            Map.entry("Mask.skyline", 0.1),
            Map.entry("Sky.grading", 1.0),
            Map.entry("ImageSource", 0.2),
            Map.entry("Retouch.from", 0.8));

    static Sky draw(int seed, Pictures pictures) {
        RandomSkies skies = new RandomSkies(pictures, new Random(new SplittableRandom(seed).nextLong()));
        List<Layer> layers = new ArrayList<>();
        for (int count = 1 + skies.random.nextInt(3); count > 0; count--) {
            // Pictures are one kind among many, but most skies have one.
            layers.add(skies.layer(
                    kind -> !kind.isLandscape() && !(kind instanceof CustomShader), skies.random.nextInt(4) == 0));
        }
        if (seed % LANDSCAPE_PERIOD == 7) {
            layers.add(skies.layer(LayerSource::isLandscape, false));
        }
        if (seed % SHADER_PERIOD == 11) {
            layers.add(skies.layer(CustomShader.class::isInstance, false));
        }
        if (layers.stream().noneMatch(Layer::visible)) {
            layers.set(0, layers.get(0).withVisible(true));
        }
        Sky sky = skies.varied(Sky.DEFAULT)
                .withLayers(IntStream.range(0, layers.size())
                        .mapToObj(index -> layers.get(index).withId("layer" + index))
                        .toList());
        TimeOfDay time = sky.timeOfDay();
        return time == null ? sky : Clock.started(sky.withTimeOfDay(null), time);
    }

    private Layer layer(Predicate<LayerSource> wanted, boolean picture) {
        List<LayerSource> kinds = Arrays.stream(LayerSource.class.getPermittedSubclasses())
                .map(kind -> (LayerSource) RecordShape.of(kind).defaults().orElseThrow())
                .filter(wanted)
                .toList();
        LayerSource kind = kinds.get(random.nextInt(kinds.size()));
        return varied(Layer.of(varied(picture || kind instanceof ImageSource ? pictures.any(random) : kind)));
    }

    private <T> T varied(T record) {
        String type = record.getClass().getSimpleName();
        try {
            return rebuilt(record, field -> {
                double chance = CHANCES.getOrDefault(type + "." + field.name(), CHANCES.getOrDefault(type, 0.5));
                return field.required() || random.nextDouble() < chance ? value(record, field) : field.valueIn(record);
            });
        } catch (IllegalArgumentException inconsistent) {
            // Some records refuse fields that disagree, such as a top below a bottom.
            return record;
        }
    }

    @SuppressWarnings("unchecked")
    static <T> T rebuilt(T record, Function<Field, @Nullable Object> values) {
        return (T) RecordShape.of(record.getClass()).create(values);
    }

    private @Nullable Object value(Object record, Field field) {
        Object old = field.valueIn(record);
        Class<?> type = field.rawType();
        Range range = field.range();
        if (type == Path.class && record instanceof Grading) {
            return pictures.lut();
        }
        if (type == Path.class) {
            return record instanceof CustomShader
                    ? pictures.shader()
                    : field.required() ? pictures.cutout() : pictures.panorama();
        }
        if (old instanceof Boolean on) {
            return !on;
        }
        if (old instanceof Integer whole && range != null) {
            return (int) Math.round(number(field, range, whole));
        }
        if (old instanceof Double real && range != null) {
            return number(field, range, real);
        }
        if (type == List.class && range != null) {
            return list(field, old);
        }
        // How a file is read belongs to the file.
        Object drawn = old instanceof Picture || old instanceof Decoding ? null : fresh(type);
        return drawn == null ? old : drawn;
    }

    private @Nullable Object list(Field field, @Nullable Object old) {
        Class<?> item = (Class<?>) ((ParameterizedType) field.type()).getActualTypeArguments()[0];
        if (item == SkyPoint.class) {
            // A stroke is a short path. One across the whole sky would take most of the test's time to stamp.
            return Stream.iterate(
                            direction(random),
                            last -> direction(random).mul(0.25).add(last).normalize())
                    .limit(1 + random.nextInt(3))
                    .map(SkyPoint::of)
                    .toList();
        }
        List<Object> items = Stream.generate(() -> item == Layer.class ? null : fresh(item))
                .limit(1 + random.nextInt(3))
                .filter(Objects::nonNull)
                .toList();
        return items.isEmpty() ? old : items;
    }

    /** Null for a type that has no rule and no default to start from. */
    private @Nullable Object fresh(Class<?> type) {
        if (type == Rgb.class) {
            int day = random.nextInt(1 << 24);
            return random.nextInt(4) == 0
                    ? Rgb.timed(day, random.nextInt(1 << 24), random.nextInt(1 << 24))
                    : new Rgb(day);
        }
        if (type == CurvePoint.class) {
            double input = random.nextInt(11) / 10.0;
            return new CurvePoint(input, Curves.clamp(input + random.nextInt(-25, 26) / 100.0, 0, 1));
        }
        if (type == SkyPoint.class) {
            return SkyPoint.of(direction(random));
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        return type.isRecord()
                ? RecordShape.of(type).defaults().map(this::varied).orElse(null)
                : null;
    }

    private double number(Field field, Range range, double usual) {
        double value;
        if (field.name().equals("exposure")) {
            value = random.nextDouble(-3, 3);
        } else if (range.min() >= 0 && usual > 0 && range.max() > 10 * usual) {
            // A range of several orders of magnitude. Small sizes matter most, so it reaches further down than up.
            value = usual * Math.pow(2, random.nextDouble(-4, 2));
        } else if (random.nextInt(10) == 0) {
            value = random.nextBoolean() ? range.min() : range.max();
        } else {
            value = random.nextDouble(range.min(), range.max());
        }
        return field.clamp(Math.rint(1000 * value) / 1000);
    }

    static Vector3d direction(Random random) {
        return new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
    }
}
