package dev.skywright.editor.layers;

import dev.skywright.bake.layer.LayerType;
import dev.skywright.core.io.FileNames;
import dev.skywright.cube.Bearing;
import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.document.SceneList;
import dev.skywright.editor.document.Workspace;
import dev.skywright.editor.stage.ItemEdits;
import dev.skywright.editor.stage.ItemIcons;
import dev.skywright.editor.widget.FileChoosers;
import dev.skywright.scene.layer.Layer;
import dev.skywright.scene.layer.LayerSource;
import dev.skywright.scene.stage.Camera;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.beans.value.ObservableValue;

/** The commands that compose a sky. Those that add a layer come from the table of {@link LayerType}s. */
public record LayerCommands(Workspace workspace, LayerEdits edits, ColorEdits colors, FileChoosers choosers) {
    /** Degrees to the left of and above the middle of the view, where a new moon appears. */
    private static final double ASIDE = 18;

    private static final double ABOVE = 16;

    public static List<MenuEntry> addItems() {
        return List.of(
                starters(LayerType.ATMOSPHERE, LayerType.ATMOSPHERE),
                MenuEntry.submenu(
                        "weather-menu",
                        "Clouds and weather",
                        "cloud-outline",
                        starters(LayerType.CLOUDS, LayerType.TOON_CLOUDS),
                        starters(LayerType.FOG, LayerType.LIGHTNING)),
                MenuEntry.submenu(
                        "land-menu",
                        "Land and water",
                        "image-filter-hdr",
                        starters(LayerType.MOUNTAINS, LayerType.WATER)),
                MenuEntry.submenu(
                        "space-menu", "Sun, moon and space", "earth", starters(LayerType.PLANET, LayerType.AURORA)),
                MenuEntry.submenu(
                        "plain-menu",
                        "Colours and paint",
                        "gradient-vertical",
                        starters(LayerType.GRADIENT, LayerType.PAINT)),
                MenuEntry.submenu(
                        "file-menu",
                        "Pictures and shaders",
                        "image-outline",
                        MenuEntry.items("place", "add-image-layer", "add-scene", "new-shader", "add-shader")));
    }

    private static MenuEntry starters(LayerType first, LayerType last) {
        return new MenuEntry.Items(LayerType.starters().stream()
                .filter(starter -> EnumSet.range(first, last).contains(LayerType.of(starter.source())))
                .map(LayerCommands::idOf)
                .toList());
    }

    private static String idOf(Layer starter) {
        return "add-" + FileNames.safe(starter.name());
    }

    private void addGradingTo(Commands commands) {
        ObservableValue<Boolean> hasSky =
                workspace.when(state -> !state.scene().sky().isEmpty());
        commands.add("match-colours", ColorEdits.MATCH + "…", "palette-swatch-outline", colors::askForReference)
                .enabledWhen(hasSky);
        commands.add("apply-lut", "Apply a look-up table…", "table-large", () -> choosers.openFile(
                                "Choose a .cube look-up table")
                        .ifPresent(colors::applyLut))
                .enabledWhen(hasSky);
    }

    public void addTo(Commands commands) {
        addGradingTo(commands);
        ObservableValue<Boolean> room = workspace.when(state -> SceneList.LAYERS.hasRoom(state.scene()));
        for (Layer starter : LayerType.starters()) {
            commands.add(
                            idOf(starter),
                            "Add " + starter.name().toLowerCase(Locale.ROOT),
                            ItemIcons.of(starter),
                            () -> edits.add(inView(starter)))
                    .enabledWhen(room);
        }
        commands.add("place", "Place an image…", "image-move", () -> choosers.openFile("Place an image on the sky")
                        .ifPresent(file -> edits.place(file, edits.ahead())))
                .enabledWhen(room);
        commands.add("add-image-layer", "Add a layer of images", "layers-plus", () -> new ItemEdits(
                                workspace.document())
                        .add(SceneList.LAYERS, Layer.IMAGES))
                .enabledWhen(room);
        commands.add("solo", "Solo", "eye-check-outline", edits::toggleSolo)
                .keys("I")
                .enabledWhen(workspace.when(
                        state -> !state.selection().idsIn(SceneList.LAYERS).isEmpty()));
        commands.add("restore-sun", "Restore the sun", "white-balance-sunny", edits::restoreSun);
        commands.add("project-ground", "Ground projection on or off", "floor-plan", edits::toggleGroundProjection);
        commands.add("find-sun", "Find the sun", "sun-compass", edits::findSun);
    }

    /** A small thing such as the moon is put where the user will see it. */
    private Layer inView(Layer starter) {
        if (!(starter.source() instanceof LayerSource.Facing)) {
            return starter;
        }
        Camera camera = workspace.scene().camera();
        Bearing at = edits.inNewLayer(
                starter, new Bearing(camera.yaw() - ASIDE, Math.min(90, camera.pitch() + ABOVE)).direction());
        return LayerEdits.adjusted(
                starter, Map.of("azimuth", Math.rint(at.azimuth()), "elevation", Math.rint(at.elevation())));
    }
}
