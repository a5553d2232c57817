package dev.skywright.samples;

import dev.skywright.scene.Scene;
import dev.skywright.scene.SkyTemplate;
import dev.skywright.scene.States;
import dev.skywright.scene.Weather;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.sky.Clock;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.state.SkyState;

/** One lake and its mountains, under a clock, in four kinds of weather. */
final class WeatherSample {
    private WeatherSample() {}

    static Scene scene() {
        Sky lake = SkyTemplate.LAKESIDE.sky(1);
        Sky sky = lake.withLayers(lake.layers().stream()
                .map(layer -> layer.withId(layer.source() instanceof CloudVolume ? "clouds" : layer.kind()))
                .toList());
        Scene scene = SkyTemplate.LAKESIDE
                .scene(1)
                .withName("Weather")
                .withSky(Clock.started(sky, Clock.matching(sky).withHour(15.5)));
        for (Weather weather : Weather.values()) {
            scene = weather.addedTo(scene);
        }
        return States.showing(scene, SkyState.DEFAULT.name());
    }
}
