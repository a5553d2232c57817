package dev.skywright.scene;

import dev.skywright.core.Curves;
import dev.skywright.scene.layer.CloudVolume;
import dev.skywright.scene.layer.Fog;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.layer.Lightning;
import dev.skywright.scene.layer.Water;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.value.Lists;
import dev.skywright.scene.value.Vec3;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of weather that a state can bring to a sky with an atmosphere. */
public enum Weather {
    OVERCAST(0.7),
    STORM(0.8),
    FOG(-0.5);

    /** Kilometres. The clouds clear the templates' peaks. */
    private static final double CLOUD_BASE = 2.2;

    private static final double STORM_WAVES = 0.6;

    private final double stops;

    Weather(double stops) {
        this.stops = stops;
    }

    public String stateName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The first weather that has no state yet, if the sky has air for it. */
    public static Optional<Weather> nextFor(Scene scene) {
        return Stream.of(values())
                .filter(weather -> scene.sky().atmosphere().isPresent())
                .filter(weather -> scene.states().stream().noneMatch(state -> state.isNamed(weather.stateName())))
                .findFirst();
    }

    /** Adds a state of the first state's sky in this weather, and shows it. */
    public Scene addedTo(Scene scene) {
        Scene base = States.showsBase(scene)
                ? scene
                : States.showing(scene, States.names(scene).get(0));
        Scene added = States.adding(base, stateName());
        Sky sky = over(added.sky());
        double exposure = Curves.clamp(Vec3.tidy(sky.exposure() + stops), -Sky.MAX_STOPS, Sky.MAX_STOPS);
        return States.afterEdit(added, added.withSky(sky.withExposure(exposure)));
    }

    private Sky over(Sky sky) {
        return switch (this) {
            case OVERCAST -> clouded(sky, CloudVolume.OVERCAST);
            case STORM -> {
                Sky stormy = clouded(sky, CloudVolume.STORM.withCoverage(1).withClearing(0.12));
                yield with(
                        roughened(stormy),
                        Lightning.DEFAULT.withAzimuth(24).withElevation(22).withFlash(0.6));
            }
            case FOG ->
                with(
                        sky,
                        Fog.DEFAULT
                                .withVisibility(2.2)
                                .withHeight(0.14)
                                .withBillows(1)
                                .withSize(0.5));
        };
    }

    private static Sky clouded(Sky sky, CloudVolume clouds) {
        int seed = sky.firstOf(CloudVolume.class)
                .map(own -> ((CloudVolume) own.source()).seed())
                .orElse(clouds.seed());
        return with(sky, clouds.withBase(CLOUD_BASE).withSeed(seed));
    }

    private static Sky roughened(Sky sky) {
        return sky.withLayers(sky.layers().stream()
                .map(layer -> layer.source() instanceof Water water
                        ? layer.withSource(water.withWaves(Math.max(water.waves(), STORM_WAVES)))
                        : layer)
                .toList());
    }

    /** The sky's own layer of that kind takes the settings, even if another state added it. Without one, a layer is added. */
    private static Sky with(Sky sky, LayerSource source) {
        List<Layer> layers = sky.layers();
        for (int index = 0; index < layers.size(); index++) {
            if (source.getClass().isInstance(layers.get(index).source())) {
                return sky.withLayers(Lists.replace(
                        layers, index, layers.get(index).withSource(source).withVisible(true)));
            }
        }
        Layer added = Layer.of(source);
        return layers.size() == Sky.MAX_LAYERS
                ? sky
                : sky.withLayers(Lists.insert(layers, LayerOrder.indexFor(added, layers), added.withId(added.kind())));
    }
}
