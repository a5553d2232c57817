package dev.skywright.importer;

import dev.skywright.importer.reading.Reading;
import dev.skywright.importer.reading.Readings;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.sky.Sky;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A sky found among some files.
 *
 * @param layout what it is, such as "faces" or "hcross"
 * @param yaw the turn that undoes an engine's own
 * @param named whether anything but their order put the pictures on their faces
 * @param reasons why it was read this way
 * @param readings the ways to read it, starting with the one taken; empty where the files leave no choice
 * @param declared the layers that a project declares, if any. {@code source} replaces that of the first visible one
 */
public record FoundSky(
        String name,
        String layout,
        LayerSource source,
        double yaw,
        boolean named,
        List<String> reasons,
        List<String> warnings,
        List<Reading> readings,
        List<Layer> declared) {
    public FoundSky(
            String name,
            String layout,
            LayerSource source,
            double yaw,
            boolean named,
            List<String> reasons,
            List<String> warnings) {
        this(name, layout, source, yaw, named, reasons, warnings, List.of(), List.of());
    }

    static FoundSky of(String name, boolean named, List<Reading> readings) {
        Reading best = readings.get(0);
        return new FoundSky(
                name,
                best.layout(),
                best.source(),
                best.yaw(),
                named,
                best.evidence(),
                best.warnings(),
                readings,
                List.of());
    }

    /** Its faces and panorama. A placed image has neither. */
    public ImageSource images() {
        return source instanceof ImageSource images ? images : ImageSource.DEFAULT;
    }

    /** The index of the layer that {@link #source} belongs to. */
    static int mainOf(List<Layer> layers) {
        return layers.stream().map(Layer::visible).toList().indexOf(true);
    }

    /** Its layers. The one that shows {@link #source} is made from {@code base}, and keeps that layer's id. */
    public List<Layer> layers(Layer base) {
        if (declared.isEmpty()) {
            return List.of(base.withSource(source));
        }
        List<Layer> layers = new ArrayList<>(declared);
        int main = mainOf(declared);
        layers.set(main, declared.get(main).withId(base.id()).withSource(source));
        return layers;
    }

    /** The sky that shows it and nothing else, with its pictures in the layer given. */
    public Sky alone(Layer layer) {
        return Sky.DEFAULT.withLayers(layers(layer)).withYaw(yaw);
    }

    /** False for a guess at a picture that fits no layout. */
    public boolean isRecognised() {
        return readings.isEmpty() || readings.get(0).isRecognised();
    }

    /** Whether the reading taken is a guess, or has a close rival. */
    public boolean isInDoubt() {
        return !readings.isEmpty() && Readings.isInDoubt(readings);
    }

    FoundSky without(Predicate<String> settled) {
        return new FoundSky(
                name,
                layout,
                source,
                yaw,
                named,
                reasons,
                warnings.stream().filter(settled.negate()).toList(),
                readings,
                declared);
    }

    FoundSky with(LayerSource changed, List<String> moreReasons, List<String> moreWarnings) {
        return new FoundSky(
                name,
                layout,
                changed,
                yaw,
                named,
                Stream.concat(reasons.stream(), moreReasons.stream()).toList(),
                Stream.concat(warnings.stream(), moreWarnings.stream())
                        .distinct()
                        .toList(),
                readings,
                declared);
    }
}
