package dev.skywright.scene.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skywright.samples.FlatSkies;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.ImageSource;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Stars;
import dev.skywright.scene.layer.SunDisc;
import dev.skywright.scene.repair.MaskStroke;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Blend;
import dev.skywright.scene.value.Grading;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The values that a clock gives to layers. */
class ClockedLayersTest {
    private static final Layer PHOTO = Layer.of(ImageSource.DEFAULT).withId("photo");
    private static final Layer AIR = Layer.of(Atmosphere.DEFAULT).withId("air");

    private static ResolvedSky at(double hour, Layer... layers) {
        return Sky.DEFAULT
                .withLayers(List.of(layers))
                .withTimeOfDay(TimeOfDay.DEFAULT.withHour(hour))
                .resolved();
    }

    private static Vec3 gainOf(String id, ResolvedSky sky) {
        return sky.layer(id).orElseThrow().gain();
    }

    @Test
    void aNewPictureDarkensWithTheSunAndKeepsItsColour() {
        for (Layer sun : List.of(AIR, Layer.of(SunDisc.DEFAULT))) {
            Vec3 midnight = gainOf("photo", at(0, sun, PHOTO));
            assertThat(gainOf("photo", at(12, sun, PHOTO))).isEqualTo(Vec3.ONE);
            assertThat(midnight.x())
                    .isBetween(0.01, 0.02)
                    .isEqualTo(midnight.y())
                    .isEqualTo(midnight.z());
            assertThat(gainOf("photo", at(0, sun, PHOTO.withExposure(2))).y())
                    .isCloseTo(4 * midnight.y(), within(1e-9));
        }
    }

    @Test
    void aPictureKeepsItsLightWithoutASunWithoutTheSettingOrAsAFilter() {
        assertThat(gainOf("photo", at(0, PHOTO, Layer.of(Stars.DEFAULT), Layer.of(Moon.DEFAULT))))
                .isEqualTo(Vec3.ONE);
        assertThat(gainOf("photo", at(0, AIR, Layer.DEFAULT.withId("photo")))).isEqualTo(Vec3.ONE);
        assertThat(gainOf("photo", at(0, AIR, PHOTO.withBlend(Blend.MULTIPLY)))).isEqualTo(Vec3.ONE);
    }

    @Test
    void theBlueHourBalancesOnlyTheAirAndWhatItLights() {
        ResolvedSky dusk = at(18.9, AIR, Layer.of(Clouds.DEFAULT).withId("clouds"), PHOTO.withFollowsDaylight(false));
        Vec3 air = gainOf("air", dusk);

        assertThat(dusk.sky().grading()).isEqualTo(Grading.DEFAULT);
        assertThat(gainOf("photo", dusk)).isEqualTo(Vec3.ONE);
        assertThat(gainOf("clouds", dusk)).isEqualTo(air);
        assertThat(air.z()).isGreaterThan(1.5 * air.x());
        assertThat(air.toVector().dot(0.2126, 0.7152, 0.0722)).isCloseTo(1, within(0.01));
    }

    @Test
    void aMaskStrokeDoesNotKeepTheMoonFromSetting() {
        Layer moon = Layer.of(Moon.DEFAULT).withId("moon");
        Layer painted = moon.withMask(moon.mask().plus(MaskStroke.DEFAULT));

        assertThat(at(6, painted).layer("moon").orElseThrow().mask().above()).isZero();
    }

    @Test
    void stoppingTheClockRestoresTheExposureWhateverBecameOfTheAtmosphere() {
        List<UnaryOperator<Layer>> changes = List.of(
                layer -> layer.withVisible(!layer.visible()),
                layer -> layer.withSource(Stars.DEFAULT),
                layer -> layer.withSource(Atmosphere.DEFAULT.withAltitude(30).withElevation(-6)));
        for (double exposure : List.of(1.3, 0.123456789, -23.5)) {
            Sky shown = FlatSkies.sunset(1).sky().withExposure(exposure);
            for (Sky sky : List.of(shown, withAir(shown, changes.get(0)))) {
                Sky started = Clock.started(sky, TimeOfDay.DEFAULT.at(Place.SYDNEY));
                assertThat(started.exposure()).isGreaterThanOrEqualTo(-24);
                changes.forEach(change -> assertThat(
                                Clock.stopped(withAir(started, change)).exposure())
                        .isEqualTo(exposure));
            }
        }
    }

    private static Sky withAir(Sky sky, UnaryOperator<Layer> change) {
        return sky.withLayers(sky.layers().stream()
                .map(layer -> layer.source() instanceof Atmosphere ? change.apply(layer) : layer)
                .toList());
    }
}
