package dev.skywright.export.live;

import dev.skywright.bake.BakeSettings;
import dev.skywright.bundle.LiveData;
import dev.skywright.bundle.Names;
import dev.skywright.core.Progress;
import dev.skywright.cube.Cubemap;
import dev.skywright.image.Image;
import dev.skywright.image.codec.FileFormat;
import dev.skywright.scene.Scene;
import dev.skywright.scene.States;
import dev.skywright.scene.layer.Luminary;
import dev.skywright.scene.time.ClockTime;
import dev.skywright.scene.time.TimeOfDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Bakes all the pictures and the data that our runtime plays. */
public record LiveBaker(LivePictures pictures) {
    /** The shares of the progress bar for the sheets, and in each state for choosing its hours and for its maps. */
    private static final double SHEETS = 0.03;

    private static final double HOURS = 0.08;
    private static final double MAPS = 0.15;

    public LiveData bake(Scene scene, Progress progress) {
        List<LiveLayers> states = States.each(scene).stream()
                .map(state -> new LiveLayers(state.sky()))
                .toList();
        List<Optional<Sheet.Baked>> sheets = new ArrayList<>();
        for (Optional<Sheet> sheet : Sheet.of(states, pictures)) {
            sheets.add(sheet.map(one -> one.bake("sheet" + sheets.size(), pictures, progress.between(0, SHEETS))));
        }
        List<String> names = LivePictures.stateNames(scene);
        List<String> ids = Names.distinctIds(names);
        List<LiveData.State> baked = new ArrayList<>();
        for (int index = 0; index < states.size(); index++) {
            baked.add(bake(
                    states.get(index),
                    names.get(index),
                    ids.get(index),
                    sheets,
                    progress.between(SHEETS, 1).step(index, states.size())));
        }
        TimeOfDay time = scene.sky().timeOfDay();
        return new LiveData(
                (time == null ? TimeOfDay.DEFAULT : time).hour() % ClockTime.HOURS_A_DAY,
                scene.states().isEmpty() ? names.get(0) : scene.state(),
                Timeline.NAMES,
                sheets.stream()
                        .map(sheet -> sheet.map(Sheet.Baked::path).orElse(""))
                        .toList(),
                states.stream().anyMatch(state -> !state.bodies().isEmpty()),
                states.stream()
                        .anyMatch(state ->
                                !state.bodies().isEmpty() && state.sky().hasWater()),
                states.stream().anyMatch(state -> state.turning().containsKey(LiveLayers.FLASHING)),
                baked);
    }

    private LiveData.State bake(
            LiveLayers layers, String name, String id, List<Optional<Sheet.Baked>> sheets, Progress progress) {
        List<Double> hours = KeyHours.of(layers, layers::key, pictures, progress.between(0, HOURS));
        StateMaps maps = new StateMaps(layers, pictures, progress);
        String masks = pictures.store(
                id + "_masks",
                FileFormat.PNG,
                maps.masks(sheets.stream()
                        .map(sheet -> sheet.map(Sheet.Baked::sheet))
                        .toList()));
        String flow = pictures.store(id + "_flow", FileFormat.PNG, maps.flow());
        Timeline timeline = new Timeline(layers, sheets, maps);
        List<LiveData.Key> keys = new ArrayList<>();
        for (double hour : hours) {
            Progress step = progress.between(MAPS, 1).step(keys.size(), hours.size());
            Cubemap shown = pictures.shown(layers.key(hour), BakeSettings.export(pictures.size()), step);
            timeline.measure(hour, shown, pictures);
            List<Image> squares = Stream.of(Luminary.Kind.SUN, Luminary.Kind.MOON)
                    .flatMap(kind -> new BodySprite(layers, kind).squares(hour, pictures, step).stream())
                    .toList();
            keys.add(new LiveData.Key(
                    hour, pictures.store(LivePictures.stemOf(id, hour), Atlas.key(shown, squares, step.silent()))));
        }
        keys.add(new LiveData.Key(ClockTime.HOURS_A_DAY, keys.get(0).picture()));
        return new LiveData.State(name, masks, flow, keys, timeline.frames());
    }
}
