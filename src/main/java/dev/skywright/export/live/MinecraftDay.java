package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.Names;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.PixelFormat;
import dev.skywright.layout.Grid;
import dev.skywright.preset.OptiFineLayers;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.sky.ResolvedSky;
import dev.skywright.scene.sky.Sky;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.TimeOfDay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Bakes keys for Minecraft, which draws its own sun and moon. They rise in the east and pass overhead, so the keys are of
 * a day at the equator, under a full moon. The stars stand still, since nothing there could keep them behind the land.
 */
public record MinecraftDay(LivePictures pictures) {
    /** An equinox with a full moon. At this longitude the sun is highest at noon in UTC. */
    private static final TimeOfDay EQUATOR = new TimeOfDay(12, "2019-03-21", 0, 1.8, "UTC", 0, 0);

    /** The keys' hours are those of the sun. Only the states that the game has a weather for are baked. */
    public LiveData bake(Scene scene, Progress progress) {
        List<String> names = LivePictures.stateNames(scene);
        List<String> wanted =
                OptiFineLayers.weathers(names).values().stream().distinct().toList();
        List<String> ids = Names.distinctIds(names);
        List<LiveData.State> states = new ArrayList<>();
        for (String name : wanted) {
            Sky sky = States.each(scene).get(names.indexOf(name)).sky();
            states.add(bake(
                    atEquator(sky), name, ids.get(names.indexOf(name)), progress.step(states.size(), wanted.size())));
        }
        String black = pictures.store("black", Image.filled(6, 4, PixelFormat.SRGB8, 0, 0, 0, 1));
        return new LiveData(0, names.get(0), List.of(), List.of(black), false, false, false, states);
    }

    private static Sky atEquator(Sky sky) {
        TimeOfDay own = sky.timeOfDay();
        return own == null
                ? sky
                : sky.withTimeOfDay(EQUATOR.withHour(own.hour())
                        .withNorth(sky.mirror() ? 180 + sky.yaw() : -sky.yaw())
                        .withExposureTaken(own.exposureTaken()));
    }

    private LiveData.State bake(Sky sky, String name, String id, Progress progress) {
        LiveLayers layers = new LiveLayers(sky);
        ResolvedSky midnight = layers.at(0);
        DoubleFunction<Sky> keys = hour -> LiveLayers.changed(
                layers.betweenFlashes(hour),
                layer -> layers.turns(layer)
                        ? layer.withRotation(
                                midnight.layer(layer.id()).orElse(layer).rotation())
                        : LiveLayers.withoutDisc(layer, layers.bodies()));
        List<Double> hours = KeyHours.of(layers, keys, pictures, progress.between(0, 0.1));
        Grid grid = pictures.bundle().preset().convention().grid().orElseThrow();
        List<LiveData.Key> baked = new ArrayList<>();
        for (double hour : hours) {
            Progress step = progress.between(0.1, 1).step(baked.size(), hours.size());
            Cubemap shown = pictures.shown(keys.apply(hour), BakeSettings.export(pictures.size()), step);
            baked.add(new LiveData.Key(hour, pictures.store(LivePictures.stemOf(id, hour), grid.pack(shown))));
        }
        baked.add(new LiveData.Key(ClockTime.HOURS_A_DAY, baked.get(0).picture()));
        return new LiveData.State(name, "", "", baked, List.of());
    }
}
