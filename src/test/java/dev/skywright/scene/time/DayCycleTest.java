package dev.skywright.scene.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Cubemap;
import dev.skywright.cube.Face;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.Scene;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.stage.Light;
import dev.skywright.scene.stage.LightSource;
import dev.skywright.testing.Bakers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a day looks like, judged by baked pixels. */
class DayCycleTest {
    private static final Sky AIR = Clock.started(Sky.of(Atmosphere.DEFAULT.withDisc(false)), TimeOfDay.DEFAULT);

    private final SkyBaker baker = Bakers.withOpenGl();

    private record Texel(Vector3d direction, Vector3d color) {
        /** Against that of a texel in the middle of a face. */
        double solidAngle() {
            return Math.pow(Math.abs(direction.get(direction.maxComponent())), 3);
        }

        double luminance() {
            return color.dot(0.2126, 0.7152, 0.0722);
        }
    }

    private static Sky at(Sky sky, double hour) {
        return sky.withTimeOfDay(sky.timeOfDay().withHour(hour));
    }

    private static Sky without(Sky sky, Class<?> kind) {
        return sky.withLayers(sky.layers().stream()
                .filter(layer -> !kind.isInstance(layer.source()))
                .toList());
    }

    private List<Texel> bake(Sky sky, int size) {
        Cubemap cube = baker.cube(sky, BakeSettings.draft(size), Progress.NONE);
        List<Texel> texels = new ArrayList<>();
        float[] row = new float[4 * size];
        for (Face face : Face.ALL) {
            for (int y = 0; y < size; y++) {
                cube.face(face).readRow(y, row);
                for (int x = 0; x < size; x++) {
                    texels.add(new Texel(
                            face.direction(Face.coordinate(x, size), Face.coordinate(y, size), new Vector3d())
                                    .normalize(),
                            new Vector3d(row[4 * x], row[4 * x + 1], row[4 * x + 2])));
                }
            }
        }
        return texels;
    }

    private double stopsAbove(Sky sky) {
        return Math.log(bake(sky, 16).stream()
                        .filter(texel -> texel.direction.y > 0)
                        .mapToDouble(Texel::luminance)
                        .average()
                        .orElseThrow())
                / Math.log(2);
    }

