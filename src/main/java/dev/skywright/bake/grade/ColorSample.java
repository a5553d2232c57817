package dev.skywright.bake.grade;

import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.projection.Angles;
import dev.skywright.cube.projection.CubeSampler;
import dev.skywright.cube.projection.Ray;
import dev.skywright.image.DisplayTransform;
import dev.skywright.image.Image;
import dev.skywright.image.Resampler;
import dev.skywright.scene.value.Grading;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;

/** Colours drawn evenly from a sky or a picture, in linear light. Each has four floats, with an alpha of 1. */
public final class ColorSample {
    /** Texels that a layer covers less than this are left out. */
    private static final float MIN_COVERAGE = 0.5f;

    private static final int DIRECTIONS = 3000;
    private static final double GOLDEN_ANGLE = 2.39996;
    private static final int PICTURE_SIDE = 64;

    private final float[] rgba;

    private ColorSample(Stream<float[]> texels) {
        List<float[]> kept = texels.filter(texel -> texel[3] > MIN_COVERAGE).toList();
        rgba = new float[4 * kept.size()];
        for (int at = 0; at < rgba.length; at++) {
            float[] texel = kept.get(at / 4);
            rgba[at] = Math.max(0, texel[at % 4] / texel[3]);
        }
    }

    public static ColorSample of(Cubemap cube, Predicate<Vector3dc> wanted) {
        return new ColorSample(IntStream.range(0, DIRECTIONS)
                .mapToObj(index -> new Bearing(
                                Math.toDegrees(index * GOLDEN_ANGLE),
                                Angles.elevation(1 - (2 * index + 1.0) / DIRECTIONS))
                        .direction())
                .filter(wanted)
                .map(direction -> texelOf(cube, direction)));
    }

    public static boolean covers(Cubemap cube, Vector3dc direction) {
        return texelOf(cube, direction)[3] > MIN_COVERAGE;
    }

    private static float[] texelOf(Cubemap cube, Vector3dc direction) {
        Ray ray = new Ray();
        ray.direction.set(direction);
        float[] texel = new float[4];
        new CubeSampler(cube).add(ray, texel, 0);
        return texel;
    }

    /** The radiance that {@code look} shows as the picture's colours. An HDR picture is radiance already. */
    public static ColorSample of(Image picture, DisplayTransform look, Progress progress) {
        Image small = Resampler.limit(picture, PICTURE_SIDE, progress);
        ColorSample sample = new ColorSample(IntStream.range(0, small.width() * small.height())
                .mapToObj(index -> small.pixel(index % small.width(), index / small.width())));
        for (int at = 0; at < sample.rgba.length && !picture.format().isHdr(); at += 4) {
            look.toneCurve().invert(sample.rgba, at);
            for (int channel = at; channel < at + 3; channel++) {
                sample.rgba[channel] = Math.max(0, sample.rgba[channel] / look.gain());
            }
        }
        return sample;
    }

    public int count() {
        return rgba.length / 4;
    }

    /** A copy of the colours, graded and then multiplied. */
    float[] graded(Grading grading, Vector3dc gain) {
        float[] copy = rgba.clone();
        new Grader(grading, null, DisplayTransform.NONE).rows(false).apply(copy);
        for (int at = 0; at < copy.length; at++) {
            copy[at] *= at % 4 < 3 ? (float) gain.get(at % 4) : 1;
        }
        return copy;
    }
}
