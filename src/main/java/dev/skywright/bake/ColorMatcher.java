package dev.skywright.bake;

import dev.skywright.bake.grade.ColorMatch;
import dev.skywright.bake.grade.ColorSample;
import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Mask;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Rgb;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Measures a sky's layers for {@link ColorMatch}, and makes the edit that matches them. */
public record ColorMatcher(SkyBaker baker, Sky sky, Progress progress) {
    private static final BakeSettings SMALL = BakeSettings.view(48);

    /** Fewer colours than this say too little of a distribution. */
    private static final int LEAST_COLORS = 24;

    /** Matches a layer to others. A photograph whose sky is hidden is lit anew by those behind it, and keeps its own colours. */
    public UnaryOperator<Layer> toLayers(Layer subject, List<Layer> references) {
        Cubemap reference = cubeOf(references.stream().map(this::shown).toList());
        boolean behind = references.stream()
                .allMatch(other -> sky.layers().indexOf(other) < sky.layers().indexOf(subject));
        if (subject.mask().skyline() == null || !behind) {
            return matched(subject, ColorSample.of(reference, direction -> true));
        }
        Cubemap land = cubeOf(List.of(bare(subject)));
        Predicate<Vector3dc> opening =
                direction -> !ColorSample.covers(land, direction) && ColorSample.covers(reference, direction);
        ColorSample oldSky = ColorSample.of(cubeOf(List.of(bare(subject).withMask(Mask.DEFAULT))), opening);
        return applying(ColorMatch.relighting(
                enough(oldSky), gainOf(subject), enough(ColorSample.of(reference, opening)), progress));
    }

    public UnaryOperator<Layer> toPicture(Layer subject, Image picture) {
        return matched(subject, ColorSample.of(picture, sky.displayTransform(), progress.silent()));
    }

    /** Matches the whole sky, by its grading and its exposure. */
    public UnaryOperator<Sky> toPicture(Image picture) {
        Cubemap whole = baker.cube(sky.ungraded(), SMALL, progress.silent());
        ColorMatch match = ColorMatch.of(
                enough(ColorSample.of(whole, direction -> true)),
                new Vector3d(1),
                enough(ColorSample.of(picture, sky.displayTransform(), progress.silent())),
                progress);
        return now ->
                now.withGrading(match.replacing(now.grading())).withExposure(Vec3.tidy(sky.exposure() + match.stops()));
    }

    private UnaryOperator<Layer> matched(Layer subject, ColorSample reference) {
        ColorSample own = ColorSample.of(cubeOf(List.of(bare(subject))), direction -> true);
        return applying(ColorMatch.of(enough(own), gainOf(subject), enough(reference), progress));
    }

    private static UnaryOperator<Layer> applying(ColorMatch match) {
        return layer -> layer.withGrading(match.replacing(layer.grading())).withExposure(match.stops());
    }

    /** What multiplies a layer besides its own exposure: its tint, and the daylight. */
    private Vector3dc gainOf(Layer layer) {
        return shown(layer).gain().toVector().div(StrictMath.pow(2, layer.exposure()));
    }

    /** A layer as the clock has it. A hidden one can serve as a reference too. */
    private Layer shown(Layer layer) {
        return sky.resolved().layer(layer.id()).orElse(layer).withVisible(true);
    }

    /** A layer's own colours, where its mask shows it. */
    private Layer bare(Layer layer) {
        return shown(layer)
                .withGrading(Grading.DEFAULT)
                .withExposure(0)
                .withTint(Rgb.WHITE)
                .withOpacity(1)
                .withBlend(Blend.NORMAL);
    }

    /** Light that covers nothing, such as that of stars, lies over black. */
    private Cubemap cubeOf(List<Layer> layers) {
        Cubemap cube = baker.layers(sky.ungraded().resolved(), layers, SMALL, progress.silent());
        return layers.stream().anyMatch(Layer::isEmissive)
                ? cube.map(face -> face.convert(PixelFormat.RGB_FLOAT))
                : cube;
    }

    private static ColorSample enough(ColorSample sample) {
        if (sample.count() < LEAST_COLORS) {
            throw new SkywrightException(
                    "The colours were not matched, because one side covers too little of the sky.");
        }
        return sample;
    }
}
