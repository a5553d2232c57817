package dev.skywright.editor.app;

import static dev.skywright.editor.command.MenuEntry.SEPARATOR;
import static dev.skywright.editor.command.MenuEntry.items;
import static dev.skywright.editor.command.MenuEntry.submenu;

import dev.skywright.editor.command.Commands;
import dev.skywright.editor.command.MenuEntry;
import dev.skywright.editor.faces.FaceCommands;
import dev.skywright.editor.layers.LayerCommands;
import dev.skywright.editor.map.MapCommands;
import dev.skywright.editor.repair.RepairCommands;
import dev.skywright.editor.stage.StageCommands;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;

/** What the menu bar and the Add button hold, by the ids of commands. */
final class Menus {
    private Menus() {}

    static List<Menu> bar(Commands commands, MenuEntry recent, MenuEntry samples) {
        return List.of(
                commands.menu(
                        "_File",
                        items("new", "open"),
                        recent,
                        samples,
                        SEPARATOR,
                        items("save", "save-as", "save-template", "save-view"),
                        submenu(
                                "collect-menu",
                                "Collect project",
                                "package-variant-closed",
                                items("collect", "collect-zip")),
                        SEPARATOR,
                        items("import", "import-folder", "export", "export-all"),
                        SEPARATOR,
                        items("recover", "shares"),
                        SEPARATOR,
                        items("quit")),
                commands.menu(
                        "_Edit",
                        items("undo", "redo", "history"),
                        SEPARATOR,
                        items("cut", "copy", "paste", "duplicate", "rename", "delete"),
                        SEPARATOR,
                        items("hide", "solo", "move-up", "move-down")),
                commands.menu(
                        "S_ky",
                        new MenuEntry.Submenu("layer-menu", "Add a layer", "layers-outline", LayerCommands.addItems()),
                        items("variations", "match-colours", "apply-lut"),
                        SEPARATOR,
                        items("time-of-day", "add-state", "level", "find-sun", "project-ground"),
                        SEPARATOR,
                        items("choose-face"),
                        FaceCommands.FACE_ITEMS,
                        FaceCommands.SWAP_MENU,
                        SEPARATOR,
                        items("arrange"),
                        SEPARATOR,
                        items("reload", "relink", "forget-shaders")),
                commands.menu("_Repair", RepairCommands.menu()),
                commands.menu(
                        "_Scene",
                        StageCommands.ADD_OBJECTS,
                        StageCommands.ADD_LIGHTS,
                        SEPARATOR,
                        items("move", "rotate", "scale"),
                        SEPARATOR,
                        items("play", "rewind"),
                        SEPARATOR,
                        items("capture", "bake-backdrop", "copy-recipe")),
                view(commands),
                commands.menu("_Help", items("search", "shortcuts"), SEPARATOR, items("self-test", "safe-mode")));
    }

    private static Menu view(Commands commands) {
        return commands.menu(
                "_View",
                items("look", "orbit"),
                SEPARATOR,
                FaceCommands.forEachFace("snap-"),
                items("home", "frame"),
                SEPARATOR,
                items("face-names", "edges", "horizon", "compass", "seam-marks", "false-colour", "statistics", "balls"),
                SEPARATOR,
                MapCommands.MENU,
                items("light-theme", "next-panel"));
    }

    static List<MenuItem> addButton(Commands commands) {
        return commands.items(Stream.concat(
                        LayerCommands.addItems().stream(),
                        Stream.of(SEPARATOR, StageCommands.ADD_OBJECTS, StageCommands.ADD_LIGHTS))
                .toArray(MenuEntry[]::new));
    }
}
