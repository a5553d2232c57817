package dev.skywright.bake.gpu;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix3dc;
import org.joml.Vector3dc;

/**
 * A layer as a fragment shader under shaders/layers, with the values of its uniforms.
 *
 * @param defines the text after each {@code #define}
 */
public record LayerShader(
        String file,
        List<String> defines,
        Map<String, Double> numbers,
        Map<String, Vector3dc> vectors,
        Map<String, Matrix3dc> matrices,
        Map<String, Table> tables) {
    /** Promises that the layer is clear below its own horizon, so that tiles there can leave it out. */
    public static final String ABOVE_HORIZON = "ABOVE_HORIZON";

    /** Says that the layer marches rays, and so costs many times as much for each texel as the others do. */
    public static final String RAY_MARCHED = "RAY_MARCHED";

    /** Says that the layer has no painter in Java. */
    public static final String GPU_ONLY = "GPU_ONLY";

    public static LayerShader named(String name) {
        return new LayerShader("layers/" + name + ".frag", List.of(), Map.of(), Map.of(), Map.of(), Map.of());
    }

    /** The same uniforms for another shader, which includes this one's functions. */
    public LayerShader renamed(String name) {
        return new LayerShader(named(name).file, defines, numbers, vectors, matrices, tables);
    }

    public LayerShader defining(String... more) {
        List<String> all = Stream.concat(defines.stream(), Stream.of(more)).toList();
        return new LayerShader(file, all, numbers, vectors, matrices, tables);
    }

    public LayerShader with(String uniform, double number) {
        return new LayerShader(file, defines, plus(numbers, uniform, number), vectors, matrices, tables);
    }

    public LayerShader with(String uniform, Vector3dc vector) {
        return new LayerShader(file, defines, numbers, plus(vectors, uniform, vector), matrices, tables);
    }

    public LayerShader with(String uniform, Matrix3dc matrix) {
        return new LayerShader(file, defines, numbers, vectors, plus(matrices, uniform, matrix), tables);
    }

    public LayerShader with(String uniform, Table table) {
        return new LayerShader(file, defines, numbers, vectors, matrices, plus(tables, uniform, table));
    }

    private static <V> Map<String, V> plus(Map<String, V> uniforms, String name, V value) {
        Map<String, V> more = new LinkedHashMap<>(uniforms);
        more.put(name, value);
        return Collections.unmodifiableMap(more);
    }
}
