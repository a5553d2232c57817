package dev.skywright.bake.pass;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix3dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * A fragment shader with the values of its uniforms.
 *
 * @param file a name under resources/shaders
 * @param defines the text after each {@code #define}
 * @param spot the part of the layer that is too small for coarse texels, if it has one
 */
public record LayerShader(
        String file,
        List<String> defines,
        Map<String, Double> numbers,
        Map<String, Vector3dc> vectors,
        Map<String, Matrix3dc> matrices,
        Map<String, DataTexture> tables,
        @Nullable Spot spot) {
    /** Promises that the layer is clear below its own horizon, so that tiles there can leave it out. */
    public static final String ABOVE_HORIZON = "ABOVE_HORIZON";
    /** Promises that the layer is clear outside its {@link Spot}, so that tiles there can leave it out. */
    public static final String WITHIN_SPOT = "WITHIN_SPOT";

    /** Promises that the layer's alpha is 1 everywhere. */
    public static final String OPAQUE = "OPAQUE";
    /** Says that the layer marches rays, and so costs many times as much for each texel as the others do. */
    public static final String RAY_MARCHED = "RAY_MARCHED";
    /** The table of a ray-marched layer that gives, for each azimuth, the sine of the elevation above which it is clear. */
    public static final String SKYLINE = "skyline";
    /** The uniform that the executor sets. A value that the layer gives it is an upper limit. */
    public static final String TEXEL_ANGLE = "targetTexelAngle";

    /** Takes far less time than a driver's watchdog allows for one draw. */
    private static final int PIXELS_PER_DRAW = 1 << 22;

    private static final int RAY_MARCHED_PIXELS_PER_DRAW = 1 << 15;

    public static LayerShader ofLayer(String kind) {
        return of("layers/" + kind + "/" + kind + ".frag");
    }

    /** One of the shaders under shaders/passes, which belong to no kind of layer. */
    public static LayerShader ofPass(String name) {
        return of("passes/" + name + ".frag");
    }

    private static LayerShader of(String file) {
        return new LayerShader(file, List.of(), Map.of(), Map.of(), Map.of(), Map.of(), null);
    }

    public LayerShader defining(String... more) {
        List<String> all = Stream.concat(defines.stream(), Stream.of(more)).toList();
        return new LayerShader(file, all, numbers, vectors, matrices, tables, spot);
    }

    public LayerShader with(String uniform, double number) {
        return new LayerShader(file, defines, plus(numbers, uniform, number), vectors, matrices, tables, spot);
    }

    public LayerShader with(String uniform, Vector3dc vector) {
        return new LayerShader(file, defines, numbers, plus(vectors, uniform, vector), matrices, tables, spot);
    }

    public LayerShader with(String uniform, Matrix3dc matrix) {
        return new LayerShader(file, defines, numbers, vectors, plus(matrices, uniform, matrix), tables, spot);
    }

    public LayerShader with(String uniform, DataTexture table) {
        return new LayerShader(file, defines, numbers, vectors, matrices, plus(tables, uniform, table), spot);
    }

    public LayerShader withSpot(@Nullable Spot changed) {
        return new LayerShader(file, defines, numbers, vectors, matrices, tables, changed);
    }

    public LayerShader atTexelAngle(double radians) {
        return with(TEXEL_ANGLE, Math.min(radians, numbers.getOrDefault(TEXEL_ANGLE, radians)));
    }

    public boolean has(String define) {
        return defines.contains(define);
    }

    /** The most pixels that one draw call may cover. */
    public int pixelsPerDraw() {
        return has(RAY_MARCHED) ? RAY_MARCHED_PIXELS_PER_DRAW : PIXELS_PER_DRAW;
    }

    public long bytes() {
        return tables.values().stream().mapToLong(DataTexture::bytes).sum();
    }

    private static <V> Map<String, V> plus(Map<String, V> uniforms, String name, V value) {
        Map<String, V> more = new LinkedHashMap<>(uniforms);
        more.put(name, value);
        return Collections.unmodifiableMap(more);
    }
}
