package dev.skywright.bake.paint;

import dev.skywright.bake.gpu.LayerShader;
import dev.skywright.bake.gpu.Table;
import java.lang.reflect.Field;
import java.util.stream.IntStream;
import org.joml.SimplexNoise;

/** The lattice of JOML's simplex noise as tables for shaders/layers/noise.glsl, so that both give the same sky. */
final class NoiseTables {
    private static final int PERIOD = 256;
    private static final int GRADIENT_COUNT = 12;
    private static final int[] PERMUTATION = permutation();

    /** For each cell of a plane, the hashes of its four corners. */
    private static final Table HASHES = hashes();

    /** The gradient that each hash stands for. */
    private static final Table GRADIENTS = gradients();

    private NoiseTables() {}

    static LayerShader addTo(LayerShader shader) {
        return shader.with("latticeHashes", HASHES).with("latticeGradients", GRADIENTS);
    }

    // JOML does not publish its permutation. LayerShaderTest fails if an upgrade moves or changes it.
    private static int[] permutation() {
        try {
            Field field = SimplexNoise.class.getDeclaredField("perm");
            field.setAccessible(true);
            byte[] bytes = (byte[]) field.get(null);
            return IntStream.range(0, PERIOD).map(index -> bytes[index] & 0xFF).toArray();
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("JOML's simplex noise has changed.", missing);
        }
    }

    private static Table hashes() {
        float[] values = new float[4 * PERIOD * PERIOD];
        for (int at = 0; at < values.length; at++) {
            int column = at / 4 % PERIOD + at % 2;
            int row = at / 4 / PERIOD + at / 2 % 2;
            values[at] = PERMUTATION[(column + PERMUTATION[row % PERIOD]) % PERIOD];
        }
        return new Table(PERIOD, 4, values);
    }

    private static Table gradients() {
        float[] values = new float[PERIOD];
        for (int hash = 0; hash < PERIOD; hash++) {
            values[hash] = PERMUTATION[hash] % GRADIENT_COUNT;
        }
        return new Table(PERIOD, 1, values);
    }
}