    /** The most that a kind of layer adds to any texel in a part of the sky, against what is there without it. */
    private double contrastOf(Class<?> kind, Sky sky, Predicate<Vector3d> where) {
        List<Texel> with = bake(sky, 96);
        List<Texel> bare = bake(without(sky, kind), 96);
        return IntStream.range(0, with.size())
                .filter(index -> where.test(with.get(index).direction))
                .mapToDouble(index ->
                        Math.abs(with.get(index).luminance() / bare.get(index).luminance() - 1))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-28", "2026-03-19"})
    void duskFallsWithoutAJumpToANightThatCanBeSeen(String date) {
        Sky sky = without(AIR, Galaxy.class).withTimeOfDay(TimeOfDay.DEFAULT.withDate(date));
        double noon = stopsAbove(sky);
        double before = noon;
        for (int minute = 17 * 60; minute <= 21 * 60; minute += 5) {
            double now = stopsAbove(at(sky, minute / 60.0));
            assertThat(now - before).as("at minute %s", minute).isBetween(-0.5, 0.2);
            before = now;
        }
        assertThat(noon - before).isBetween(2.0, 4.5);
    }

    @Test
    void twilightIsBlueOverhead() {
        Vector3d zenith = bake(at(AIR, 18.9), 16).stream()
                .max(Comparator.comparingDouble(texel -> texel.direction.y))
                .orElseThrow()
                .color;
        assertThat(zenith.z).isGreaterThan(1.5 * zenith.y);
        assertThat(zenith.y).isGreaterThan(zenith.x);
    }

    @Test
    void starsShowAtNightAndNeitherAtNoonNorThroughTheGround() {
        Sky inFront = Sky.DEFAULT
                .withLayers(List.of(Layer.of(Atmosphere.DEFAULT), Layer.of(Stars.DEFAULT)))
                .withTimeOfDay(TimeOfDay.DEFAULT);
        assertThat(contrastOf(Stars.class, inFront, direction -> true)).isZero();
        assertThat(contrastOf(Stars.class, at(inFront, 23), direction -> direction.y > 0))
                .isGreaterThan(5);
        assertThat(contrastOf(Stars.class, at(inFront, 23), direction -> direction.y < -0.05))
                .isLessThan(1e-6);
    }

    /** PyEphem has the moon at 297.664 and 37.891 degrees, and the sun at 238.95 and just set. */
    @Test
    void aCrescentIsPaintedWithItsBackToTheSun() {
        Sky sky = Sky.of(Moon.DEFAULT.withSize(40).withGlow(0))
                .withTimeOfDay(TimeOfDay.DEFAULT
                        .at(Place.SYDNEY)
                        .withDate("2025-01-05")
                        .withHour(20.5));
        Vector3d moon = new Bearing(297.664, 37.891).direction();
        List<Texel> lit =
                bake(sky, 96).stream().filter(texel -> texel.luminance() > 0.02).toList();
        Vector3d middle = new Vector3d();
        lit.forEach(texel -> middle.fma(texel.solidAngle(), texel.direction));

        Vector3d toSun = new Bearing(238.95, -3).direction().cross(moon);
        assertThat(Math.toDegrees(middle.cross(moon).angle(toSun))).isLessThan(4);
        assertThat(lit).allMatch(texel -> Math.toDegrees(texel.direction.angle(moon)) < 21);
    }

    @Test
    void theWindCarriesCloudsAsFarAsItsSpeedSays() {
        // The sheet is a dome, on which a cloud at the elevation e lies height cos e / (sin e + 0.16) away.
        Clouds clouds = Clouds.DEFAULT.withWindSpeed(2).withWindDirection(90).withCoverage(0.5);
        double hours = clouds.height() * Math.sqrt(0.5) / (Math.sqrt(0.5) + 0.16) / (2 * 3.6);
        for (int seed = 1; seed < 12; seed++) {
            Sky sky = Sky.of(clouds.withSeed(seed)).withTimeOfDay(TimeOfDay.DEFAULT);
            assertThat(cover(at(sky, 3 + hours), new Vector3d(1, 1, 0).normalize()))
                    .isCloseTo(cover(at(sky, 3), new Vector3d(0, 1, 0)), within(0.08));
        }
    }

    /** The alpha of the texel of the top face nearest to the direction. At the face's edge it is half a texel off. */
    private double cover(Sky clocked, Vector3d direction) {
        int size = 257;
        Cubemap cube = baker.cube(clocked, BakeSettings.export(size), Progress.NONE);
        return cube.face(Face.PY).pixel((int) ((Face.PY.u(direction) + 1) / 2 * (size - 1)), size / 2)[3];
    }

    @Test
    void startingTheClockLeavesTheSunAndItsBrightnessAndStoppingItGivesThemBack() {
        Sky sunset = FlatSkies.sunset(1).sky();
        Sky started = Clock.started(sunset, Clock.matching(sunset));
        assertThat(Math.toDegrees(started.sun()
                        .orElseThrow()
                        .direction()
                        .angle(sunset.sun().orElseThrow().direction())))
                .isLessThan(0.6);
        assertThat(stopsAbove(without(started, Clouds.class)) + started.exposure())
                .isCloseTo(stopsAbove(without(sunset, Clouds.class)) + sunset.exposure(), within(0.15));
        Sky stopped = Clock.stopped(started);
        assertThat(stopped.withLayers(stopped.visibleLayers())).isEqualTo(sunset);
        assertThat(Clock.started(stopped, started.timeOfDay())).isEqualTo(started);
    }

    @Test
    void theKeyLightIsTheSunByDayAndTheMoonByNightAndNeverShinesFromBelow() {
        Scene scene = FlatSkies.sunset(1);
        Sky sky = Clock.started(scene.sky(), TimeOfDay.DEFAULT);
        double before = 0;
        for (int minute = 0; minute <= 24 * 60; minute += 2) {
            Light light =
                    scene.withSky(at(sky, minute / 60.0)).resolved().lights().get(0);
            assertThat(((LightSource.Sun) light.source()).elevation() > -1 || light.intensity() == 0)
                    .isTrue();
            assertThat(minute == 0 ? before : light.intensity()).isCloseTo(before, within(0.12));
            before = light.intensity();
        }
        Light night = scene.withSky(at(sky, 21)).resolved().lights().get(0);
        assertThat(((LightSource.Sun) night.source()).elevation()).isCloseTo(55.369, within(0.2));
        assertThat(night.intensity()).isPositive();
    }

    @Test
    void aSecondMoonKeepsItsPlaceAmongTheStars() {
        Sky sky = Sky.DEFAULT
                .withLayers(List.of(Layer.of(Stars.DEFAULT), Layer.of(Moon.DEFAULT), Layer.of(Moon.DEFAULT)))
                .withTimeOfDay(TimeOfDay.DEFAULT);
        List<Layer> layers = sky.resolved().sky().visibleLayers();
        assertThat(layers.get(1).source()).isNotEqualTo(Moon.DEFAULT);
        assertThat(layers.get(2).source()).isEqualTo(Moon.DEFAULT);
        assertThat(layers.get(2).rotation()).isEqualTo(layers.get(0).rotation());
    }

    @Test
    void aSkyWithoutASunKeepsItsStarsAtNoonAndTurnsThem() {
        Sky space = Clock.started(Sky.of(Stars.DEFAULT), TimeOfDay.DEFAULT);
        Layer noon = space.resolved().sky().visibleLayers().get(0);
        Layer evening = at(space, 18).resolved().sky().visibleLayers().get(0);
        Vector3d onEquator = new Vector3d(0, 0, 1);
        assertThat(noon.opacity()).isEqualTo(1);
        // A sidereal day is 23.9345 hours.
        assertThat(Math.toDegrees(noon.rotation()
                        .toSkyRotation()
                        .fromSource(onEquator)
                        .angle(evening.rotation().toSkyRotation().fromSource(onEquator))))
                .isCloseTo(6 * 360 / 23.9345, within(0.01));
    }
}
