package dev.skywright.bake.usershader;

import dev.skywright.core.Progress;
import dev.skywright.core.SkywrightException;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.CustomShader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Paints one cube of a user's shader. Tiles start tiny, and grow for as long as they stay quick. */
final class ShaderTiles {
    /** The largest half float. Brighter texels would overflow in the viewport and in most HDR textures. */
    private static final float BRIGHTEST = 65_504;

    /** The alpha by which shaders/custom/preamble.glsl says that the driver broke off a loop. */
    private static final float LOOP_BROKEN_OFF = -7_654_321;

    /** Sides are multiples of this, so that the groups of pixels that give dFdx do not depend on the tiles. */
    private static final int STEP = 4;

    /** Far below the two seconds after which Windows resets a driver. */
    private static final Duration TILE_TIME = Duration.ofMillis(100);

    private static final int FASTEST_GROWTH = 4;
    private static final Duration ENOUGH_TO_ESTIMATE = Duration.ofSeconds(2);

    /** The cube would take longer than its limit. */
    static final class TooSlow extends SkywrightException {
        private TooSlow(Path file, String causeAndRemedy) {
            super(file, causeAndRemedy);
        }
    }

    private final ShaderRunner runner;
    private final ShaderProgram program;
    private final CustomShader layer;
    private final int size;
    private final Duration limit;
    private final Map<String, List<Double>> uniforms = new HashMap<>();
    private int tileTexels = STEP * STEP;
    private long paintedTexels;
    private Duration spent = Duration.ZERO;
    private boolean notFinite;

    ShaderTiles(ShaderRunner runner, ShaderFile file, CustomShader layer, int size, Duration limit) {
        this.runner = runner;
        this.layer = layer;
        this.size = size;
        this.limit = limit;
        program = ShaderProgram.of(file);
        file.uniforms().forEach(uniform -> uniforms.put(uniform.name(), uniform.valueIn(layer)));
        uniforms.putAll(ShaderProgram.inputs(layer.time(), (double) size * layer.samples()));
    }

    Cubemap cube(SkyRotation rotation, Progress progress) {
        PixelFormat format = PixelFormat.floats(!layer.alpha());
        Cubemap.requireMemory(size, format);
        uniforms.put("sw_side", List.of((double) size * layer.samples()));
        uniforms.put("sw_rotated", List.of(rotation.isNone() ? 0.0 : 1.0));
        uniforms.put("sw_laps", List.of(2.0));
        return Cubemap.of(face -> {
            setDirection("sw_centre", face.centre(), rotation);
            setDirection("sw_right", face.right(), rotation);
            setDirection("sw_down", face.down(), rotation);
            Image image = new Image(size, size, format);
            paint(image, progress);
            return image;
        });
    }

    /** Whether the shader gave a NaN or an infinity. */
    boolean sawNotFinite() {
        return notFinite;
    }

    private void setDirection(String name, Vector3dc inCube, SkyRotation rotation) {
        Vector3d inLayer = rotation.toSource().transform(inCube, new Vector3d());
        uniforms.put(name, List.of(inLayer.x, inLayer.y, inLayer.z));
    }

    private void paint(Image face, Progress progress) {
        int widest = Math.min(size, side(ShaderRunner.MAX_WIDTH, ShaderRunner.MAX_WIDTH));
        for (int top = 0; top < size; ) {
            int height = Math.min(size - top, side(tileTexels / widest, ShaderRunner.MAX_HEIGHT));
            for (int left = 0; left < size; ) {
                int width = Math.min(size - left, side(tileTexels / height, ShaderRunner.MAX_WIDTH));
                face.paste(tile(left, top, width, height, face.format(), progress), left, top);
                left += width;
                progress.advance(done());
            }
            top += height;
        }
    }

    private int side(int wantedTexels, int mostSamples) {
        return Math.max(STEP, Math.min(wantedTexels, mostSamples / layer.samples()) / STEP * STEP);
    }

    private double done() {
        return paintedTexels / (6.0 * size * size);
    }

    private Image tile(int left, int top, int width, int height, PixelFormat format, Progress progress) {
        int samples = layer.samples();
        uniforms.put("sw_corner", List.of((double) left * samples, (double) top * samples));
        ShaderRunner.Drawn drawn =
                runner.draw(program, Map.copyOf(uniforms), width * samples, height * samples, progress);
        Image tile = new Image(width, height, format);
        float[] raw = new float[4 * width * samples];
        float[] row = new float[4 * width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(row, 0);
            for (int sampleRow = 0; sampleRow < samples; sampleRow++) {
                drawn.rgba().get(raw);
                for (int x = 0; x < width * samples; x++) {
                    add(raw, 4 * x, row, 4 * (x / samples));
                }
            }
            tile.writeRow(y, row);
        }
        account(width * height, drawn.took());
        return tile;
    }

    /** Adds one ray's share to its texel, as premultiplied radiance. */
    private void add(float[] raw, int from, float[] row, int to) {
        if (raw[from + 3] == LOOP_BROKEN_OFF) {
            throw new ShaderFailure(
                    program.file(),
                    "loops for so long that the graphics driver stopped it. Look for a loop that never ends, or use fewer steps.");
        }
        float cover = (layer.alpha() ? within(raw[from + 3], 1) : 1) / (layer.samples() * layer.samples());
        for (int channel = 0; channel < 3; channel++) {
            float value = within(raw[from + channel], BRIGHTEST);
            double radiance = (layer.srgb() ? Srgb.toLinear(value) : value) * layer.brightness();
            row[to + channel] += cover * (float) Math.min(radiance, BRIGHTEST);
        }
        row[to + 3] += cover;
    }

    private float within(float value, float most) {
        if (!Float.isFinite(value)) {
            notFinite = true;
            return 0;
        }
        return value < 0 ? 0 : Math.min(value, most);
    }

    private void account(int texels, Duration took) {
        paintedTexels += texels;
        spent = spent.plus(took);
        double fitting = (double) texels * TILE_TIME.toNanos() / Math.max(1, took.toNanos());
        // A small tile at the end of a row is mostly overhead, so only a slow tile makes the next one smaller.
        double next = took.compareTo(TILE_TIME) > 0
                ? fitting
                : Math.max(tileTexels, Math.min(fitting, FASTEST_GROWTH * texels));
        tileTexels = (int) Math.min(next, ShaderRunner.MAX_WIDTH * ShaderRunner.MAX_HEIGHT);
        requireTimeLeft();
    }

    private void requireTimeLeft() {
        double seconds = spent.toMillis() / 1000.0;
        double estimate = seconds / done();
        // The rest of the sky may be cheaper, so it is counted at half.
        double atBest = spent.compareTo(ENOUGH_TO_ESTIMATE) < 0 ? seconds : (seconds + estimate) / 2;
        if (done() < 1 && atBest * 1000 > limit.toMillis()) {
            throw new TooSlow(
                    program.file(),
                    "is too slow: faces of %s px would take about %s s, and the limit is %s s. Use a smaller size or fewer steps, or raise the limit with --shader-seconds on the command line."
                            .formatted(size, (long) Math.ceil(estimate), limit.toSeconds()));
        }
    }
}
