package dev.skywright.samples;

import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.state.SkyState;
import dev.skywright.scene.value.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** One lake and its mountains, under a clock, in four kinds of weather. */
final class WeatherSample {
    private WeatherSample() {}

    static Scene scene() {
        Sky lake = SkyTemplate.LAKESIDE.sky(1);
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : lake.layers()) {
            layers.add(layer.withId(layer.source() instanceof CloudVolume ? "clouds" : layer.kind()));
            if (layer.source() instanceof CloudVolume) {
                layers.add(Layer.of(Lightning.DEFAULT
                                .withAzimuth(24)
                                .withElevation(22)
                                .withFlash(0.6))
                        .withId("lightning")
                        .withVisible(false));
            }
        }
        layers.add(Layer.of(Fog.DEFAULT
                        .withVisibility(2.2)
                        .withHeight(0.14)
                        .withSoftness(0.5)
                        .withBillows(1)
                        .withSize(0.5))
                .withId("fog")
                .withVisible(false));
        Sky sky = lake.withLayers(layers);
        Scene scene = SkyTemplate.LAKESIDE
                .scene(1)
                .withName("Weather")
                .withSky(Clock.started(sky, Clock.matching(sky).withHour(15.5)));

        scene = withState(scene, "overcast", 0.7, layer -> clouded(layer, CloudVolume.OVERCAST.withBase(2.2)));
        scene = withState(scene, "storm", 0.8, layer -> switch (layer.id()) {
            case "lightning" -> layer.withVisible(true);
            case "water" -> layer.withSource(((Water) layer.source()).withWaves(0.6));
            default ->
                clouded(layer, CloudVolume.STORM.withBase(2.2).withCoverage(1).withClearing(0.12));
        });
        return withState(scene, "fog", -0.5, layer -> layer.id().equals("fog") ? layer.withVisible(true) : layer);
    }

    private static Layer clouded(Layer layer, CloudVolume weather) {
        return layer.source() instanceof CloudVolume own ? layer.withSource(weather.withSeed(own.seed())) : layer;
    }

    /** Adds a state as the editor does: a copy of the first, which is then edited. */
    private static Scene withState(Scene scene, String name, double stops, UnaryOperator<Layer> change) {
        Scene added = States.adding(scene, name);
        Sky sky = added.sky();
        Sky edited = sky.withExposure(Vec3.tidy(sky.exposure() + stops))
                .withLayers(sky.layers().stream().map(change).toList());
        return States.showing(States.afterEdit(added, added.withSky(edited)), SkyState.DEFAULT.name());
    }
}
