package dev.skywright.cube.ibl;

import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A sky's specular chain. Its last level, at roughness 1, is also the irradiance over pi.
 *
 * @param pendingRotation a turn that it was made without, and is drawn with
 */
public record PrefilteredEnvironment(List<Cubemap> levels, SkyRotation pendingRotation) {
    public static final int DEFAULT_SIZE = 256;
    private static final int SMALLEST = 16;

    /** The perceptual roughness of each level. {@code curve} takes a level's place, from 0 to 1, to its roughness. */
    public static List<Double> roughnesses(int size, DoubleUnaryOperator curve) {
        int last = Integer.numberOfTrailingZeros(size / SMALLEST);
        return IntStream.rangeClosed(0, last)
                .mapToObj(level -> curve.applyAsDouble((double) level / last))
                .toList();
    }

    /** Each level after {@code sharp} is half the size of the one before. */
    public static PrefilteredEnvironment of(
            Cubemap sharp, RadianceTree tree, List<Double> roughnesses, Progress progress) {
        List<Cubemap> levels = new ArrayList<>(List.of(sharp));
        for (int level = 1; level < roughnesses.size(); level++) {
            levels.add(GgxPrefilter.of(
                    tree,
                    roughnesses.get(level),
                    sharp.size() >> level,
                    progress.step(level - 1, roughnesses.size() - 1)));
        }
        return new PrefilteredEnvironment(List.copyOf(levels), SkyRotation.NONE);
    }

    public PrefilteredEnvironment rotated(SkyRotation turn) {
        return new PrefilteredEnvironment(levels, pendingRotation.then(turn));
    }
}
