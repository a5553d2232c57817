package dev.skywright.bake.layer.toonclouds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skywright.bake.BakeSettings;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.layer.ToonClouds;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Rgb;
import dev.skywright.testing.Bakers;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class ToonCloudsTest {
    private static final int SIZE = 256;

    /** Two tones of pure colours, so that a texel's channels tell its tone. */
    private static final ToonClouds PLAIN = ToonClouds.DEFAULT
            .with()
            .tones(2)
            .streaks(0)
            .rim(0)
            .haze(0)
            .painterly(0)
            .litColor(new Rgb(0xFF0000))
            .shadowColor(new Rgb(0x0000FF))
            .midColor(new Rgb(0x00FF00))
            .build();

    private static Cubemap cube(LayerSource... sources) {
        Sky sky = Sky.DEFAULT.withLayers(Stream.of(sources).map(Layer::of).toList());
        return Bakers.withOpenGl().cube(sky, BakeSettings.draft(SIZE), Progress.NONE);
    }

    private static float[] texel(Cubemap cube, int index) {
        return cube.faces().get(index / SIZE / SIZE).pixel(index % SIZE, index / SIZE % SIZE);
    }

    private static Stream<float[]> texels(Cubemap cube) {
        return IntStream.range(0, 6 * SIZE * SIZE).mapToObj(index -> texel(cube, index));
    }

    /** The area of the puffs as the viewer sees them, overlaps and all. */
    private static double area(ToonClouds clouds) {
        return CloudField.of(clouds).puffs(Progress.NONE).stream()
                .mapToDouble(
                        puff -> puff.radius() * puff.radius() / puff.centre().lengthSquared())
                .sum();
    }

    @Test
    void celShadingHasOnlyTheTypedColoursBesideItsEdges() {
        List<float[]> opaque =
                texels(cube(PLAIN)).filter(rgba -> rgba[3] > 0.999).toList();
        long lit = opaque.stream().filter(rgba -> rgba[0] > 0.999).count();
        long shadow = opaque.stream().filter(rgba -> rgba[2] > 0.999).count();
        assertThat(Math.min(lit, shadow)).isGreaterThan(opaque.size() / 8);
        assertThat(lit + shadow).isGreaterThan(opaque.size() * 6L / 10);
    }

    @Test
    void theGridLosesNoPuffAndAddsNone() {
        ToonClouds clouds = PLAIN.withFacets(1).withBelow(0.4);
        List<Puff> puffs = CloudField.of(clouds).puffs(Progress.NONE);
        Cubemap cube = cube(clouds);
        int inside = 0;
        for (int index = 0; index < 6 * SIZE * SIZE; index += 211) {
            Vector3d ray = Face.ALL
                    .get(index / SIZE / SIZE)
                    .direction(
                            Face.coordinate(index % SIZE, SIZE),
                            Face.coordinate(index / SIZE % SIZE, SIZE),
                            new Vector3d())
                    .normalize();
            List<Puff> near = puffs.stream()
                    .filter(puff -> puff.along(ray) > 0 && puff.miss(ray) < puff.radius() + edge(puff))
                    .toList();
            float alpha = texel(cube, index)[3];
            if (near.isEmpty()) {
                assertThat(alpha).as("texel %d", index).isZero();
            } else if (near.stream().anyMatch(puff -> isWellInside(puff, ray))) {
                assertThat(alpha).as("texel %d", index).isGreaterThan(0.99f);
                inside++;
            }
        }
        assertThat(inside).isGreaterThan(100);
    }

    private static double edge(Puff puff) {
        return 0.004 * puff.centre().length() * puff.stretch();
    }

    /** An icosahedron holds a sphere of 0.79 times its radius. */
    private static boolean isWellInside(Puff puff, Vector3d ray) {
        return puff.miss(ray) < 0.79 * puff.radius() - edge(puff)
                && puff.along(ray) * ray.y > puff.floor() + edge(puff);
    }

    @Test
    void theSkysSunTakesThePlaceOfTheLayersOwnLight() {
        SunDisc dark = new SunDisc(-100, 20, 1, Rgb.WHITE, 0);
        Cubemap bySun = cube(dark, PLAIN);
        Cubemap aimed = cube(PLAIN.withLightAzimuth(-100).withLightElevation(20));
        Cubemap unaimed = cube(PLAIN);
        assertThat(redDifference(bySun, aimed)).isLessThan(1e-4);
        assertThat(redDifference(bySun, unaimed)).isGreaterThan(0.01);
    }

    private static double redDifference(Cubemap one, Cubemap other) {
        return IntStream.range(0, 6 * SIZE * SIZE)
                .mapToDouble(index -> Math.abs(texel(one, index)[0] - texel(other, index)[0]))
                .average()
                .orElseThrow();
    }

    @Test
    void cloudsGrowAndDriftWithoutPopping() {
        List<DoubleFunction<ToonClouds>> sliders =
                List.of(PLAIN::withCoverage, PLAIN::withTowers, PLAIN::withElapsed, PLAIN::withFacets, PLAIN::withSize);
        double before = area(PLAIN.withCoverage(0.2));
        assertThat(area(PLAIN.withCoverage(0.8))).isGreaterThan(1.3 * before);
        for (DoubleFunction<ToonClouds> slider : sliders) {
            assertThat(area(slider.apply(0.702))).isCloseTo(area(slider.apply(0.7)), Percentage.withPercentage(2));
        }
    }
}
