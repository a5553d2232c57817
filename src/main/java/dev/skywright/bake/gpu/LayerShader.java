package dev.skywright.bake.gpu;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Matrix3dc;
import org.joml.Vector3dc;

/** A layer as a fragment shader under shaders/layers, with the values of its uniforms. */
public record LayerShader(
        String file,
        Map<String, Double> numbers,
        Map<String, Vector3dc> vectors,
        Map<String, Matrix3dc> matrices,
        Map<String, Table> tables) {

    public static LayerShader named(String name) {
        return new LayerShader("layers/" + name + ".frag", Map.of(), Map.of(), Map.of(), Map.of());
    }

    /** The same uniforms for another shader, which includes this one's functions. */
    public LayerShader renamed(String name) {
        return new LayerShader(named(name).file, numbers, vectors, matrices, tables);
    }

    public LayerShader with(String uniform, double number) {
        return new LayerShader(file, plus(numbers, uniform, number), vectors, matrices, tables);
    }

    public LayerShader with(String uniform, Vector3dc vector) {
        return new LayerShader(file, numbers, plus(vectors, uniform, vector), matrices, tables);
    }

    public LayerShader with(String uniform, Matrix3dc matrix) {
        return new LayerShader(file, numbers, vectors, plus(matrices, uniform, matrix), tables);
    }

    public LayerShader with(String uniform, Table table) {
        return new LayerShader(file, numbers, vectors, matrices, plus(tables, uniform, table));
    }

    private static <V> Map<String, V> plus(Map<String, V> uniforms, String name, V value) {
        Map<String, V> more = new LinkedHashMap<>(uniforms);
        more.put(name, value);
        return Collections.unmodifiableMap(more);
    }
}
