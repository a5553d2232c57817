package dev.skywright.editor.view;

import dev.skywright.cube.Bearing;
import dev.skywright.editor.model.SceneList;
import dev.skywright.editor.model.Selection;
import dev.skywright.editor.model.SkyActions;
import dev.skywright.editor.viewport.Viewport;
import dev.skywright.scene.layer.Atmosphere;
import dev.skywright.scene.layer.Clouds;
import dev.skywright.scene.layer.Galaxy;
import dev.skywright.scene.layer.Gradient;
import dev.skywright.scene.layer.Ground;
import dev.skywright.scene.layer.Haze;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.Moon;
import dev.skywright.scene.layer.Nebula;
import dev.skywright.scene.layer.Rotation;
import dev.skywright.scene.layer.Stars;
import java.util.List;
import java.util.Locale;
import javafx.beans.value.ObservableValue;

/** The commands that compose a sky. */
record LayerCommands(Commands commands, Actions actions, Viewport viewport) {
    private static final List<Layer> NEW_LAYERS = List.of(
            Layer.of(Atmosphere.DEFAULT),
            Layer.of(Clouds.DEFAULT),
            Layer.of(Stars.DEFAULT),
            Layer.of(Galaxy.DEFAULT).withRotation(new Rotation(0, 20, -28)),
            Layer.of(Nebula.DEFAULT),
            Layer.of(new Gradient(List.of(Gradient.Stop.of(0, 0x6FA3DC)), 1)).withName("Colour"),
            Layer.of(Gradient.DEFAULT),
            Layer.of(Ground.DEFAULT),
            Layer.of(Haze.DEFAULT));

    void addAll() {
        SkyActions sky = actions.sky();
        var state = actions.session().document().stateProperty();
        ObservableValue<Boolean> room = state.map(now -> SceneList.LAYERS.hasRoom(now.scene()));
        for (Layer layer : NEW_LAYERS) {
            String name = layer.name().toLowerCase(Locale.ROOT);
            commands.add("add-" + name, "Add " + name, Icons.of(layer), () -> sky.add(layer))
                    .enabledWhen(room);
        }
        commands.add("add-moon", "Add moon", Icons.of(Layer.of(Moon.DEFAULT)), this::addMoon)
                .enabledWhen(room);
        commands.add("place", "Place an image…", "image-move", sky::chooseAndPlace)
                .enabledWhen(room);
        commands.add("add-image-layer", "Add a layer of images", "layers-plus", () -> actions.edits()
                        .add(SceneList.LAYERS, Layer.DEFAULT))
                .enabledWhen(room);
        commands.add("solo", "Solo", "eye-check-outline", sky::toggleSolo)
                .keys("I")
                .enabledWhen(state.map(now -> now.selection().kind() == Selection.Kind.LAYER));
        commands.add("level", "Level the horizon", "spirit-level", viewport::startLevelling);
        commands.add("find-sun", "Find the sun", "sun-compass", sky::findSun);
    }

    private void addMoon() {
        double yaw = actions.session().document().scene().camera().yaw();
        Bearing at = actions.sky()
                .inSky(new Bearing(
                                yaw - 18,
                                Math.min(90, Bearing.of(actions.sky().ahead()).elevation() + 16))
                        .direction());
        actions.sky()
                .add(Layer.of(
                        Moon.DEFAULT.withAzimuth(Math.rint(at.azimuth())).withElevation(Math.rint(at.elevation()))));
    }
}
