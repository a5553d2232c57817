package dev.skywright.bake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.cube.TotalLight;
import dev.skywright.image.RadianceRange;
import dev.skywright.image.Srgb;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Silhouettes;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.sky.PixelArt;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Bakers;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class DrawnSkiesTest {
    private static final SkyBaker BAKER = Bakers.withOpenGl();
    private static final Gradient RAMP =
            new Gradient(List.of(Gradient.Stop.of(0, 0xFFFFFF), Gradient.Stop.of(90, 0)), 1);

    private static Cubemap bake(Sky sky, int size) {
        return BAKER.cube(sky, BakeSettings.export(size), Progress.NONE);
    }

    private static Sky of(LayerSource... sources) {
        return Sky.DEFAULT.withLayers(Stream.of(sources).map(Layer::of).toList());
    }

    private static void assertSameLight(Cubemap found, Cubemap expected) {
        assertThat(TotalLight.of(found)[1]).isCloseTo(TotalLight.of(expected)[1], Percentage.withPercentage(2));
    }

    private static float[] toward(Cubemap cube, double azimuth, double elevation) {
        Vector3d direction = new Bearing(azimuth, elevation).direction();
        Face face = Face.of(direction);
        return cube.face(face).pixel((int) ((face.u(direction) + 1) / 2 * cube.size()), (int)
                ((face.v(direction) + 1) / 2 * cube.size()));
    }

    @Test
    void bandsOfTenDegreesGiveNineFlatColours() {
        Cubemap cube = bake(of(RAMP.withBands(10)), 256);
        Map<Long, Long> runs = IntStream.range(0, 90)
                .boxed()
                .collect(Collectors.groupingBy(
                        elevation -> Math.round(1e4 * toward(cube, 0, elevation + 0.5)[0]), Collectors.counting()));
        assertThat(runs.values().stream().filter(run -> run > 2)).hasSize(9);
    }

    @Test
    void aGlowIsWholeAtTheSunAndHalfAtItsSize() {
        Gradient black = new Gradient(List.of(Gradient.Stop.of(0, 0)), 1, 0, 1, 20, Rgb.WHITE);
        Cubemap cube =
                bake(of(black, SunDisc.DEFAULT.withAzimuth(100).withElevation(0).withBrightness(0)), 256);
        assertThat(toward(cube, 100, 0)[0]).isCloseTo(1, within(0.01f));
        assertThat(Math.sqrt(toward(cube, 120, 0)[0])).isCloseTo(0.5, within(0.02));
    }

    @Test
    void pointedStarsHaveTheLightOfRoundOnes() {
        Stars round = Stars.DEFAULT.withCount(500).withSize(0.5);
        Cubemap pointed = bake(of(round.withPoints(1)), 256);
        Cubemap plain = bake(of(round), 256);
        assertSameLight(pointed, plain);
        assertThat(RadianceRange.of(pointed.faces()).max())
                .isLessThan(0.8f * RadianceRange.of(plain.faces()).max());
    }

    @Test
    void everyShapeCoversTheGroundInItsTypedColourAndKeepsItsLight() {
        for (Silhouettes.Shape shape : Silhouettes.Shape.values()) {
            Sky sky = of(Silhouettes.DEFAULT.withShape(shape).withRows(3).withStreets(0));
            Cubemap cube = bake(sky, 256);
            for (double elevation : new double[] {-89, -20}) {
                float[] ground = toward(cube, 179, elevation);
                assertThat(Rgb.ofLinear(new Vector3d(ground)).hex())
                        .as("%s", shape)
                        .isEqualTo("#1b2a49");
            }
            assertThat(toward(cube, 0, 50)[3]).isZero();
            assertSameLight(BAKER.cube(sky, BakeSettings.draft(96), Progress.NONE), cube);
        }
    }

    @Test
    void aFullyFadedRowHasTheColourOfTheSkyBehindIt() {
        Gradient red = new Gradient(List.of(Gradient.Stop.of(0, 0xC04020)), 1);
        Silhouettes hills = Silhouettes.DEFAULT
                .withShape(Silhouettes.Shape.HILLS)
                .withRows(2)
                .withSpread(40)
                .withFade(1);
        assertThat(Rgb.ofLinear(new Vector3d(toward(bake(of(red, hills), 64), 10, -5)))
                        .hex())
                .isEqualTo("#c04020");
    }

    @Test
    void pixelArtIsCrispAtAnySizeAndKeepsItsSun() {
        Sky sunny = of(RAMP, SunDisc.DEFAULT.withAzimuth(45).withElevation(20));
        Sky art = sunny.withPixelArt(new PixelArt(90.0 / 64, 16, 1));
        Cubemap pixels = bake(art, 64);
        assertSameLight(pixels, bake(sunny, 64));
        Cubemap uneven = bake(art, 150);
        assertSameLight(uneven, pixels);
        for (int y = 0; y < 150; y++) {
            float found = uneven.face(Face.NZ).pixel(75, y)[1];
            assertThat(found).isEqualTo(pixels.face(Face.NZ).pixel(32, (int) ((y + 0.5) * 64 / 150))[1]);
            assertThat(Srgb.encode8(found) % 17).isZero();
        }
    }
}
