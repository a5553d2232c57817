package dev.skywright.editor.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bake.SkyBaker;
import dev.skywright.core.Progress;
import dev.skywright.cube.Bearing;
import dev.skywright.cube.Face;
import dev.skywright.cube.projection.PanoramaKind;
import dev.skywright.image.Image;
import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.PlacedImage;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.picture.Panorama;
import dev.skywright.scene.sky.Levelling;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.TimeOfDay;
import dev.skywright.scene.value.Rotation;
import dev.skywright.testing.Bakers;
import dev.skywright.testing.Skies;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Levelling a photograph, and putting another sky behind it. */
class SkyBehindTest {
    private static final Vector3dc UP = new Vector3d(0, 1, 0);
    private static final Vector3dc SUN = new Bearing(-70, 25).direction();
    private static final Layer PHOTO = Layer.IMAGES.withId("photo");
    private static final Layer AIR = Layer.of(Atmosphere.DEFAULT).withId("air");
    private static final Layer RESTORED = Layer.of(SunDisc.DEFAULT).withId("sun");

    private final SkyBaker baker = Bakers.withOpenGl();

    private static Vector3d shown(Sky sky, String id, Vector3dc own) {
        return sky.resolved().rotationOf(sky.resolved().layer(id).orElseThrow()).fromSource(own);
    }

    private static double degrees(Vector3dc one, Vector3dc other) {
        return Math.toDegrees(one.angle(other));
    }

    @ParameterizedTest
    @EnumSource
    void anOfferedSkyIsAsBrightAsAPhotographsAndNotBlownOut(OfferedSky offered) {
        Image zenith = baker.cube(Sky.DEFAULT.withLayers(offered.layers()), BakeSettings.draft(8), Progress.NONE)
                .face(Face.PY);
        assertThat(IntStream.range(0, 64)
                        .mapToDouble(at -> zenith.pixel(at % 8, at / 8)[2])
                        .sorted()
                        .toArray()[32])
                .isBetween(0.05, 1.0);
    }

    @Test
    void levellingTurnsThePictureWithItsSunAndLeavesTheSkyBehind() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            Rotation tilt = new Rotation(random.nextInt(360), random.nextInt(-25, 25), random.nextInt(-25, 25));
            List<Layer> layers = List.of(AIR, PHOTO.withRotation(tilt), RESTORED.withRotation(tilt));
            Sky sky = Sky.DEFAULT
                    .withLayers(layers.subList(trial % 2, 3))
                    .withYaw(random.nextInt(360))
                    .withRoll(random.nextInt(-9, 9))
                    .withMirror(random.nextBoolean());
            Sky level = new Levelling(
                            shown(sky, "photo", new Vector3d(1, 0, 0)), shown(sky, "photo", new Vector3d(0, 0, 1)))
                    .ofLayer(sky, "photo");

            assertThat(degrees(shown(level, "photo", UP), UP)).isLessThan(0.001);
            assertThat(degrees(shown(level, "photo", SUN), shown(level, "sun", SUN)))
                    .isLessThan(0.001);
            if (trial % 2 == 0) {
                assertThat(shown(level, "air", SUN)).isEqualTo(shown(sky, "air", SUN));
            } else {
                assertThat(level.roll()).isZero();
            }
        }
    }

    @Test
    void theNewSkyIsLevelAndHasItsSunWhereThePhotographShowsIt(@TempDir Path folder) {
        Path file = Skies.write(
                Skies.picture(1024, 512, (x, y) -> {
                    double away = degrees(new Vector3d(Skies.panoramaDirection(x, y, 1024)), SUN);
                    return Skies.grey((int) Math.min(255, 110 + 450 / (1 + away)));
                }),
                folder.resolve("photo.png"));
        Layer photo = PHOTO.withSource(ImageSource.of(Panorama.of(file, PanoramaKind.EQUIRECT)))
                .withRotation(new Rotation(20, 4, 0));
        Sky sky = Sky.DEFAULT.withLayers(List.of(photo)).withYaw(50).withRoll(6).withMirror(true);
        Vector3dc found = SkyBehind.sunOf(sky, photo, baker, Progress.NONE);
        Bearing wanted = Bearing.of(shown(sky, "photo", SUN));

        Sky day = SkyBehind.painted(sky, "photo", List.of(AIR), found);
        assertThat(degrees(day.sun().orElseThrow().direction(), wanted.direction()))
                .isLessThan(1);
        assertThat(degrees(shown(day, "air", UP), UP)).isLessThan(0.001);

        Bearing dusk = SkyBehind.painted(sky, "photo", FlatSkies.sunset(1).sky().layers(), found)
                .sun()
                .orElseThrow();
        assertThat(dusk.azimuth()).isCloseTo(wanted.azimuth(), within(1.0));
        assertThat(dusk.elevation()).isCloseTo(1.6, within(0.001));

        Sky clocked = SkyBehind.painted(sky.withRoll(0).withTimeOfDay(TimeOfDay.DEFAULT), "photo", List.of(AIR), found);
        assertThat(clocked.sun().orElseThrow().azimuth()).isCloseTo(wanted.azimuth(), within(1.0));
    }

    @Test
    void aRestoredSunGivesItsPlaceToTheNewSkyAndIsHidden() {
        Sky sky = Sky.DEFAULT.withLayers(List.of(PHOTO, RESTORED));
        Sky replaced = SkyBehind.painted(sky, "photo", List.of(AIR), SkyBehind.sunOf(sky, PHOTO, baker, Progress.NONE));

        assertThat(replaced.resolved().placedLights().discs()).singleElement().satisfies(disc -> assertThat(
                        degrees(disc.direction(), SunDisc.DEFAULT.bearing().direction()))
                .isLessThan(0.001));
    }

    @Test
    void aSkyFromAFileTurnsItsSunToThePhotographsAzimuth() {
        Sky sky = Sky.DEFAULT.withLayers(List.of(PHOTO)).withYaw(50).withMirror(true);
        Layer turned = SkyBehind.turned(sky, PHOTO, shown(sky, "photo", SUN), new Bearing(100, 60).direction());

        assertThat(degrees(shown(sky.withLayers(List.of(turned)), "photo", SUN), new Bearing(100, 25).direction()))
                .isLessThan(0.001);
    }

    @Test
    void aViewThatIsWrittenAtNightIsNotDimmedTwice() {
        Sky night = Sky.DEFAULT.withLayers(List.of(AIR, PHOTO)).withTimeOfDay(TimeOfDay.DEFAULT.withHour(0));
        Layer view = ViewEditing.layerOf(PlacedImage.DEFAULT, night);

        assertThat(night.dayCycle().orElseThrow().moved(view).gain().y()).isCloseTo(1, within(1e-3));
    }
}
