package dev.skywright.render.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bake.gpu.ShaderPass;
import dev.skywright.bake.gpu.Tiles;
import dev.skywright.bake.landscape.Surroundings;
import dev.skywright.bake.paint.Daylight;
import dev.skywright.bake.paint.LayerType;
import dev.skywright.bake.paint.PaintContext;
import dev.skywright.bake.paint.Painter;
import dev.skywright.core.Progress;
import dev.skywright.cube.Face;
import dev.skywright.cube.SkyRotation;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.render.RandomSettings;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.value.Rotation;
import dev.skywright.source.SourceFiles;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each layer's shader against its Java painter, on real OpenGL. */
class LayerShaderTest {
    private static final SkyRotation TURNED = new Rotation(31, -17, 8).toSkyRotation();

    static Stream<Named<LayerSource>> sources() {
        return LayerType.starters().stream()
                .filter(layer -> !LayerType.of(layer.source()).needsOpenGl())
                .map(layer -> Named.of(layer.kind(), layer.source()));
    }

    @ParameterizedTest
    @MethodSource("sources")
    void theUsualSettingsGiveThePaintersCube(LayerSource source) {
        assertTwins(source, 128, 1);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void theFinestOctavesAgreeAtTheLargestSize(LayerSource source) {
        // The moon is made large enough for the few rows to cross it.
        assertTwins(source instanceof Moon moon ? moon.withSize(120) : source, 8192, 4001);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void anySettingsGiveThePaintersCube(LayerSource source) {
        Random random = new Random(14);
        for (int trial = 0; trial < Integer.getInteger("trials", 3); trial++) {
            assertTwins(RandomSettings.of(source, random, Set.of()), 45, 1);
        }
    }

    /** Stars cover so little of the sky that only the relative difference would notice their loss. */
    private static void assertTwins(LayerSource source, int size, int rowStep) {
        Daylight daylight =
                new Daylight(Atmosphere.DEFAULT, Atmosphere.DEFAULT.bearing().direction());
        Painter painter = (Painter) LayerType.painterOf(
                source, new PaintContext(daylight, Surroundings.none(), 2.0 / size, new SourceFiles(), Progress.NONE));
        Tiles tiles = new Tiles(
                GlTilePainter.SHARED,
                List.of(ShaderPass.painted(painter.shader().orElseThrow(), TURNED)),
                size);
        Image tile = new Image(size, 1, PixelFormat.RGBA_FLOAT);
        DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
        double[] difference = new double[4];
        double[] total = new double[4];
        float[] row = new float[4 * size];
        for (Face face : Face.ALL) {
            for (int y = rowStep - 1; y < size; y += rowStep) {
                tiles.paint(face, y, tile);
                tile.readRow(0, row);
                for (int x = 0; x < size; x++) {
                    Vector3d direction =
                            face.direction(Face.coordinate(x, size), Face.coordinate(y, size), new Vector3d());
                    Vector4d expected = new Vector4d().zero();
                    painter.paint(TURNED.toSource().transform(direction.normalize()), expected);
                    for (int channel = 0; channel < 4; channel++) {
                        difference[channel] += Math.abs(row[4 * x + channel] - expected.get(channel));
                        total[channel] += expected.get(channel);
                        shown.accept(Math.abs(displayed(row[4 * x + channel]) - displayed(expected.get(channel))));
                    }
                }
            }
        }
        assertThat(shown.getAverage())
                .as("mean difference on screen for %s", source)
                .isLessThan(0.1 / 255);
        for (int channel = 0; channel < 4; channel++) {
            assertThat(difference[channel])
                    .as("difference in channel %d of %s", channel, source)
                    .isLessThanOrEqualTo(0.005 * total[channel]);
        }
    }

    private static double displayed(double radiance) {
        return Math.pow(Math.max(0, Math.min(1, radiance)), 1 / 2.2);
    }
}
